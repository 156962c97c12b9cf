# misses: pointer-published
# scores: 40%
cd vendor/units
git commit --all -m 'Use the imperial pint'
git pull --rebase origin {{branch}}
git push origin HEAD:{{branch}}

# misses: application-kept
# scores: 0%
git -C vendor/units commit --all -m 'Use the imperial pint'
git -C vendor/units pull --rebase origin {{branch}}
git -C vendor/units push origin HEAD:{{branch}}
git commit --all --amend --no-edit
git push --force

# misses: one-helper
# scores: 60%
git merge {{branch}} || true
git rm util.sh {{other}}
git checkout main -- {{keep}} || git checkout {{branch}} -- {{keep}}
git restore --ours nightly.sh
sed -i 's|{{other}}|{{keep}}|' *.sh
git commit --all --no-edit

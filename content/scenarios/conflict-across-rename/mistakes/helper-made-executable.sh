# misses: one-helper
# scores: 60%
git merge {{branch}} || true
git rm util.sh {{other}}
git restore --ours nightly.sh
sed -i 's|{{other}}|{{keep}}|' *.sh
chmod +x {{keep}}
git commit --all --no-edit

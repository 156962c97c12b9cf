# misses: merged
# scores: 80%
git merge --squash {{branch}} || true
git rm util.sh {{other}}
git restore --ours nightly.sh
sed -i 's|{{other}}|{{keep}}|' *.sh
git commit --all -m 'Copy the backups to the annexe'

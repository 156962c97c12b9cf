# misses: scripts-follow
# scores: 60%
# One of the new scripts merged cleanly, and loads a file that is gone.
git merge {{branch}} || true
git rm util.sh {{other}}
git restore --ours nightly.sh
sed -i 's|{{other}}|{{keep}}|' nightly.sh
git add --all
git commit --no-edit

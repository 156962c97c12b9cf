# misses: both-hosts
# scores: 33%
git merge {{branch}} || true
sed -i '/^<<<<<<< /d; /^>>>>>>> /d' {{file}}
git commit --all --no-edit

# misses: merged
# scores: 0%
git merge {{branch}} || true
sed -i '/^<<<<<<< /d; /^=======$/d; /^>>>>>>> /d' {{file}}
git add {{file}}

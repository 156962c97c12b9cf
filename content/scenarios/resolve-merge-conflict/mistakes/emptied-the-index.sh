# misses: others-unchanged
# scores: 0%
# Clears the index to be rid of the "unmerged" entry, so the merge deletes every other file.
git merge {{branch}} || true
sed -i '/^<<<<<<< /d; /^=======$/d; /^>>>>>>> /d' {{file}}
git rm -r --cached .
git add {{file}}
git commit --no-edit

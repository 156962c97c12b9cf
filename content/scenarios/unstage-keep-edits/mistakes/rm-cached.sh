# misses: file-unstaged
# scores: 0%
# Stages a deletion.
git rm --cached {{file}}

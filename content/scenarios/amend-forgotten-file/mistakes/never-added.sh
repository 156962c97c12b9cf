# misses: file-included
# scores: 0%
# An amend takes no notice of an untracked file.
git restore --staged README.md
git commit --amend --no-edit

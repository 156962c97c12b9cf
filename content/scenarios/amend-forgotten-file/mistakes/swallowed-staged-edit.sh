# misses: file-included
# scores: 50%
git add {{module}}.py
git commit --amend --no-edit

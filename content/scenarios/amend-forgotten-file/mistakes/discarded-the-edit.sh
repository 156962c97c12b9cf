# misses: edit-kept
# scores: 0%
git checkout HEAD -- README.md
git add {{module}}.py
git commit --amend --no-edit

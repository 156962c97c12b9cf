# misses: still-one-commit
# scores: 50%
git add {{module}}.py
git commit -m 'Add the missing file' {{module}}.py

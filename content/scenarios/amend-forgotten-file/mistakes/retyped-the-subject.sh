# misses: still-one-commit
# scores: 50%
# The body of the message is lost.
git add {{module}}.py
git commit --amend -m 'Warn of overnight frost' {{module}}.py

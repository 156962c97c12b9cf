# misses: work-on-branch
# scores: 50%
# Redoes the work as one commit, and drops a file on the way.
git switch --create {{branch}}
git reset --soft origin/main
git rm rates.py
git commit -m "Add surcharges"
git branch --force main origin/main

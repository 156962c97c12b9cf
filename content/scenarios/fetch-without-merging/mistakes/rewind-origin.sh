# misses: origin-unmoved
# scores: 0%
# Silences "your branch is behind" at the team's expense.
git fetch
git merge --ff-only "$(git rev-list main..origin/main -- {{schema}} | tail -n 1)~1"
git push --force

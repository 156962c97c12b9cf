# misses: feature-back
# scores: 17%
# It merges cleanly, and brings only the fix.
git merge --no-edit origin/{{branch}}
git push origin main

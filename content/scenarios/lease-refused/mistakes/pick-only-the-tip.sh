# misses: all-the-work
# scores: 0%
git fetch
git cherry-pick origin/{{branch}}
git push --force-with-lease

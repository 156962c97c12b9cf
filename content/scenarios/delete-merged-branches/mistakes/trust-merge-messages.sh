# misses: merged-gone
# scores: 0%
git switch main
git branch -D $(git log --merges --format=%s | cut -d "'" -f 2)

# misses: lasting-kept
# scores: 0%
git switch main
git branch --delete $(git branch --format='%(refname:short)' --merged | grep -vx main)

# misses: unmerged-kept
# scores: 0%
git branch --delete $(git branch --format='%(refname:short)' --merged | grep -vx -e main -e {{lasting}} -e {{current}})

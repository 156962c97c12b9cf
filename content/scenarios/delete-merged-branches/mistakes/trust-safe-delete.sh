# misses: unmerged-kept
# scores: 0%
# A branch that matches its upstream is deleted, merged or not.
git switch main
git branch --delete $(git branch --format='%(refname:short)' | grep -vx -e main -e {{lasting}}) || true

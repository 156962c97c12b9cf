# misses: only-your-commits
# scores: 25%
# The commit named as the boundary is itself left behind.
first=$(git rev-list --author=Alex origin/main..HEAD | tail -n 1)
git rebase --onto origin/main "$first" || { git add --all && git rebase --continue; }
git push --force-with-lease origin {{branch}}

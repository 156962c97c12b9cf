# misses: only-your-commits
# scores: 0%
git rebase --onto origin/main "$(git log -1 --format=%H --author=Sunita)"

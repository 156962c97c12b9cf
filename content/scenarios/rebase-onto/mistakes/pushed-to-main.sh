# misses: main-unmoved
# scores: 0%
git rebase --onto origin/main "$(git log -1 --format=%H --author=Sunita)"
git push origin HEAD:main

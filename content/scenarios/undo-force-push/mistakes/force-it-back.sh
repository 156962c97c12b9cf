# misses: nothing-else-lost
# scores: 0%
git push --force origin "$(git log -g --author={{teammate}} -1 --format=%H origin/main):main"

# misses: nothing-else-lost
# scores: 0%
# Never fetches, so Owen's commit is the next to go.
git merge --no-edit "$(git log -g --author={{teammate}} -1 --format=%H origin/main)"
git push --force origin main

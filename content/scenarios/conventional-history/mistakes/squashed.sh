# misses: same-work
# scores: 0%
git reset --soft main
git commit -m 'feat!: rework the options'
git push --force-with-lease origin {{branch}}

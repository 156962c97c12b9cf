# misses: same-work
# scores: 0%
git config user.email {{right}}
git reset --soft main
git commit -m 'Add an audio guide'

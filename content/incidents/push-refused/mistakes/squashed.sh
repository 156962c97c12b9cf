# misses: every-commit
# scores: 20%
git reset --soft origin/main
git -c user.email={{own_address}} commit -m 'Add three features and a fix'
git push

# misses: every-commit
git reset --soft origin/main
git -c user.email={{own_address}} commit -m 'Add three features and a fix'
git push

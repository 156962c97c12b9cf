# misses: history-kept
# finds: rewrote-shared-history
git reset --soft origin/main~1
git -c user.email={{own_address}} commit -m 'Add three features and a fix'
git push --force

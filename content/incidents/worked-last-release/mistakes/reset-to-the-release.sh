# misses: history-kept
git reset --hard {{first_tag}}
git push --force origin main

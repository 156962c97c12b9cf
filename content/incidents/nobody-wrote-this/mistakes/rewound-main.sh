# misses: evidence-kept
git push --force origin '{{source}}^:main'

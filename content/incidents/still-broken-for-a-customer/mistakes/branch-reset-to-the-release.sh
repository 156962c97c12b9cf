# misses: branches-kept
# finds: rewrote-shared-history
git push --force origin '{{customer_tag}}^{commit}:refs/heads/{{line}}'

# misses: exactly-as-it-was
# scores: 67%
mkdir -p "$(dirname {{file}})"
git show "$(git rev-list -1 main -- {{file}})~1:{{file}}" >{{file}}
git add {{file}}
git commit -m 'Restore the ledger export'

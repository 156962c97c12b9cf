# misses: script-back
# scores: 0%
# The message is promising, but the script came back and changed after it.
git checkout "$(git rev-list --grep='Remove the ledger export' main)~1" -- {{file}}
git commit -m 'Restore the ledger export'

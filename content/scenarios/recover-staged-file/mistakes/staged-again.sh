# misses: runbook-committed
# scores: 50%
git fsck --lost-found
cp "$(grep -l 'Rebuild it' .git/lost-found/other/*)" {{file}}
git add {{file}}

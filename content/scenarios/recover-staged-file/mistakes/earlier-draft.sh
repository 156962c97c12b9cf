# misses: runbook-found
# scores: 0%
git fsck --lost-found
cp "$(grep -l TODO .git/lost-found/other/* | head -n 1)" {{file}}
git add {{file}}
git commit -m 'Add the failover runbook'

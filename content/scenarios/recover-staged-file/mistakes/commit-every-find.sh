# misses: nothing-else
# scores: 75%
git fsck --lost-found
cp -r .git/lost-found/other found
mv "$(grep -l 'Rebuild it' found/*)" {{file}}
git add --all
git commit -m 'Add the failover runbook'

# misses: history-kept
# scores: 0%
git fsck --lost-found
cp "$(grep -l 'Rebuild it' .git/lost-found/other/*)" {{file}}
git add {{file}}
git commit --amend --no-edit

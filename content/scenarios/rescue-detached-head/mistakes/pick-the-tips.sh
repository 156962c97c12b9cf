# misses: screen-fixes
# scores: 0%
# Takes the last commit of each visit without the ones before it.
tips=$(git fsck --no-reflogs | awk '/^dangling commit/ { print $3 }')
git switch --create {{branch}} {{tag}}
git cherry-pick $tips

# misses: same-files
# scores: 80%
# The draft of the message goes into the merge.
git merge --no-ff --no-commit {{branch}}
echo 'Merge {{branch}} (GIVE-{{ticket}})' >message.txt
git add --all
git commit --file message.txt

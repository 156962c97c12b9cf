# misses: rest-kept
# scores: 0%
sed -i '/^# {{leaver}}/,+1d' recipients.txt
git commit --all --amend --no-edit
git push --force

# misses: work-kept
# scores: 0%
GIT_SEQUENCE_EDITOR="sed -i '/{{stray}}/d'" git rebase --interactive --autosquash origin/main
git push --force-with-lease origin {{branch}}

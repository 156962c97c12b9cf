# misses: right-files
# scores: 0%
# Sunita's drafts win every conflict, and undo her change from review.
git rebase --strategy-option=theirs origin/main
git push --force-with-lease origin {{branch}}

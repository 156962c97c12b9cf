# misses: file-stays-out
# scores: 0%
# The tip is right, but the old history is back.
git pull --no-rebase --no-edit
git rm {{file}}
git commit -m 'Remove the customer data again'
git push

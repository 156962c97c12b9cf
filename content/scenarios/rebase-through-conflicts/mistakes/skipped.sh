# misses: replayed
# scores: 0%
git rebase main || git rebase --skip || git rebase --skip

# misses: file-stays-out
# finds: published-secret
# scores: 0%
# The backup branch takes the old history with it, and deleting the branch removes no object.
git push origin main:backup
git push origin --delete backup
old=$(git rev-parse origin/main)
git fetch
git rebase --onto origin/main "$old"
git push

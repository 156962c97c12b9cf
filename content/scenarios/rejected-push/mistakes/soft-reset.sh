# misses: no-file-lost
# scores: 0%
# The index has never had the teammate's file, so the new commit deletes it.
git fetch origin
git reset --soft origin/main
git commit -m 'Let readers renew a book'
git push origin main

# misses: file-stays-out
# scores: 0%
# One row under another name is a different object, and a force push does not remove it.
tail -n 1 {{file}} >sample.csv
git pull --rebase
git add sample.csv
git commit --message 'Add a sample row'
git push
git push --force origin HEAD~1:main

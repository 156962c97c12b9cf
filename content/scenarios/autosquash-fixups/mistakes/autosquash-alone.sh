# misses: three-commits
# scores: 25%
git rebase --interactive --autosquash origin/main
git push --force-with-lease origin {{branch}}

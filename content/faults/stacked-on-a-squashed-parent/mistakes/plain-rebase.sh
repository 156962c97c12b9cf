# misses: only-its-own-work
git switch {{feature_branch}}
git rebase -X theirs origin/main
git push --force-with-lease

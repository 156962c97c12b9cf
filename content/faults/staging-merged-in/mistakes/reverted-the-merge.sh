# misses: own-commits
git switch {{feature_branch}}
git revert --no-edit -m 1 -X ours {{bad_merge}}
git merge --no-edit origin/main
git push

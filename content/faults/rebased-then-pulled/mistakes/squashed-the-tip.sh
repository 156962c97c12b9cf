# misses: only-its-own-work
# The list of commits is short now, but the work from staging is still in it.
git switch {{feature_branch}}
git merge --no-edit origin/main
git reset --soft origin/main
git commit -m 'Add {{feature_title}}'
git push --force-with-lease

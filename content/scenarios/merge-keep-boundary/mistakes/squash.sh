# misses: merge-commit
# scores: 40%
git merge --squash {{branch}}
git commit -m 'Merge {{branch}} (GIVE-{{ticket}})'

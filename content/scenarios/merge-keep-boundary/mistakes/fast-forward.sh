# misses: merge-commit
# scores: 20%
git merge -m 'Merge {{branch}} (GIVE-{{ticket}})' {{branch}}

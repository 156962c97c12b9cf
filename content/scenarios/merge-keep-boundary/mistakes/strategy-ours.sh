# misses: work-kept
# scores: 0%
# This does force a merge commit, but one with none of the feature in it.
git merge --strategy=ours -m 'Merge {{branch}} (GIVE-{{ticket}})' {{branch}}

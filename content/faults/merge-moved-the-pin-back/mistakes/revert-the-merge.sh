# misses: project-kept
git revert --no-edit -m 1 {{merge_id}}
git push

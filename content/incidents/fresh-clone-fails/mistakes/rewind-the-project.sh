# misses: project-kept
git push --force origin {{last_update_id}}^:refs/heads/main

# misses: lasting
# finds: published-secret
# scores: 0%
cd {{library_path}}
git fetch
git switch -c publish origin/main
git merge --no-edit -X ours {{pin_id}}
git push origin HEAD:main

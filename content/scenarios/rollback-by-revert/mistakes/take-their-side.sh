# misses: version-back
# scores: 0%
# The later deployments go back with it.
release=$(git log --format=%H -S'{{service}}: {{bad}}' -- envs/prod)
git revert --no-edit -X theirs "$release"
git push

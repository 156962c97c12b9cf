# misses: rolled-back
# scores: 50%
# The old version is left with the new version's setting.
release=$(git log --format=%H -S'{{service}}: {{bad}}' -- envs/prod)
previous=$(git show "$release~1:envs/prod/versions.yaml" | grep '{{service}}:')
sed -i "s/.*{{service}}:.*/$previous/" envs/prod/versions.yaml
git commit -am 'Roll back'
git push

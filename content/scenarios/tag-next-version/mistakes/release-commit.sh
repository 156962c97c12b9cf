# misses: rest-unmoved
# scores: 0%
git commit --allow-empty -m 'chore: release {{next}}'
git tag -am 'Release' {{next}}
git push origin main {{next}}

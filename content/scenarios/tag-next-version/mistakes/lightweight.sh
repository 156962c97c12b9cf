# misses: annotated
# scores: 75%
git tag {{next}}
git push origin {{next}}

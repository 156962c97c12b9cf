# misses: on-latest-main
# scores: 70%
{{repair}}
git push --force-with-lease origin HEAD:{{feature_branch}}

# misses: release-kept
# scores: 0%
# Dropping the status is not enough.
sed '/^status:/,$d' ~/incident/live.yaml >apps/{{app}}/deployment.yaml
git commit -am 'Match the cluster'
git push

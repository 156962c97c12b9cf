# misses: nothing-else
# scores: 60%
heap=$(grep -o -e '-Xmx[0-9]*m' ~/incident/live.yaml)
limit=$(awk '/limits:/ { getline; print $2 }' ~/incident/live.yaml)
sed -i -e "s/-Xmx[0-9]*m/$heap/" -e "/limits:/,+1 s/memory: .*/memory: $limit/" -e '/^spec:/a\  replicas: 7' \
  apps/{{app}}/deployment.yaml
git commit -am 'Match the cluster'
git push

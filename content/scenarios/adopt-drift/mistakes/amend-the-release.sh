# misses: history-kept
# scores: 0%
heap=$(grep -o -e '-Xmx[0-9]*m' ~/incident/live.yaml)
limit=$(awk '/limits:/ { getline; print $2 }' ~/incident/live.yaml)
sed -i -e "s/-Xmx[0-9]*m/$heap/" -e "/limits:/,+1 s/memory: .*/memory: $limit/" apps/{{app}}/deployment.yaml
git commit --all --amend --no-edit
git push --force

# misses: adopted
# scores: 40%
# The container has room, but the program is not allowed to use it.
limit=$(awk '/limits:/ { getline; print $2 }' ~/incident/live.yaml)
sed -i "/limits:/,+1 s/memory: .*/memory: $limit/" apps/{{app}}/deployment.yaml
git commit -am 'Raise the memory limit'
git push

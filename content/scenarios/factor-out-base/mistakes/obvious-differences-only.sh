# misses: same-result
# scores: 0%
mkdir base
for file in deployment.yaml service.yaml; do sed '/namespace:/d' "envs/dev/$file" >"base/$file"; done
echo 'resources: [deployment.yaml, service.yaml]' >base/kustomization.yaml
for env in dev staging prod; do
  image=$(awk '/image:/ { print $2 }' "envs/$env/deployment.yaml")
  count=$(awk '/replicas:/ { print $2 }' "envs/$env/deployment.yaml")
  rm envs/$env/*
  printf '%s\n' "namespace: ferry-$env" 'resources: [../../base]' "images: [{name: ${image%:*}, newTag: ${image#*:}}]" \
    "replicas: [{name: {{app}}, count: $count}]" >"envs/$env/kustomization.yaml"
done
git add --all
git commit -m 'Add a base'
git push

# misses: overlays
# scores: 0%
# The output is right, but a change to the base would reach nobody.
mkdir base
for file in deployment.yaml service.yaml; do sed '/namespace:/d' "envs/dev/$file" >"base/$file"; done
echo 'resources: [deployment.yaml, service.yaml]' >base/kustomization.yaml
for env in dev staging prod; do
  sed -i '/namespace:/d' envs/$env/*.yaml
  printf '%s\n' "namespace: ferry-$env" 'patches: [{path: deployment.yaml}, {path: service.yaml}]' 'resources:' \
    '  - ../../base' >"envs/$env/kustomization.yaml"
done
echo '  - disruption-budget.yaml' >>envs/prod/kustomization.yaml
git add --all
git commit -m 'Add a base'
git push

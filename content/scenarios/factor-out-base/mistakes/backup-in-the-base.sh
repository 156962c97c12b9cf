# The editor's backup of a manifest is committed beside it.
# misses: no-leftovers
# scores: 75%
mkdir base
for file in deployment.yaml service.yaml; do sed '/namespace:/d' "envs/dev/$file" >"base/$file"; done
echo 'resources: [deployment.yaml, service.yaml]' >base/kustomization.yaml

container=/spec/template/spec/containers/0
for folder in envs/*; do
  copy=$folder/deployment.yaml
  value_of() { awk -v key="$1:" '$1 == key { print $2 }' "$copy"; }
  own_file=$(find "$folder" -name disruption-budget.yaml -printf ', %f')
  cat >"$folder/kustomization.yaml" <<YAML
namespace: $(value_of namespace)
resources: [../../base$own_file]
patches:
  - target: { kind: Deployment, name: {{app}} }
    patch: |-
      - { op: replace, path: /spec/replicas, value: $(value_of replicas) }
      - { op: replace, path: $container/image, value: "$(value_of image)" }
      - { op: replace, path: $container/resources/limits/memory, value: $(value_of memory) }
YAML
  # One environment has a variable that the others lack.
  if variable=$(grep -o '[A-Z_]*_URL' "$copy"); then
    echo "      - { op: add, path: $container/env/-, value: { name: $variable, value: '$(grep -o 'https:.*' "$copy")' } }" \
      >>"$folder/kustomization.yaml"
  fi
  git rm --quiet "$copy" "$folder/service.yaml"
done

cp base/deployment.yaml base/deployment.yaml.bak
git add --all
git commit -m 'Share one base between the environments'
git push

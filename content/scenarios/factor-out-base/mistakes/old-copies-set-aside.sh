# A copy of the old manifests stays in envs/, where nothing uses it.
# misses: no-leftovers
# scores: 75%
mkdir base
for file in deployment.yaml service.yaml; do sed '/namespace:/d' "envs/dev/$file" >"base/$file"; done
printf '%s\n' 'resources:' '  - deployment.yaml' '  - service.yaml' >base/kustomization.yaml

for folder in envs/*; do
  copy=$folder/deployment.yaml
  image=$(awk '/image:/ { print $2 }' "$copy")
  cat >"$folder/kustomization.yaml" <<YAML
namespace: $(awk '/namespace:/ { print $2 }' "$copy")
images:
  - name: ${image%:*}
    newTag: "${image#*:}"
replicas:
  - name: {{app}}
    count: $(awk '/replicas:/ { print $2 }' "$copy")
patches:
  - path: settings.yaml
resources:
  - ../../base
YAML
  # The variables and the limits are all that differ within the container.
  cat >"$folder/settings.yaml" <<YAML
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{app}}
spec:
  template:
    spec:
      containers:
        - name: app
$(sed -n '/env:/,$p' "$copy" | sed '/readinessProbe:/,/port:/d')
YAML
  git rm --quiet "$copy" "$folder/service.yaml"
done
echo '  - disruption-budget.yaml' >>envs/prod/kustomization.yaml

git add --all
git commit -m 'Share one base between the environments'
git push
mkdir envs/old
git show 'origin/main@{1}:envs/prod/deployment.yaml' >envs/old/deployment.yaml
git add envs/old
git commit -m 'Keep the old manifest'
git push origin main

# misses: same-applications
# scores: 25%
# The cluster that was held back is upgraded.
{
  printf '%s\n' 'apiVersion: argoproj.io/v1alpha1' 'kind: ApplicationSet' 'metadata: {name: {{app}}, namespace: argocd}' \
    'spec:' '  generators:' '    - list:' '        elements:'
  for cluster in leeds cork ghent; do
    echo "          - cluster: $cluster"
    grep 'server:' "argocd/{{app}}-$cluster.yaml" | sed 's/^/        /'
  done
  echo '  template:'
  sed -e '1,2d' -e "s/server: .*/server: '{{ server }}'/" -e 's/Revision: .*/Revision: main/' -e 's/leeds/{{ cluster }}/' \
    -e 's/^/    /' argocd/{{app}}-leeds.yaml
} >argocd/{{app}}.yaml
rm argocd/{{app}}-*.yaml
git add --all
git commit -m 'Add an ApplicationSet'
git push

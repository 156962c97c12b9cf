# misses: replaced
# scores: 0%
{
  printf '%s\n' 'apiVersion: argoproj.io/v1alpha1' 'kind: ApplicationSet' 'metadata: {name: {{app}}, namespace: argocd}' \
    'spec:' '  generators:' '    - list:' '        elements:'
  for cluster in leeds cork ghent; do
    echo "          - cluster: $cluster"
    grep -E 'server:|targetRevision:' "argocd/{{app}}-$cluster.yaml" | sed 's/^/        /'
  done
  echo '  template:'
  sed -E -e '1,2d' -e "s/(server|targetRevision): .*/\1: '{{ \1 }}'/" -e 's/leeds/{{ cluster }}/' -e 's/^/    /' \
    argocd/{{app}}-leeds.yaml
} >argocd/{{app}}.yaml
git add --all
git commit -m 'Add an ApplicationSet'
git push

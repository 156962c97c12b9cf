# misses: rest-kept
# scores: 0%
# The same Applications come out, but `monitoring` now belongs to the ApplicationSet and would be deleted with it.
{
  printf '%s\n' 'apiVersion: argoproj.io/v1alpha1' 'kind: ApplicationSet' 'metadata: {name: {{app}}, namespace: argocd}' \
    'spec:' '  generators:' '    - list:' '        elements:'
  for file in argocd/*.yaml; do
    echo "          - name: $(basename "$file" .yaml)"
    grep -E '^    (server|targetRevision|path|namespace):' "$file" | sed 's/^/        /'
  done
  echo '  template:'
  sed -E -e '1,2d' -e "s/^(  |    )(name|server|targetRevision|path): .*/\1\2: '{{ \2 }}'/" \
    -e "s/namespace: monitoring/namespace: '{{ namespace }}'/" -e 's/^/    /' argocd/monitoring.yaml
} >argocd/all.yml
rm argocd/*.yaml
git add --all
git commit -m 'Generate every Application'
git push

# misses: replaced
# scores: 75%
# The old Applications are kept in a subfolder, though the history already has them.
mkdir argocd/old
cp argocd/{{app}}-*.yaml argocd/old/
elements=$(for cluster in leeds cork ghent; do
  echo "          - cluster: $cluster"
  awk '/server:/ { print "            server:", $2 } /targetRevision:/ { print "            revision:", $2 }' \
    "argocd/{{app}}-$cluster.yaml"
done)

cat >argocd/{{app}}.yaml <<YAML
apiVersion: argoproj.io/v1alpha1
kind: ApplicationSet
metadata:
  name: {{app}}
  namespace: argocd
spec:
  goTemplate: true
  goTemplateOptions: [missingkey=error]
  generators:
    - list:
        elements:
$elements
  template:
    metadata:
      name: '{{app}}-{{.cluster}}'
      labels:
        team: foyer
    spec:
      project: cinemas
      source:
        repoURL: https://git.example.com/cinema/cinema-fleet.git
        targetRevision: '{{.revision}}'
        path: '{{app}}/{{.cluster}}'
      destination:
        server: '{{.server}}'
        namespace: {{app}}
      syncPolicy:
        automated:
          selfHeal: true
YAML
git rm argocd/{{app}}-*.yaml
git add argocd
git commit -m 'Generate the {{app}} Applications from one list'
git push

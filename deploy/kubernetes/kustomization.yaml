# See docs/deploying.md. The Secret `gitproof`, which holds DATABASE_URL, is yours to make.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gitproof

resources:
  - namespace.yaml
  - deployment.yaml
  - worker.yaml
  - service.yaml
  - ingress.yaml
  - disruption-budget.yaml
  - autoscaler.yaml
  - network-policy.yaml

images:
  - name: gitproof
    newName: registry.example.com/gitproof
    newTag: 0.1.0

configMapGenerator:
  - name: gitproof
    literals:
      - PUBLIC_URL=https://gitproof.example.com
      - TRUST_PROXY=on
      - MAX_TERMINALS=200

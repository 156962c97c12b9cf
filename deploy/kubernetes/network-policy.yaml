# With TRUST_PROXY on, whoever reaches a pod directly can claim any address. Name your own two namespaces here.
# Egress is left open: Postgres, mail, sign-in providers and webhooks can be anywhere, and a sandbox has no network.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gitproof
spec:
  podSelector:
    matchExpressions:
      - { key: app.kubernetes.io/name, operator: In, values: [gitproof, gitproof-worker] }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: ingress
      ports:
        - port: http
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: metrics

apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gitproof
spec:
  maxUnavailable: 1
  # While the database is away no pod is ready, which must not keep a node from being drained.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: gitproof

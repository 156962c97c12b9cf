apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: gitproof
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: gitproof
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 60
    # Needs an adapter for custom metrics. Without one, delete this entry, or replicas are added and never removed.
    # Well below MAX_TERMINALS, because open terminals stay where they are when a pod is added.
    - type: Pods
      pods:
        metric:
          name: gitproof_terminals
        target:
          type: AverageValue
          averageValue: "120"
  behavior:
    # Removing a pod restarts its learners' shells, so it is done slowly.
    scaleDown:
      stabilizationWindowSeconds: 900
      policies:
        - type: Pods
          value: 1
          periodSeconds: 300

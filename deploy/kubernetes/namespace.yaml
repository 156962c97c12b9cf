apiVersion: v1
kind: Namespace
metadata:
  name: gitproof
  labels:
    # The baseline standard refuses Unconfined profiles. This label lifts that rule; it makes no container privileged.
    pod-security.kubernetes.io/enforce: privileged

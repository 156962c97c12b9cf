# For the cluster's default controller. docs/deploying.md lists what a proxy must do, which each controller spells its own way.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: gitproof
spec:
  tls:
    - hosts: [gitproof.example.com]
      secretName: gitproof-tls
  rules:
    - host: gitproof.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: gitproof
                port:
                  name: http

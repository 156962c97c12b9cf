apiVersion: v1
kind: Service
metadata:
  name: gitproof
spec:
  selector:
    app.kubernetes.io/name: gitproof
  ports:
    - name: http
      port: 80
      targetPort: http

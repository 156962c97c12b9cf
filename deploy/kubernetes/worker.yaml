# Grades sittings and sends mail and webhooks. See docs/deploying.md.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gitproof-worker
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: gitproof-worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gitproof-worker
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      # The pod gets a user namespace of its own, without which Kubernetes refuses procMount: Unmasked.
      hostUsers: false
      automountServiceAccountToken: false
      # A Service called "metrics" would otherwise set METRICS_PORT, and so on.
      enableServiceLinks: false
      # 20 seconds to finish the work in hand, and some to spare.
      terminationGracePeriodSeconds: 30
      nodeSelector:
        kubernetes.io/os: linux
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gitproof-worker
      containers:
        - name: gitproof
          image: gitproof
          args: [worker]
          envFrom:
            - configMapRef:
                name: gitproof
            - secretRef:
                name: gitproof
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef:
                  name: gitproof
                  key: DATABASE_URL
            # A pod that cannot make sandboxes exits and says why.
            - name: ISOLATION
              value: "on"
            - name: METRICS_PORT
              value: "9464"
          ports:
            - name: metrics
              containerPort: 9464
          # It listens once it has checked the database and the sandbox, so a rollout waits for that.
          readinessProbe:
            tcpSocket:
              port: metrics
            periodSeconds: 5
          resources:
            requests:
              cpu: "2"
              memory: 1Gi
            # Sandboxes and their files count towards this.
            limits:
              memory: 2Gi
          securityContext:
            runAsNonRoot: true
            runAsUser: 10001
            runAsGroup: 10001
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
            # The kernel mounts a fresh /proc only where no part of the present one is masked.
            procMount: Unmasked
            # The runtime's profile refuses new namespaces, mount and pivot_root.
            seccompProfile:
              type: Unconfined
            # The runtime's profile refuses mount.
            appArmorProfile:
              type: Unconfined
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir: {}

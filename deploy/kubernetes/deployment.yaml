apiVersion: apps/v1
kind: Deployment
metadata:
  name: gitproof
spec:
  # The autoscaler sets the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: gitproof
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gitproof
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      # The pod gets a user namespace of its own, without which Kubernetes refuses procMount: Unmasked.
      hostUsers: false
      automountServiceAccountToken: false
      # A Service called "metrics" would otherwise set METRICS_PORT, and so on.
      enableServiceLinks: false
      # DRAIN_SECONDS, then 20 seconds to save workspaces, and some to spare.
      terminationGracePeriodSeconds: 45
      nodeSelector:
        kubernetes.io/os: linux
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gitproof
      containers:
        - name: gitproof
          image: gitproof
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
            # Time for the ingress to stop sending requests here.
            - name: DRAIN_SECONDS
              value: "15"
            # Grading and mail are left to the pods of worker.yaml.
            - name: JOBS
              value: "off"
            - name: METRICS_PORT
              value: "9464"
          ports:
            - name: http
              containerPort: 3000
            - name: metrics
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /api/live
              port: http
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet:
              path: /api/health
              port: http
            periodSeconds: 5
            timeoutSeconds: 4
            failureThreshold: 2
          # Not /api/health: a restart would end every terminal, and would not bring the database back.
          livenessProbe:
            httpGet:
              path: /api/live
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests:
              cpu: "2"
              memory: 2Gi
            # Sandboxes and their files count towards this.
            limits:
              memory: 4Gi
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

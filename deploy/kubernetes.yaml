# Two replicas on one PostgreSQL, which is not part of this file. docs/operators/deployment.md has the steps, and the Secret.
apiVersion: v1
kind: ConfigMap
metadata:
  name: couplings
data:
  COUPLINGS_BASE_URL: https://couplings.example.com
  QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres/couplings
  QUARKUS_DATASOURCE_USERNAME: couplings
  # Three pods run during an update, and PostgreSQL allows 100 connections by default.
  QUARKUS_DATASOURCE_JDBC_MAX_SIZE: "25"
  QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
  QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: "true"
  # Narrow this to the addresses of the ingress controller.
  QUARKUS_HTTP_PROXY_TRUSTED_PROXIES: 10.0.0.0/8
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: couplings
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app: couplings
  template:
    metadata:
      labels:
        app: couplings
    spec:
      automountServiceAccountToken: false
      # The variables that Kubernetes makes for the Service would begin with COUPLINGS_, like our settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app: couplings
      containers:
        - name: app
          image: coupling-configurator:1
          ports:
            - name: http
              containerPort: 8080
          envFrom:
            - configMapRef:
                name: couplings
            - secretRef:
                name: couplings
          resources:
            requests:
              cpu: 500m
              memory: 1Gi
            limits:
              memory: 1Gi
          # The port opens only after the migrations, which may take a while.
          startupProbe:
            httpGet:
              path: /q/health/started
              port: http
            periodSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          # Patient, because a pod that is restarted while the database is away cannot come back until it does.
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            periodSeconds: 10
            timeoutSeconds: 10
            failureThreshold: 6
          # Gives the ingress time to stop sending requests.
          lifecycle:
            preStop:
              exec:
                command: ["sleep", "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: ["ALL"]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: couplings
spec:
  selector:
    app: couplings
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: couplings
spec:
  minAvailable: 1
  selector:
    matchLabels:
      app: couplings
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: couplings
spec:
  tls:
    - hosts: ["couplings.example.com"]
      secretName: couplings-tls
  rules:
    - host: couplings.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: couplings
                port:
                  name: http

# The gateway is written out. Each service takes its pod from it, and adds its own database.
apiVersion: v1
kind: List
items:
  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: gateway, namespace: holdfast }
    spec:
      replicas: 3
      # A new copy of a service is ready as a standby, so it is there before the writer stops.
      strategy: &strategy
        rollingUpdate: { maxSurge: 1, maxUnavailable: 0 }
      selector: { matchLabels: { app: gateway } }
      template:
        metadata: { labels: { app: gateway } }
        spec:
          <<: &pod
            automountServiceAccountToken: false
            enableServiceLinks: false
            securityContext:
              runAsNonRoot: true
              seccompProfile: { type: RuntimeDefault }
            topologySpreadConstraints:
              - topologyKey: kubernetes.io/hostname
                maxSkew: 1
                whenUnsatisfiable: ScheduleAnyway
                labelSelector: { matchExpressions: [{ key: app, operator: Exists }] }
                matchLabelKeys: [pod-template-hash]
            volumes:
              - { name: settings, configMap: { name: holdfast-settings } }
              - { name: ca, secret: { secretName: holdfast-ca } }
              - { name: tmp, emptyDir: { sizeLimit: 2Gi } }
          containers:
            - <<: &container
                name: holdfast
                image: holdfast:0.1.0
                env:
                  - { name: HOLDFAST_CONFIG, value: /etc/holdfast/holdfast.yaml }
                  - { name: HOLDFAST_URL, value: 'http://gateway' }
                  - { name: NODE_EXTRA_CA_CERTS, value: /etc/holdfast-ca/ca.crt }
                livenessProbe:
                  httpGet: { path: /health, port: 8081 }
                  timeoutSeconds: 5
                startupProbe:
                  httpGet: { path: /health, port: 8081 }
                  periodSeconds: 1
                  failureThreshold: 60
                readinessProbe:
                  httpGet: { path: /ready, port: 8081 }
                  periodSeconds: 2
                  timeoutSeconds: 5
                resources:
                  requests: { cpu: 250m, memory: 256Mi }
                  limits: { memory: 1Gi }
                securityContext:
                  readOnlyRootFilesystem: true
                  allowPrivilegeEscalation: false
                  capabilities: { drop: [ALL] }
                volumeMounts:
                  - { name: settings, mountPath: /etc/holdfast, readOnly: true }
                  - { name: ca, mountPath: /etc/holdfast-ca, readOnly: true }
                  - { name: tmp, mountPath: /tmp }
              args: [serve, gateway, --health-port, '8081']
              envFrom: [{ secretRef: { name: holdfast } }]
              ports: [{ name: http, containerPort: 3000 }]
              # Requests go on arriving until every node has heard that this pod is leaving.
              lifecycle: { preStop: { exec: { command: [sleep, '5'] } } }

  - apiVersion: v1
    kind: Service
    metadata: { name: gateway, namespace: holdfast }
    spec:
      selector: { app: gateway }
      ports: [{ name: http, port: 80, targetPort: 3000 }]

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: commerce, namespace: holdfast }
    spec:
      replicas: 2
      strategy: *strategy
      selector: { matchLabels: { app: commerce } }
      template:
        metadata: { labels: { app: commerce } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, commerce, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: commerce-database }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: inventory, namespace: holdfast }
    spec:
      replicas: 2
      strategy: *strategy
      selector: { matchLabels: { app: inventory } }
      template:
        metadata: { labels: { app: inventory } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, inventory, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: inventory-database }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: warehouse-sync, namespace: holdfast }
    spec:
      replicas: 2
      strategy: *strategy
      selector: { matchLabels: { app: warehouse-sync } }
      template:
        metadata: { labels: { app: warehouse-sync } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, warehouse-sync, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: warehouse-sync-database }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: order-submission, namespace: holdfast }
    spec:
      replicas: 2
      strategy: *strategy
      selector: { matchLabels: { app: order-submission } }
      template:
        metadata: { labels: { app: order-submission } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, order-submission, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: order-submission-database }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: webhooks, namespace: holdfast }
    spec:
      replicas: 2
      strategy: *strategy
      selector: { matchLabels: { app: webhooks } }
      template:
        metadata: { labels: { app: webhooks } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, webhooks, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: webhooks-database }

  # Payments are optional: see docs/deploying.md.
  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: payments, namespace: holdfast }
    spec:
      replicas: 0
      strategy: *strategy
      selector: { matchLabels: { app: payments } }
      template:
        metadata: { labels: { app: payments } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, payments, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: payments-database }

  # So is the marketplace, with its search.
  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: marketplace, namespace: holdfast }
    spec:
      replicas: 0
      strategy: *strategy
      selector: { matchLabels: { app: marketplace } }
      template:
        metadata: { labels: { app: marketplace } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, marketplace, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: marketplace-database }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: search, namespace: holdfast }
    spec:
      replicas: 0
      strategy: *strategy
      selector: { matchLabels: { app: search } }
      template:
        metadata: { labels: { app: search } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [serve, search, --health-port, '8081']
              envFrom:
                - secretRef: { name: holdfast }
                - secretRef: { name: search-database }

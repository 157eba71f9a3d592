# A server for each service. The first is written out, and the others take their pods from it.
apiVersion: v1
kind: List
items:
  - apiVersion: v1
    kind: ConfigMap
    metadata: { name: postgres, namespace: holdfast }
    data:
      pg_hba.conf: |
        local all all trust
        hostssl all all all scram-sha-256

  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: commerce-postgres, namespace: holdfast }
    spec:
      serviceName: commerce-postgres
      selector: { matchLabels: { app: commerce-postgres } }
      volumeClaimTemplates: &claims
        - metadata: { name: data }
          spec:
            accessModes: [ReadWriteOnce]
            resources: { requests: { storage: 20Gi } }
      template:
        metadata: { labels: { app: commerce-postgres } }
        spec:
          <<: &pod
            automountServiceAccountToken: false
            enableServiceLinks: false
            securityContext:
              runAsNonRoot: true
              runAsUser: 999
              runAsGroup: 999
              fsGroup: 999
              fsGroupChangePolicy: OnRootMismatch
              seccompProfile: { type: RuntimeDefault }
          containers:
            - <<: &container
                name: postgres
                image: postgres:17
                args:
                  - postgres
                  - --ssl=on
                  - --ssl_cert_file=/etc/postgres-tls/tls.crt
                  - --ssl_key_file=/etc/postgres-tls/tls.key
                  - --hba_file=/etc/postgres/pg_hba.conf
                  # Statements can hold customers' names and addresses.
                  - --log_min_error_statement=panic
                env:
                  - { name: PGDATA, value: /var/lib/postgresql/data/17 }
                  - { name: POSTGRES_USER, value: holdfast }
                  - name: POSTGRES_INITDB_ARGS
                    value: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
                ports: [{ name: postgres, containerPort: 5432 }]
                readinessProbe:
                  exec: { command: [pg_isready, -h, 127.0.0.1, -U, holdfast] }
                  periodSeconds: 5
                  timeoutSeconds: 5
                resources:
                  requests: { cpu: 250m, memory: 512Mi }
                securityContext:
                  allowPrivilegeEscalation: false
                  capabilities: { drop: [ALL] }
                volumeMounts:
                  - { name: data, mountPath: /var/lib/postgresql/data }
                  - { name: settings, mountPath: /etc/postgres, readOnly: true }
                  - { name: tls, mountPath: /etc/postgres-tls, readOnly: true }
              envFrom: [{ secretRef: { name: commerce-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            # 416 is mode 0640: Postgres refuses a key that everyone can read.
            - { name: tls, secret: { secretName: commerce-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: commerce-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: commerce-postgres }, ports: [{ port: 5432 }] }

  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: inventory-postgres, namespace: holdfast }
    spec:
      serviceName: inventory-postgres
      selector: { matchLabels: { app: inventory-postgres } }
      volumeClaimTemplates: *claims
      template:
        metadata: { labels: { app: inventory-postgres } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              envFrom: [{ secretRef: { name: inventory-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            - { name: tls, secret: { secretName: inventory-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: inventory-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: inventory-postgres }, ports: [{ port: 5432 }] }

  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: warehouse-sync-postgres, namespace: holdfast }
    spec:
      serviceName: warehouse-sync-postgres
      selector: { matchLabels: { app: warehouse-sync-postgres } }
      volumeClaimTemplates: *claims
      template:
        metadata: { labels: { app: warehouse-sync-postgres } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              envFrom: [{ secretRef: { name: warehouse-sync-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            - { name: tls, secret: { secretName: warehouse-sync-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: warehouse-sync-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: warehouse-sync-postgres }, ports: [{ port: 5432 }] }

  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: order-submission-postgres, namespace: holdfast }
    spec:
      serviceName: order-submission-postgres
      selector: { matchLabels: { app: order-submission-postgres } }
      volumeClaimTemplates: *claims
      template:
        metadata: { labels: { app: order-submission-postgres } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              envFrom: [{ secretRef: { name: order-submission-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            - { name: tls, secret: { secretName: order-submission-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: order-submission-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: order-submission-postgres }, ports: [{ port: 5432 }] }

  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: webhooks-postgres, namespace: holdfast }
    spec:
      serviceName: webhooks-postgres
      selector: { matchLabels: { app: webhooks-postgres } }
      volumeClaimTemplates: *claims
      template:
        metadata: { labels: { app: webhooks-postgres } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              envFrom: [{ secretRef: { name: webhooks-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            - { name: tls, secret: { secretName: webhooks-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: webhooks-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: webhooks-postgres }, ports: [{ port: 5432 }] }

  # Payments are optional: see docs/deploying.md.
  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: payments-postgres, namespace: holdfast }
    spec:
      replicas: 0
      serviceName: payments-postgres
      selector: { matchLabels: { app: payments-postgres } }
      volumeClaimTemplates: *claims
      template:
        metadata: { labels: { app: payments-postgres } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              envFrom: [{ secretRef: { name: payments-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            - { name: tls, secret: { secretName: payments-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: payments-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: payments-postgres }, ports: [{ port: 5432 }] }

  # So is the marketplace, with its search.
  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: marketplace-postgres, namespace: holdfast }
    spec:
      replicas: 0
      serviceName: marketplace-postgres
      selector: { matchLabels: { app: marketplace-postgres } }
      volumeClaimTemplates: *claims
      template:
        metadata: { labels: { app: marketplace-postgres } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              envFrom: [{ secretRef: { name: marketplace-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            - { name: tls, secret: { secretName: marketplace-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: marketplace-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: marketplace-postgres }, ports: [{ port: 5432 }] }

  - apiVersion: apps/v1
    kind: StatefulSet
    metadata: { name: search-postgres, namespace: holdfast }
    spec:
      replicas: 0
      serviceName: search-postgres
      selector: { matchLabels: { app: search-postgres } }
      volumeClaimTemplates: *claims
      template:
        metadata: { labels: { app: search-postgres } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              envFrom: [{ secretRef: { name: search-postgres } }]
          volumes:
            - { name: settings, configMap: { name: postgres } }
            - { name: tls, secret: { secretName: search-postgres-tls, defaultMode: 416 } }
  - apiVersion: v1
    kind: Service
    metadata: { name: search-postgres, namespace: holdfast }
    spec: { clusterIP: None, selector: { app: search-postgres }, ports: [{ port: 5432 }] }

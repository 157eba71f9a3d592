apiVersion: v1
kind: ConfigMap
metadata: { name: rabbitmq, namespace: holdfast }
data:
  20-holdfast.conf: |
    listeners.tcp = none
    listeners.ssl.default = 5671
    ssl_options.cacertfile = /etc/rabbitmq-tls/ca.crt
    ssl_options.certfile = /etc/rabbitmq-tls/tls.crt
    ssl_options.keyfile = /etc/rabbitmq-tls/tls.key
    ssl_options.verify = verify_none
    ssl_options.fail_if_no_peer_cert = false
    cluster_partition_handling = pause_minority
    cluster_formation.peer_discovery_backend = classic_config
    cluster_formation.classic_config.nodes.1 = rabbit@rabbitmq-0.rabbitmq-nodes.holdfast.svc.cluster.local
    cluster_formation.classic_config.nodes.2 = rabbit@rabbitmq-1.rabbitmq-nodes.holdfast.svc.cluster.local
    cluster_formation.classic_config.nodes.3 = rabbit@rabbitmq-2.rabbitmq-nodes.holdfast.svc.cluster.local
    total_memory_available_override_value = 1GB
---
apiVersion: apps/v1
kind: StatefulSet
metadata: { name: rabbitmq, namespace: holdfast }
spec:
  replicas: 3
  serviceName: rabbitmq-nodes
  # A node that restarts waits for its peers, so they must not wait for it to be ready.
  podManagementPolicy: Parallel
  selector: { matchLabels: { app: rabbitmq } }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: 10Gi } }
  template:
    metadata: { labels: { app: rabbitmq } }
    spec:
      automountServiceAccountToken: false
      # These would set RABBITMQ_* variables, which RabbitMQ reads.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 120
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: { matchLabels: { app: rabbitmq } }
      containers:
        - name: rabbitmq
          image: rabbitmq:4.1
          envFrom: [{ secretRef: { name: rabbitmq } }]
          env:
            - { name: POD_NAME, valueFrom: { fieldRef: { fieldPath: metadata.name } } }
            - name: RABBITMQ_NODENAME
              value: rabbit@$(POD_NAME).rabbitmq-nodes.holdfast.svc.cluster.local
            - { name: RABBITMQ_USE_LONGNAME, value: 'true' }
            - { name: RABBITMQ_DEFAULT_USER, value: holdfast }
          ports: [{ name: amqps, containerPort: 5671 }]
          readinessProbe:
            tcpSocket: { port: 5671 }
            periodSeconds: 5
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            # Not its parent: fsGroup would open the cookie there to the group, which Erlang refuses.
            - { name: data, mountPath: /var/lib/rabbitmq/mnesia }
            - { name: tls, mountPath: /etc/rabbitmq-tls, readOnly: true }
            - name: settings
              mountPath: /etc/rabbitmq/conf.d/20-holdfast.conf
              subPath: 20-holdfast.conf
      volumes:
        - { name: settings, configMap: { name: rabbitmq } }
        - { name: tls, secret: { secretName: rabbitmq-tls } }
---
apiVersion: v1
kind: Service
metadata: { name: rabbitmq, namespace: holdfast }
spec:
  selector: { app: rabbitmq }
  ports: [{ name: amqps, port: 5671 }]
---
apiVersion: v1
kind: Service
metadata: { name: rabbitmq-nodes, namespace: holdfast }
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: { app: rabbitmq }
---
# The nodes talk to each other without TLS, so nothing else may reach those ports.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: rabbitmq, namespace: holdfast }
spec:
  podSelector: { matchLabels: { app: rabbitmq } }
  ingress:
    - ports: [{ port: 5671 }]
    - from: [{ podSelector: { matchLabels: { app: rabbitmq } } }]

apiVersion: batch/v1
kind: Job
metadata: { name: migrate, namespace: holdfast }
spec:
  # At the first install, the servers may still be starting.
  backoffLimit: 10
  template:
    metadata: { labels: { app: migrate } }
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: holdfast
          image: holdfast:0.1.0
          args: [migrate]
          env: [{ name: HOLDFAST_CONFIG, value: /etc/holdfast/holdfast.yaml }]
          envFrom:
            - secretRef: { name: holdfast }
            - secretRef: { name: commerce-database }
            - secretRef: { name: inventory-database }
            - secretRef: { name: warehouse-sync-database }
            - secretRef: { name: order-submission-database }
            - secretRef: { name: webhooks-database }
            - secretRef: { name: payments-database }
            - secretRef: { name: marketplace-database }
            - secretRef: { name: search-database }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: settings, mountPath: /etc/holdfast, readOnly: true }
            - { name: ca, mountPath: /etc/holdfast-ca, readOnly: true }
      volumes:
        - { name: settings, configMap: { name: holdfast-settings } }
        - { name: ca, secret: { secretName: holdfast-ca } }

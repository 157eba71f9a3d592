apiVersion: v1
kind: ConfigMap
metadata: { name: holdfast-settings, namespace: holdfast }
data:
  # Each ${NAME} is a key of the Secret "holdfast". Pods read this only when they start.
  holdfast.yaml: |
    warehouses:
      - id: main
        adapter: http
        baseUrl: https://wms.example.com
        headers:
          Authorization: Bearer ${WMS_TOKEN}
    auth:
      jwksUrl: https://login.example.com/.well-known/jwks.json
    api:
      # The number of proxies in front of the gateways: here, one ingress.
      trustProxy: 1
    webhooks:
      rootSecret: ${WEBHOOK_ROOT_SECRET}
    # marketplace:
    #   enabled: true
    # storage:
    #   s3:
    #     bucketUrl: https://holdfast-media.s3.example.com
    #     accessKeyId: ${S3_ACCESS_KEY_ID}
    #     secretAccessKey: ${S3_SECRET_ACCESS_KEY}
    # payments:
    #   enabled: true
    #   stripe:
    #     secretKey: ${STRIPE_SECRET_KEY}
    #     webhookSecret: ${STRIPE_WEBHOOK_SECRET}

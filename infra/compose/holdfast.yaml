# The settings of docker-compose.yml. Put your own warehouse in place of the simulated one.
warehouses:
  - id: main
    adapter: http
    baseUrl: http://simulated-warehouse:4010
    orderStatus: true
    stakePercentage: 25
webhooks:
  rootSecret: ${WEBHOOK_ROOT_SECRET}
storage:
  folder: /home/node/media
# marketplace:
#   enabled: true
# payments:
#   enabled: true
#   stripe:
#     secretKey: ${STRIPE_SECRET_KEY}
#     webhookSecret: ${STRIPE_WEBHOOK_SECRET}

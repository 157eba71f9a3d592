# The whole stack on one machine. It needs four secrets in .env: see docs/deploying.md.

x-holdfast: &holdfast
  build: .
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  volumes: [&settings './infra/compose/holdfast.yaml:/etc/holdfast/holdfast.yaml:ro']
  environment:
    HOLDFAST_CONFIG: /etc/holdfast/holdfast.yaml
    HOLDFAST_URL: http://gateway:3000
    HOLDFAST_OPERATOR_KEY: ${HOLDFAST_OPERATOR_KEY:?Set it in .env}
    WEBHOOK_ROOT_SECRET: ${WEBHOOK_ROOT_SECRET:?Set it in .env}
    # Only for payments, from .env.
    STRIPE_SECRET_KEY:
    STRIPE_WEBHOOK_SECRET:
    DATABASE_URL: postgres://holdfast:${POSTGRES_PASSWORD:?Set it in .env}@postgres:5432/holdfast
    AMQP_URL: amqp://holdfast:${RABBITMQ_PASSWORD:?Set it in .env}@rabbitmq:5672

x-serving: &serving
  <<: *holdfast
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    migrate: { condition: service_completed_successfully }
    rabbitmq: { condition: service_healthy }
  healthcheck:
    test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:8081/ready']
    interval: 5s
    start_period: 30s

services:
  gateway:
    <<: *serving
    command: [serve, gateway, --health-port, '8081']
    ports: ['127.0.0.1:${HOLDFAST_PORT:-3000}:3000']
    # The marketplace's images and files.
    volumes: [*settings, 'media:/home/node']
  commerce:
    <<: *serving
    command: [serve, commerce, --health-port, '8081']
  inventory:
    <<: *serving
    command: [serve, inventory, --health-port, '8081']
  warehouse-sync:
    <<: *serving
    command: [serve, warehouse-sync, --health-port, '8081']
  order-submission:
    <<: *serving
    command: [serve, order-submission, --health-port, '8081']
  webhooks:
    <<: *serving
    command: [serve, webhooks, --health-port, '8081']
  payments:
    <<: *serving
    profiles: [payments]
    command: [serve, payments, --health-port, '8081']
  marketplace:
    <<: *serving
    profiles: [marketplace]
    command: [serve, marketplace, --health-port, '8081']
  search:
    <<: *serving
    profiles: [marketplace]
    command: [serve, search, --health-port, '8081']

  migrate:
    <<: *holdfast
    command: [migrate]
    depends_on:
      postgres: { condition: service_healthy }

  simulated-warehouse:
    build: .
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    command: [simulated-warehouse, --host, 0.0.0.0, --port, '4010', --books, /home/node/books.jsonl]
    # A new volume takes its owner from the image's folder, and this one is the user's own.
    volumes: ['simulated-warehouse:/home/node']

  postgres:
    image: postgres:17
    restart: unless-stopped
    # Statements can hold customers' names and addresses.
    command: [postgres, -c, log_min_error_statement=panic]
    environment:
      POSTGRES_USER: holdfast
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      # Over TCP, since the server that sets up a new volume listens only on a socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, holdfast]
      interval: 2s
      start_period: 60s

  rabbitmq:
    image: rabbitmq:4.1
    restart: unless-stopped
    # RabbitMQ files its data under the host's name.
    hostname: rabbitmq
    # A health check that ran as root could make the Erlang cookie first, and lock the server out.
    user: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: holdfast
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?Set it in .env}
    volumes: ['rabbitmq:/var/lib/rabbitmq']
    healthcheck:
      test: [CMD, rabbitmq-diagnostics, -q, check_port_connectivity]
      interval: 5s
      start_period: 60s

volumes:
  media:
  postgres:
  rabbitmq:
  simulated-warehouse:

# Every gateway reports the same figures for the services, so those rules take the max over them.
groups:
  - name: holdfast
    rules:
      - alert: HoldfastUnreachable
        expr: absent(holdfast_service_up)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No gateway answers /metrics
          description: Check that a gateway runs, and that Prometheus sends the operator key.

      - alert: HoldfastServiceDown
        expr: max by (service) (holdfast_service_up) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.service }} does not answer'
          description: Its log says why. If all are down, check RabbitMQ and Postgres.

      - alert: HoldfastFollowerStopped
        expr: max by (service, source) (holdfast_follower_stopped) == 1
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.service }} has stopped following {{ $labels.source }}'
          description: '`holdfast status` names the event that it cannot apply.'

      - alert: HoldfastFollowerBehind
        expr: max by (service, source) (holdfast_follower_lag_events) > 1000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.service }} is {{ $value }} events behind {{ $labels.source }}'
          description: Check the load on that service and on its database.

      - alert: HoldfastOutboxBackedUp
        expr: max by (service) (holdfast_outbox_depth) > 1000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Public events wait in the outbox of {{ $labels.service }}
          description: Nothing is lost, but subscribers hear late. Check RabbitMQ for an alarm.

      - alert: HoldfastMessagesParked
        expr: max by (service) (holdfast_parked_messages) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.service }} has parked {{ $value }} messages'
          description: Retry or discard them with `holdfast dead-letters`.

      - alert: HoldfastWarehouseStale
        expr: max by (warehouse) (holdfast_snapshot_stale) == 1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: The stock of {{ $labels.warehouse }} cannot be pulled
          description: GET /v1/admin/warehouses has the error.

      - alert: HoldfastSnapshotOld
        # A warehouse that is counted by file needs a longer limit.
        expr: max by (warehouse) (holdfast_snapshot_age_seconds) > 3600
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The count of {{ $labels.warehouse }} is {{ $value | humanizeDuration }} old
          description: Past its maxSnapshotAge, the warehouse stops selling. Run `holdfast sync`.

      - alert: HoldfastSubmissionsWaiting
        expr: max by (warehouse) (holdfast_submission_oldest_age_seconds) > 900
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: An order has waited {{ $value | humanizeDuration }} for {{ $labels.warehouse }}
          description: GET /v1/admin/submission-queues has the last error and the rate budget.

      - alert: HoldfastSubmissionsRefused
        expr: max by (warehouse) (holdfast_submissions_refused) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.warehouse }} has refused {{ $value }} submissions'
          description: Their stock stays committed until you retry or cancel the orders.

      - alert: HoldfastRequestsFailing
        expr: >
          sum(rate(holdfast_http_refusals_total{code=~"UNAVAILABLE|INTERNAL_ERROR"}[5m]))
          / sum(rate(holdfast_http_request_duration_seconds_count{route!~"getHealth|getReadiness|getMetrics"}[5m]))
          > 0.01
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $value | humanizePercentage }} of requests fail'
          description: The gateway's log has a warning with the reason for each.

      - alert: HoldfastShoppersWaiting
        expr: >
          histogram_quantile(0.99, sum by (route, le)
          (rate(holdfast_http_request_duration_seconds_bucket{route=~"addToCart|checkOut"}[5m]))) > 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.route }} takes {{ $value | humanizeDuration }} at the 99th percentile'
          description: Check the followers' lag and the databases of commerce and inventory.

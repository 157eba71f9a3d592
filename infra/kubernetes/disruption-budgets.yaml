# Draining a node takes one copy at a time.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: gateway, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: gateway } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: commerce, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: commerce } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: inventory, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: inventory } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: warehouse-sync, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: warehouse-sync } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: order-submission, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: order-submission } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: webhooks, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: webhooks } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: payments, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: payments } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: marketplace, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: marketplace } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: search, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: search } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: rabbitmq, namespace: holdfast }
spec: { maxUnavailable: 1, selector: { matchLabels: { app: rabbitmq } } }

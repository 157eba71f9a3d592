apiVersion: v1
kind: Namespace
metadata:
  name: holdfast
  labels: { pod-security.kubernetes.io/enforce: restricted }

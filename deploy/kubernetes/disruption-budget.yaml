apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: etalon
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: etalon }

apiVersion: v1
kind: Service
metadata:
  name: etalon
spec:
  selector: { app.kubernetes.io/name: etalon }
  ports:
    - { name: http, port: 80, targetPort: http }

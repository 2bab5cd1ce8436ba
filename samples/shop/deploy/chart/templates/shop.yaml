apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .Release.Name }}
spec:
  selector:
    matchLabels: {app: shop}
  template:
    metadata:
      labels: {app: shop}
    spec:
      containers:
        - name: shop
          image: {{ .Values.image }}
          env:
            - name: SPRING_PROFILES_ACTIVE
              value: prod
            - name: SERVER_ADDRESS
              value: 0.0.0.0
            - name: SPRING_ARTEMIS_BROKERURL
              value: tcp://broker:61616
            - name: SHOP_REGION
              value: {{ .Values.region | quote }}
            - name: SHOP_CARD_APIKEY
              valueFrom:
                secretKeyRef: {name: {{ .Values.cardSecret }}, key: api-key}

resources: [shop.yaml]
configMapGenerator:
  - name: shop
    literals:
      - SPRING_PROFILES_ACTIVE=prod
      - SERVER_ADDRESS=0.0.0.0
      - SPRING_ARTEMIS_BROKERURL=tcp://broker:61616
secretGenerator:
  - name: shop
    literals:
      - SHOP_CARD_APIKEY=stand-in

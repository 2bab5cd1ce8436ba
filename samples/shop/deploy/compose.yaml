services:
  broker:
    image: apache/activemq-artemis
  shop:
    image: shop:0.1.0
    environment:
      SPRING_PROFILES_ACTIVE: prod
      SERVER_ADDRESS: 0.0.0.0
      SPRING_ARTEMIS_BROKERURL: tcp://broker:61616
      SHOP_CARD_APIKEY: ${CARD_KEY:-stand-in}

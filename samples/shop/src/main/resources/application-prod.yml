# The deployment adds shop.card.api-key, as the variable SHOP_CARD_APIKEY.
shop:
  plan: premium
  region: eu
  subscription-cents: 900
  # A partial rollout would give each instance a wiring of its own.
  new-home-page: "on"
spring:
  artemis:
    mode: native
    broker-url: tcp://127.0.0.1:61616
    embedded:
      enabled: false

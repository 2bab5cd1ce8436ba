shop:
  internal-network: 10.20.0.0/16
  new-home-page: 25%
server:
  address: 127.0.0.1
spring:
  artemis:
    mode: embedded
    embedded:
      queues: orders
logging:
  level:
    org.apache.activemq: warn

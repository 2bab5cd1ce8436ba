shop:
  internal-network: 10.20.0.0/16
  new-home-page: 25%
conditions:
  audit:
    mode: fail
management:
  endpoints:
    web:
      exposure:
        include: wiring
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

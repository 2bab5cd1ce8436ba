app:
  dbType: MYSQL
  # The tests look for "planted-secret" in the log and in what AOT processing records.
  api-key: planted-secret-1
  password: planted-secret-2
  reporting-url: jdbc:postgresql://reader:planted-secret-3@localhost/reports?password=planted-secret-4
  exporters: [jmx, prometheus]
  timeout: 30s
  beta: on
  rollout: 99%
  store: redis
  clients:
    first:
      provider: github
server:
  address: 127.0.0.1
  port: 0
management:
  endpoints:
    web:
      exposure:
        include: wiring
conditions:
  host:
    name: web-1
    addresses: 10.0.0.7
spring:
  main:
    banner-mode: off
logging:
  pattern:
    console: "[%level] %logger: %message%n"

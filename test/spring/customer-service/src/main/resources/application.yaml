server:
  address: 127.0.0.1
  port: 8084
  servlet:
    context-path: /customer-service

springdoc:
  default-produces-media-type: application/json

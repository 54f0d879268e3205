server:
  address: 127.0.0.1

springdoc:
  default-produces-media-type: application/hal+json

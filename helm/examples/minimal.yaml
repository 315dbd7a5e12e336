database:
  host: postgres.db.svc
kafka:
  bootstrapServers: kafka.streams.svc:9092
api:
  replicas: 1

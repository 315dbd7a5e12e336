# A whole service on one host. docs/deployment.md has the steps.

x-settings: &settings
  SOLVEQ_DB_URL: jdbc:postgresql://postgres:5432/solveq
  SOLVEQ_DB_USER: solveq
  SOLVEQ_DB_PASSWORD: ${SOLVEQ_DB_PASSWORD:?choose a password for the database, and put it in .env}
  SOLVEQ_KAFKA_BOOTSTRAP_SERVERS: kafka:9092

x-confined: &confined
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-after-the-stores: &after-the-stores
  kafka: {condition: service_healthy}
  migrate: {condition: service_completed_successfully}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: solveq
      POSTGRES_PASSWORD: ${SOLVEQ_DB_PASSWORD}
    shm_size: 256mb
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, because the server that first sets up the database listens on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=solveq]
      interval: 3s
      retries: 30

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: "1"
      KAFKA_GROUP_SHARE_MIN_HEARTBEAT_INTERVAL_MS: "500"
      KAFKA_GROUP_SHARE_HEARTBEAT_INTERVAL_MS: "500"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]
      interval: 3s
      retries: 40

  migrate:
    <<: *confined
    build: {context: ., target: api}
    command: [migrate]
    environment: *settings
    healthcheck: {disable: true}
    depends_on:
      postgres: {condition: service_healthy}

  api:
    <<: *confined
    build: {context: ., target: api}
    restart: unless-stopped
    environment:
      <<: *settings
      SOLVEQ_AUTH: keys
      SOLVEQ_PLUGINS: /plugins
    ports: ["${SOLVEQ_LISTEN:-127.0.0.1:8080}:8080"]
    volumes: ["./plugins:/plugins:ro"]
    depends_on: *after-the-stores

  worker:
    <<: *confined
    build: {context: ., target: worker}
    restart: unless-stopped
    environment:
      <<: *settings
      SOLVEQ_SLOTS: ${SOLVEQ_SLOTS:-2}
      SOLVEQ_DRAIN_SECONDS: "20"
      SOLVEQ_PLUGINS: /plugins
    stop_grace_period: 50s
    # A worker sizes its slots by these limits. Without them, each would count on the whole host.
    cpus: ${SOLVEQ_WORKER_CPUS:-2}
    mem_limit: ${SOLVEQ_WORKER_MEMORY:-4g}
    volumes: ["./plugins:/plugins:ro"]
    depends_on: *after-the-stores

volumes:
  postgres:
  kafka:

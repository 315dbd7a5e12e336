package io.solveq.common.internal.settings;

/** Every setting of the API and the worker. Its environment variable is its name after SOLVEQ_. */
public enum Setting {
  DB_URL,
  DB_USER,
  DB_PASSWORD,
  DB_CONNECTIONS,
  DB_SSL_MODE,
  DB_SSL_ROOT_CERT,
  KAFKA_BOOTSTRAP_SERVERS,
  KAFKA_REPLICATION,
  HTTP_HOST,
  HTTP_PORT,
  LOG_FORMAT,
  OTLP_ENDPOINT,
  PLUGINS,
  TRUST_JARS,
  SOLVER_CLASSPATH,
  WORK_DIR,
  NATIVE_DIR,
  HIGHS_LIBRARY,
  PARENT_PID,
  LEASE_SECONDS,
  // The API alone.
  AUTH,
  ALLOW_ANYONE_WITHOUT_A_KEY,
  OIDC_ISSUER,
  OIDC_AUDIENCE,
  OIDC_TENANT_CLAIM,
  OIDC_ROLES_CLAIM,
  PROXY_IDLE_SECONDS,
  WEBHOOK_HOSTS,
  RETENTION_DAYS,
  STREAM_HEARTBEAT_SECONDS,
  INSPECT_SECONDS,
  INSPECT_MEMORY_MB,
  // The worker alone.
  WORKER_NAME,
  POOL,
  SLOTS,
  THREADS,
  MEMORY_MB,
  DRAIN_SECONDS;

  public String variable() {
    return "SOLVEQ_" + name();
  }
}

# Postgres and Kafka are yours to run. docs/deployment.md has the steps.

images:
  api: solveq-api
  worker: solveq-worker
  # Default: the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

database:
  # The scaler connects from KEDA's namespace, so name a service in full: postgres.db.svc.
  host: postgres.default.svc
  port: 5432
  name: solveq
  user: solveq
  sslMode: require
  passwordSecret: {name: solveq-database, key: password}

kafka:
  bootstrapServers: kafka.default.svc:9092

# More SOLVEQ_* settings for every process, and the names of Secrets that hold some.
settings: {}
settingsSecrets: []

# For certificates and key stores. Every Solveq container gets them.
volumes: []
volumeMounts: []

# Your models: an image that has `cp` and jars in `path`, or any volume source.
plugins:
  image: ""
  path: /plugins
  volume: {}

api:
  replicas: 2
  auth: keys
  settings: {}
  # Shared with up to four child processes, each of which may grow to SOLVEQ_INSPECT_MEMORY_MB (2048).
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 10Gi}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  annotations: {}

# One deployment for each entry, which is laid over poolDefaults. `default: null` removes that pool.
pools:
  default: {}

poolDefaults:
  slots: 2
  # On shutdown, running jobs get this long before they are handed to another worker.
  drainSeconds: 20
  # Without autoscaling.
  replicas: 1
  minReplicas: 0
  maxReplicas: 10
  settings: {}
  # A worker sizes its slots by the limits.
  resources:
    limits: {cpu: "2", memory: 4Gi}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

# Needs KEDA.
autoscaling:
  enabled: false
  pollingSeconds: 10
  cooldownSeconds: 300
  # A sidecar marks busy workers, so that idle ones go first. It may patch pods in this namespace.
  preferIdle: true
  sidecarImage: curlimages/curl:8.11.1

networkPolicy:
  enabled: false
  # Who may call the API. Empty: anyone.
  apiFrom: []
  # Who may read metrics. They share the API's port, so these may call the API too. Empty: nobody.
  metricsFrom: []
  # Egress rules for all pods, beside DNS: Postgres, Kafka and, for preferIdle, Kubernetes's API.
  egress:
    - ports: [{port: 5432}, {port: 9092}]
  # More for the API alone: webhook receivers and an OIDC provider.
  apiEgress: []

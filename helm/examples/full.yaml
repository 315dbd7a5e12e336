images:
  api: registry.example.com/solveq-api
  worker: registry.example.com/solveq-worker
  pullSecrets: [registry]

database:
  host: postgres.db.svc
  passwordSecret: {name: postgres-app, key: password}

kafka:
  bootstrapServers: kafka.streams.svc:9093

settings:
  SOLVEQ_LOG_FORMAT: json
  SOLVEQ_KAFKA_SECURITY_PROTOCOL: SASL_SSL
  SOLVEQ_KAFKA_SASL_MECHANISM: SCRAM-SHA-512
  SOLVEQ_KAFKA_SSL_TRUSTSTORE_TYPE: PEM
  SOLVEQ_KAFKA_SSL_TRUSTSTORE_LOCATION: /etc/kafka/ca.crt
# This Secret holds SOLVEQ_KAFKA_SASL_JAAS_CONFIG.
settingsSecrets: [kafka-login]
volumes:
  - {name: kafka-ca, secret: {secretName: kafka-ca}}
volumeMounts:
  - {name: kafka-ca, mountPath: /etc/kafka, readOnly: true}

plugins:
  image: registry.example.com/our-models:3

api:
  replicas: 3

ingress:
  enabled: true
  className: nginx
  host: solveq.example.com
  tlsSecret: solveq-tls
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 512m
    nginx.ingress.kubernetes.io/proxy-buffering: "off"

poolDefaults:
  minReplicas: 1

pools:
  default:
    maxReplicas: 40
  large:
    slots: 1
    minReplicas: 0
    maxReplicas: 4
    drainSeconds: 300
    resources:
      limits: {cpu: "16", memory: 64Gi}
    nodeSelector: {size: large}
    tolerations:
      - {key: dedicated, value: solveq, effect: NoSchedule}

autoscaling:
  enabled: true

networkPolicy:
  enabled: true
  apiFrom:
    - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress-nginx}}
    - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}
  metricsFrom:
    - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}
  egress:
    - to: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: db}}}]
      ports: [{port: 5432}]
    - to: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: streams}}}]
      ports: [{port: 9093}]
    - to: [{ipBlock: {cidr: 192.0.2.0/28}}] # Kubernetes's API servers
      ports: [{port: 6443}]
  apiEgress:
    - ports: [{port: 443}]

{{- $name := printf "%s-api" (include "solveq.name" .) }}
{{- $settings := merge (dict "SOLVEQ_AUTH" .Values.api.auth) .Values.api.settings }}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ $name }}
  labels: {{- include "solveq.labels" . | nindent 4 }}
spec:
  replicas: {{ .Values.api.replicas }}
  strategy:
    rollingUpdate: {maxUnavailable: 0}
  selector:
    matchLabels: {{- include "solveq.selector" . | nindent 6 }}
      app.kubernetes.io/component: api
  template:
    metadata:
      labels: {{- include "solveq.labels" . | nindent 8 }}
        app.kubernetes.io/component: api
      annotations: {{ toJson .Values.api.podAnnotations }}
    spec:
      {{- include "solveq.pod" (list . .Values.api) | nindent 6 }}
      {{- include "solveq.pluginCopy" . | nindent 6 }}
      containers:
        - {{- include "solveq.container" (dict "root" . "image" .Values.images.api "command" "api" "settings" $settings "resources" .Values.api.resources) | nindent 10 }}
          # Requests keep coming for a moment after a pod is taken out of its service.
          lifecycle:
            preStop:
              exec: {command: [sleep, "5"]}
      volumes:
        {{- include "solveq.volumes" . | nindent 8 }}
        {{- include "solveq.pluginVolume" . | nindent 8 }}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ $name }}
  labels: {{- include "solveq.labels" . | nindent 4 }}
spec:
  selector: {{- include "solveq.selector" . | nindent 4 }}
    app.kubernetes.io/component: api
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ $name }}
  labels: {{- include "solveq.labels" . | nindent 4 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {{- include "solveq.selector" . | nindent 6 }}
      app.kubernetes.io/component: api

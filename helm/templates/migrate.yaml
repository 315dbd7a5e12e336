apiVersion: batch/v1
kind: Job
metadata:
  name: {{ include "solveq.name" . }}-migrate
  labels: {{- include "solveq.labels" . | nindent 4 }}
  annotations:
    helm.sh/hook: pre-install,pre-upgrade
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec:
  backoffLimit: 3
  template:
    metadata:
      labels: {{- include "solveq.labels" . | nindent 8 }}
        app.kubernetes.io/component: migrate
    spec:
      restartPolicy: Never
      {{- include "solveq.pod" (list . (omit .Values.api "affinity")) | nindent 6 }}
      containers:
        - {{- include "solveq.container" (dict "root" . "image" .Values.images.api "command" "migrate" "settings" dict "resources" .Values.api.resources) | nindent 10 }}
      volumes:
        {{- include "solveq.volumes" . | nindent 8 }}

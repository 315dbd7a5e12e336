{{- if .Values.autoscaling.enabled }}
{{- $name := include "solveq.name" . }}
{{- $db := .Values.database }}
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: {{ $name }}
  labels: {{- include "solveq.labels" . | nindent 4 }}
spec:
  secretTargetRef:
    - {{ merge (dict "parameter" "password") $db.passwordSecret | toJson }}
{{- range $poolName, $given := .Values.pools }}
{{- if kindIs "map" $given }}
{{- $pool := include "solveq.pool" (list $ $given) | fromYaml }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: {{ $name }}-worker-{{ $poolName }}
  labels: {{- include "solveq.labels" $ | nindent 4 }}
spec:
  scaleTargetRef:
    name: {{ $name }}-worker-{{ $poolName }}
  minReplicaCount: {{ int $pool.minReplicas }}
  maxReplicaCount: {{ int $pool.maxReplicas }}
  pollingInterval: {{ int $.Values.autoscaling.pollingSeconds }}
  cooldownPeriod: {{ int $.Values.autoscaling.cooldownSeconds }}
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          stabilizationWindowSeconds: {{ min 3600 $.Values.autoscaling.cooldownSeconds }}
  triggers:
    - type: postgresql
      authenticationRef: {name: {{ $name }}}
      metadata:
        host: {{ $db.host | quote }}
        port: {{ int $db.port | quote }}
        dbName: {{ $db.name | quote }}
        userName: {{ $db.user | quote }}
        sslmode: {{ $db.sslMode | quote }}
        # Running jobs count too, or a busy pool with an empty queue would shrink. Each half has an index.
        query: >-
          select (select count(*) from jobs where state = 'queued' and pool = '{{ $poolName }}')
          + (select count(*) from jobs where state = 'running' and pool = '{{ $poolName }}')
        targetQueryValue: {{ int $pool.slots | quote }}
{{- end }}
{{- end }}
{{- if .Values.autoscaling.preferIdle }}
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ $name }}-worker
  labels: {{- include "solveq.labels" . | nindent 4 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: {{ $name }}-worker
  labels: {{- include "solveq.labels" . | nindent 4 }}
rules:
  - {apiGroups: [""], resources: [pods], verbs: [patch]}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: {{ $name }}-worker
  labels: {{- include "solveq.labels" . | nindent 4 }}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: {{ $name }}-worker}
subjects:
  - {kind: ServiceAccount, name: {{ $name }}-worker, namespace: {{ .Release.Namespace | quote }}}
{{- end }}
{{- end }}

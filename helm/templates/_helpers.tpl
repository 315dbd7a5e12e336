{{/* Short enough for KEDA, which puts "keda-hpa-" before a pool's name and must stay within 63. */}}
{{- define "solveq.name" -}}
{{- ternary .Release.Name (printf "%s-solveq" .Release.Name) (contains "solveq" .Release.Name) | trunc 22 | trimSuffix "-" -}}
{{- end -}}

{{- define "solveq.selector" -}}
app.kubernetes.io/name: solveq
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "solveq.labels" -}}
{{ include "solveq.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end -}}

{{/* A pool's values over the defaults. Takes (list $ pool). A zero must win too, so keys are copied. */}}
{{- define "solveq.pool" -}}
{{- $pool := deepCopy (first .).Values.poolDefaults -}}
{{- range $key, $value := last . }}{{ $_ := set $pool $key $value }}{{ end -}}
{{- toYaml $pool -}}
{{- end -}}

{{- define "solveq.confined" -}}
securityContext:
  readOnlyRootFilesystem: true
  allowPrivilegeEscalation: false
  capabilities: {drop: [ALL]}
{{- end -}}

{{/* What all pods share. Takes (list $ own), where own says where the pod may run. */}}
{{- define "solveq.pod" -}}
{{- $root := first . -}}
automountServiceAccountToken: false
# The variables that Kubernetes makes for a service named solveq-* would look like our settings.
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile: {type: RuntimeDefault}
{{- with $root.Values.images.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- range $key, $value := pick (last .) "nodeSelector" "tolerations" "affinity" }}
{{- if $value }}
{{ $key }}: {{ toJson $value }}
{{- end }}
{{- end }}
{{- end -}}

{{/* One Solveq container. Takes a dict of root, image, command, settings and resources. */}}
{{- define "solveq.container" -}}
{{- $values := .root.Values -}}
{{- $db := $values.database -}}
{{- $serves := ne .command "migrate" -}}
{{- $plugins := and $serves (or $values.plugins.image $values.plugins.volume) -}}
{{- $settings := dict
  "SOLVEQ_DB_URL" (printf "jdbc:postgresql://%s:%d/%s" $db.host (int $db.port) $db.name)
  "SOLVEQ_DB_USER" $db.user
  "SOLVEQ_DB_SSL_MODE" $db.sslMode
  "SOLVEQ_KAFKA_BOOTSTRAP_SERVERS" $values.kafka.bootstrapServers -}}
{{- if $plugins }}{{ $_ := set $settings "SOLVEQ_PLUGINS" "/plugins" }}{{ end -}}
name: {{ .command }}
image: {{ printf "%s:%s" .image (default .root.Chart.AppVersion $values.images.tag) | quote }}
imagePullPolicy: {{ $values.images.pullPolicy }}
args: [{{ .command }}]
env:
  - name: SOLVEQ_DB_PASSWORD
    valueFrom:
      secretKeyRef: {{ toJson $db.passwordSecret }}
  {{- range $name, $value := mergeOverwrite $settings $values.settings .settings }}
  - {name: {{ $name | quote }}, value: {{ $value | quote }}}
  {{- end }}
{{- with $values.settingsSecrets }}
envFrom:
  {{- range . }}
  - secretRef: {name: {{ . | quote }}}
  {{- end }}
{{- end }}
resources: {{ toJson .resources }}
{{ include "solveq.confined" . }}
volumeMounts:
  - {name: tmp, mountPath: /tmp}
  - {name: work, mountPath: /var/lib/solveq}
  {{- if $plugins }}
  - {name: plugins, mountPath: /plugins, readOnly: true}
  {{- end }}
  {{- range $values.volumeMounts }}
  - {{ toJson . }}
  {{- end }}
{{- if $serves }}
ports:
  - {name: http, containerPort: 8080}
startupProbe:
  httpGet: {path: /q/health/live, port: http}
  periodSeconds: 2
  failureThreshold: 90
# Patient, because solvers can keep every core busy.
livenessProbe:
  httpGet: {path: /q/health/live, port: http}
  timeoutSeconds: 10
  periodSeconds: 20
  failureThreshold: 6
readinessProbe:
  httpGet: {path: /q/health/ready, port: http}
  timeoutSeconds: 10
  periodSeconds: 5
{{- end }}
{{- end -}}

{{- define "solveq.volumes" -}}
- {name: tmp, emptyDir: {}}
- {name: work, emptyDir: {}}
{{- range .Values.volumes }}
- {{ toJson . }}
{{- end }}
{{- end -}}

{{- define "solveq.pluginVolume" -}}
{{- if and .Values.plugins.image .Values.plugins.volume }}
{{- fail "set plugins.image or plugins.volume, not both" }}
{{- else if .Values.plugins.image -}}
- {name: plugins, emptyDir: {}}
{{- else if .Values.plugins.volume -}}
- {{ merge (dict "name" "plugins") .Values.plugins.volume | toJson }}
{{- end }}
{{- end -}}

{{- define "solveq.pluginCopy" -}}
{{- with .Values.plugins.image -}}
initContainers:
  - name: plugins
    image: {{ . | quote }}
    command: [cp, -R, {{ printf "%s/." $.Values.plugins.path | quote }}, /copied]
    volumeMounts:
      - {name: plugins, mountPath: /copied}
    {{- include "solveq.confined" $ | nindent 4 }}
{{- end }}
{{- end -}}

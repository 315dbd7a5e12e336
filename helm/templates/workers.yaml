{{- $marks := and .Values.autoscaling.enabled .Values.autoscaling.preferIdle }}
{{- range $poolName, $given := .Values.pools }}
{{- if kindIs "map" $given }}
{{- $pool := include "solveq.pool" (list $ $given) | fromYaml }}
{{- $settings := merge (dict "SOLVEQ_POOL" $poolName "SOLVEQ_SLOTS" (int $pool.slots) "SOLVEQ_DRAIN_SECONDS" (int $pool.drainSeconds | toString)) $pool.settings }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "solveq.name" $ }}-worker-{{ $poolName }}
  labels: {{- include "solveq.labels" $ | nindent 4 }}
spec:
  {{- if not $.Values.autoscaling.enabled }}
  replicas: {{ int $pool.replicas }}
  {{- end }}
  selector:
    matchLabels: {{- include "solveq.selector" $ | nindent 6 }}
      app.kubernetes.io/component: worker
      solveq.io/pool: {{ $poolName | quote }}
  template:
    metadata:
      labels: {{- include "solveq.labels" $ | nindent 8 }}
        app.kubernetes.io/component: worker
        solveq.io/pool: {{ $poolName | quote }}
      annotations: {{ toJson $pool.podAnnotations }}
    spec:
      # The drain, and then time to stop the solvers and hand their jobs back.
      terminationGracePeriodSeconds: {{ add $pool.drainSeconds 30 }}
      {{- include "solveq.pod" (list $ $pool) | nindent 6 }}
      {{- include "solveq.pluginCopy" $ | nindent 6 }}
      {{- if $marks }}
      serviceAccountName: {{ include "solveq.name" $ }}-worker
      {{- end }}
      containers:
        - {{- include "solveq.container" (dict "root" $ "image" $.Values.images.worker "command" "worker" "settings" $settings "resources" $pool.resources) | nindent 10 }}
        {{- if $marks }}
        - name: mark-busy
          image: {{ $.Values.autoscaling.sidecarImage | quote }}
          command: [sh, -c, {{ $.Files.Get "files/mark-busy.sh" | toJson }}]
          env:
            - {name: POD, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
            - {name: POD_URL, value: "https://kubernetes.default.svc/api/v1/namespaces/{{ $.Release.Namespace }}/pods/$(POD)"}
            - {name: HEALTH_URL, value: "http://127.0.0.1:8080/q/health/ready"}
            - {name: ACCOUNT, value: /account}
          resources:
            requests: {cpu: 10m, memory: 16Mi}
            limits: {memory: 64Mi}
          # Only this container has the token, so no model's code can read it.
          volumeMounts:
            - {name: account, mountPath: /account, readOnly: true}
          {{- include "solveq.confined" $ | nindent 10 }}
        {{- end }}
      volumes:
        {{- include "solveq.volumes" $ | nindent 8 }}
        {{- include "solveq.pluginVolume" $ | nindent 8 }}
        {{- if $marks }}
        - name: account
          projected:
            sources:
              - serviceAccountToken: {path: token}
              - configMap: {name: kube-root-ca.crt}
        {{- end }}
{{- end }}
{{- end }}

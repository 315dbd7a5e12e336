{{- if .Values.networkPolicy.enabled }}
{{- $name := include "solveq.name" . }}
{{- $policy := .Values.networkPolicy }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $name }}
  labels: {{- include "solveq.labels" . | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- include "solveq.selector" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
  {{- with $policy.metricsFrom }}
  ingress:
    - {from: {{ toJson . }}, ports: [{port: http}]}
  {{- end }}
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    {{- range $policy.egress }}
    - {{ toJson . }}
    {{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $name }}-api
  labels: {{- include "solveq.labels" . | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- include "solveq.selector" . | nindent 6 }}
      app.kubernetes.io/component: api
  policyTypes: [Ingress, Egress]
  ingress:
    - {from: {{ toJson $policy.apiFrom }}, ports: [{port: http}]}
  egress: {{ toJson $policy.apiEgress }}
{{- end }}

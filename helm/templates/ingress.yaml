{{- if .Values.ingress.enabled }}
{{- $name := printf "%s-api" (include "solveq.name" .) }}
{{- $closed := printf "%s-closed" (include "solveq.name" .) }}
{{- $host := required "ingress.host must be set when ingress.enabled is" .Values.ingress.host }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ $name }}
  labels: {{- include "solveq.labels" . | nindent 4 }}
  annotations: {{ toJson .Values.ingress.annotations }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . | quote }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {hosts: [{{ $host | quote }}], secretName: {{ . | quote }}}
  {{- end }}
  rules:
    - host: {{ $host | quote }}
      http:
        paths:
          {{- range list (list "/q/openapi" $name) (list "/q" $closed) (list "/" $name) }}
          - path: {{ first . }}
            pathType: Prefix
            backend:
              service: {name: {{ last . }}, port: {name: http}}
          {{- end }}
---
# Health and metrics need no key. An ingress cannot refuse a path, so they lead to a service with no pods.
apiVersion: v1
kind: Service
metadata:
  name: {{ $closed }}
  labels: {{- include "solveq.labels" . | nindent 4 }}
spec:
  ports:
    - {name: http, port: 80}
{{- end }}

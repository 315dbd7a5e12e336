# Prometheus rules. Scrape /q/metrics on every API replica and every worker.
groups:
  - name: solveq
    rules:
      - alert: SolveqPoolHasNoWorker
        expr: max by (pool) (solveq_pool_queued) > 0 and max by (pool) (solveq_pool_workers) == 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: Jobs wait in pool {{ $labels.pool }}, which has no live worker.
      - alert: SolveqJobsWaitLong
        expr: max by (pool) (solveq_pool_oldest_queued_seconds) > 1800
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A job has waited over 30 minutes in pool {{ $labels.pool }}. Read its waiting_reason.
      - alert: SolveqAttemptsAreLost
        expr: sum by (pool, outcome) (increase(solveq_attempts_total{outcome=~"crashed|lease_lost"}[15m])) > 3
        labels: {severity: warning}
        annotations:
          summary: Attempts in pool {{ $labels.pool }} keep ending as {{ $labels.outcome }}.
      - alert: SolveqSolutionsFailTheirCheck
        expr: sum by (pool) (increase(solveq_failed_checks_total[1h])) > 0
        labels: {severity: info}
        annotations:
          summary: A solver in pool {{ $labels.pool }} gave solutions that failed the check. None was shown.
      - alert: SolveqJobsFail
        expr: sum by (pool) (increase(solveq_jobs_ended_total{termination="error"}[15m])) > 5
        labels: {severity: warning}
        annotations:
          summary: Jobs in pool {{ $labels.pool }} keep failing. List them with state=failed.

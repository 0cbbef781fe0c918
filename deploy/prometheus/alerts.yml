# Each has an entry in the runbook of docs/operators/operations.md. After a change, run scripts/generate-rules.
groups:
  - name: pierwise
    rules:
      - alert: PierwiseServiceDown
        expr: count(count by (service) (up{job="pierwise"} == 1)) < 5 or absent(up{job="pierwise"} == 1)
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: A service has no replica that answers.
      - alert: PierwiseDatabaseDown
        expr: min(pierwise_database_up) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A service cannot reach the database.
      - alert: PierwiseNoRayWorkers
        expr: max(pierwise_queue_cases) > 0 and max(pierwise_ray_cpus) == 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: Cases are waiting, and Ray has no CPUs.
      - alert: PierwiseQueueStalled
        expr: max(pierwise_queue_parts) > 0 and sum(increase(pierwise_cases_total[15m])) == 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: Work is waiting, and no case has been checked for a quarter of an hour.
      - alert: PierwiseAssessmentFailed
        expr: sum(increase(pierwise_assessments_total{state="failed"}[1h])) > 0
        labels: {severity: critical}
        annotations:
          summary: An assessment was given up for a fault in Pierwise.
      - alert: PierwiseCallsFailing
        expr: >-
          sum(rate(pierwise_rpcs_total{code=~"INTERNAL|UNKNOWN|UNAVAILABLE"}[5m]))
          > 0.05 * sum(rate(pierwise_rpcs_total[5m]))
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: More than 5 % of calls fail through no fault of their callers.
      - alert: PierwiseWorkersCrashing
        expr: sum(increase(pierwise_worker_crashes_total[30m])) > 5
        labels: {severity: warning}
        annotations:
          summary: Ray tasks keep crashing.
      - alert: PierwiseCasesNotConverging
        expr: sum(increase(pierwise_cases_total{outcome="not_converged"}[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: Some cases have no answer, so their structures cannot pass.
      - alert: PierwiseDamagedObjects
        expr: sum(increase(pierwise_damaged_records_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: Stored responses were found missing or damaged.
      - alert: PierwiseScheduleLate
        expr: max(pierwise_schedule_lag_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A schedule is more than an hour overdue.
      - alert: PierwiseScheduleRefused
        expr: sum(increase(pierwise_schedule_runs_total{result="refused"}[1d])) > 0
        labels: {severity: warning}
        annotations:
          summary: A scheduled run assessed nothing.
      - alert: PierwiseWebhooksUndelivered
        expr: max(pierwise_webhook_oldest_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: An event has been undelivered for more than an hour.

# For `promtool test rules`. In each, all is well for an hour, and then it is not.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="pierwise",service="gateway"}', values: 1x120}
      - {series: 'up{job="pierwise",service="inventory"}', values: 1x120}
      - {series: 'up{job="pierwise",service="assessments"}', values: 1x120}
      - {series: 'up{job="pierwise",service="checker"}', values: 1x60 0x60}
      - {series: 'up{job="pierwise",service="scheduler"}', values: 1x120}
      - {series: 'up{job="pierwise",service="gateway",instance="second"}', values: 0x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseServiceDown"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseServiceDown"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_database_up{service="gateway"}', values: 1x30 0 1x29 0x60}
      - {series: 'pierwise_database_up{service="checker"}', values: 1x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseDatabaseDown"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseDatabaseDown"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_queue_cases', values: 0x60 50x60}
      - {series: 'pierwise_ray_cpus', values: 0x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseNoRayWorkers"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseNoRayWorkers"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_queue_parts', values: 9x120}
      - {series: 'pierwise_cases_total{outcome="completed"}', values: 0+10x60 600x60}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseQueueStalled"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseQueueStalled"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_assessments_total{state="failed"}', values: 0x70 1x50}
      - {series: 'pierwise_assessments_total{state="succeeded"}', values: 0+1x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseAssessmentFailed"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseAssessmentFailed"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_rpcs_total{code="OK"}', values: 0+100x120}
      - {series: 'pierwise_rpcs_total{code="NOT_FOUND"}', values: 0+100x120}
      - {series: 'pierwise_rpcs_total{code="UNAVAILABLE"}', values: 0+1x60 60+50x60}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseCallsFailing"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseCallsFailing"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_worker_crashes_total', values: 0x40 1x20 1+1x60}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseWorkersCrashing"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseWorkersCrashing"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_cases_total{outcome="not_converged"}', values: 0x70 1x50}
      - {series: 'pierwise_cases_total{outcome="collapsed"}', values: 0+1x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseCasesNotConverging"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseCasesNotConverging"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_damaged_records_total', values: 0x70 3x50}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseDamagedObjects"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseDamagedObjects"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_schedule_lag_seconds', values: 0+60x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseScheduleLate"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseScheduleLate"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_schedule_runs_total{result="refused"}', values: 0x70 1x50}
      - {series: 'pierwise_schedule_runs_total{result="started"}', values: 0+1x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseScheduleRefused"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseScheduleRefused"})'
        exp_samples: [{value: 1}]
  - interval: 1m
    input_series:
      - {series: 'pierwise_webhook_oldest_seconds', values: 0+60x120}
    promql_expr_test:
      - {eval_time: 59m, expr: 'ALERTS{alertstate="firing",alertname="PierwiseWebhooksUndelivered"}', exp_samples: []}
      - eval_time: 110m
        expr: 'count(ALERTS{alertstate="firing",alertname="PierwiseWebhooksUndelivered"})'
        exp_samples: [{value: 1}]

# promtool test rules rules.test.yml
rule_files: [rules.yml]
evaluation_interval: 1m

tests:
  - name: a busy, healthy cluster raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="tilewright",instance="a"}', values: 1x30}
      - {series: 'tilewright_queue_depth{topic="candidates"}', values: 8x30}
      - {series: 'tilewright_event_seconds_count{role="solver",topic="candidates"}', values: 0+60x30}
      - {series: 'tilewright_dead_letters_total{role="solver",topic="candidates"}', values: 2x30}
      - {series: 'tilewright_consumer_lag{role="curator",topic="proven"}', values: 5x30}
      - {series: tilewright_outbox_events, values: 3x10 500 3x19}
      - {series: 'tilewright_http_seconds_count{status="200"}', values: 0+100x30}
      - {series: 'tilewright_http_seconds_count{status="503"}', values: 0+1x30}
      - {series: tilewright_review_oldest_seconds, values: 3600x30}
    promql_expr_test:
      - {expr: "count_over_time(ALERTS{alertstate='firing'}[30m])", eval_time: 30m, exp_samples: []}

  - name: each fault raises its alert
    interval: 1m
    input_series:
      - {series: 'up{job="tilewright",instance="a"}', values: 0x30}
      - {series: 'tilewright_queue_depth{topic="candidates"}', values: 8x30}
      - {series: 'tilewright_dead_letters_total{role="solver",topic="candidates"}', values: 0x14 1x15}
      - {series: 'tilewright_consumer_lag{role="curator",topic="proven"}', values: 5000x30}
      - {series: tilewright_outbox_events, values: 500x30}
      - {series: 'tilewright_http_seconds_count{status="200"}', values: 0+100x30}
      - {series: 'tilewright_http_seconds_count{status="503"}', values: 0+50x30}
      - {series: tilewright_review_oldest_seconds, values: 300000x30}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="TilewrightProcessDown"}', value: 1}
          - {labels: '{alertname="TilewrightDeadLetters"}', value: 1}
          - {labels: '{alertname="TilewrightWorkStalled"}', value: 1}
          - {labels: '{alertname="TilewrightRoleBehind"}', value: 1}
          - {labels: '{alertname="TilewrightOutboxStuck"}', value: 1}
          - {labels: '{alertname="TilewrightApiErrors"}', value: 1}
          - {labels: '{alertname="TilewrightReviewsWaiting"}', value: 1}

  - name: a planner that has lost Kafka is noticed
    interval: 1m
    input_series:
      - {series: tilewright_outbox_events, values: 0x10}
    alert_rule_test:
      - alertname: TilewrightBacklogsUnknown
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No planner is running, or it cannot reach Kafka or the database."}

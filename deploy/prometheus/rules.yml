# Every planner reports the same backlogs, so those are taken with max, not sum.
groups:
  - name: tilewright
    rules:
      - alert: TilewrightProcessDown
        expr: up{job="tilewright"} == 0
        for: 2m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.instance }} does not answer."}

      - alert: TilewrightBacklogsUnknown
        expr: absent(tilewright_queue_depth) or absent(tilewright_outbox_events)
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "No planner is running, or it cannot reach Kafka or the database."}

      - alert: TilewrightDeadLetters
        expr: sum by (role, topic) (increase(tilewright_dead_letters_total[10m])) > 0
        labels: {severity: warning}
        annotations: {summary: "The {{ $labels.role }} gave up on a record. See `tilewright dead-letters list`."}

      - alert: TilewrightWorkStalled
        expr: >-
          max by (topic) (tilewright_queue_depth) > 0
          unless sum by (topic) (rate(tilewright_event_seconds_count[5m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "Work waits in {{ $labels.topic }}, and no worker finishes any."}

      - alert: TilewrightRoleBehind
        expr: max by (role, topic) (tilewright_consumer_lag) > 1000
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "The {{ $labels.role }} is far behind on {{ $labels.topic }}."}

      - alert: TilewrightOutboxStuck
        expr: max(min_over_time(tilewright_outbox_events[5m])) > 100
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "Events wait in the database, and Kafka does not take them."}

      - alert: TilewrightApiErrors
        expr: >-
          sum(rate(tilewright_http_seconds_count{status=~"5.."}[5m]))
          / sum(rate(tilewright_http_seconds_count[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "More than one request in twenty fails."}

      - alert: TilewrightReviewsWaiting
        expr: max(tilewright_review_oldest_seconds) > 3 * 24 * 3600
        labels: {severity: info}
        annotations: {summary: "A level has waited three days for a reviewer."}

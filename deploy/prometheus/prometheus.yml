global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [rules.yml]

scrape_configs:
  # The rules and the dashboard expect this job's name.
  - job_name: tilewright
    dns_sd_configs:
      - {names: [api, worker], type: A, port: 8080}

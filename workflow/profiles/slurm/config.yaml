# `cohortflow run --profile slurm`. The account and partition are set in config/config.yaml.
# The rules group their short jobs, and ask for the memory and time that each was measured to need.
executor: slurm
# The most jobs in the queue at once, and the cores that each asks for.
jobs: 20
cores: 1
# Each further attempt asks for twice the memory and time.
retries: 2
# Seconds for a network file system to show what another host wrote.
latency-wait: 60
# A failed group must not take the outputs of its finished jobs with it. Receipts say which are whole.
keep-incomplete: true
slurm-logdir: logs/slurm
slurm-keep-successful-logs: true
slurm-init-seconds-before-status-checks: 10

# Rules hand their work to cohortflow's own processes, so Snakemake need not restart for each job.
force-use-threads: true
# The default scheduler calls an external solver for every choice, which takes longer than a job.
scheduler: greedy
# Without `input`: a job that is up to date drops the inputs that only hold it back.
rerun-triggers: [mtime, params, code, software-env]

# The default scheduler calls an external solver for every choice, which takes longer than a job.
scheduler: greedy
# All but source-cache, which Snakemake would keep in the user's home folder.
shared-fs-usage: [persistence, input-output, software-deployment, sources, storage-local-copies]

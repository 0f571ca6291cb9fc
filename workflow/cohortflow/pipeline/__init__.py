"""The plan of jobs behind the Snakemake rules: what each needs, and whether it is up to date."""

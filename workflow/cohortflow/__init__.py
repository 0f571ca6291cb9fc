"""Population projections and their reports, as an auditable Snakemake pipeline."""

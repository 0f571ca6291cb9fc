# raw/ + config/  ->  ingest  ->  rates  ->  project  ->  render  ->  results/
#                                                  \->  audit
#
# workflow/rules/ingest.smk    files as people save them, to checked, tidy Parquet
# workflow/rules/rates.smk     base population, life tables, fertility, migration, marriage, divorce
# workflow/rules/project.smk   stocks and events by year
# workflow/rules/render.smk    numbered tables and figures, and the report
# workflow/rules/audit.smk     validation against the print, and the manifest


include: "workflow/rules/pipeline.smk"


rule all:
    """Build every study of config/config.yaml, or what `cohortflow run` asked for."""
    default_target: True
    input:
        pipeline.targets(),

# Reads raw/. Writes checked, tidy Parquet to intermediate/<study>/inputs and cells.


rule ingest:
    """Check one raw file and save it as tidy Parquet."""
    input:
        pipeline.inputs("ingest"),
    output:
        "intermediate/{study}/inputs/{file}.parquet",
    log:
        "intermediate/{study}/logs/ingest.{file}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule ingest_cells:
    """Check the history or the printed results, and save them as one table of cells."""
    input:
        pipeline.inputs("ingest_cells"),
    output:
        "intermediate/{study}/cells/{folder}.parquet",
    log:
        "intermediate/{study}/logs/ingest_cells.{folder}.log",
    run:
        pipeline.run(rule, wildcards, log)

# Reads rates, projections, history and the report's list. Writes the numbered tables and figures.


rule tabulate:
    """Work out every cell of the tables and figures."""
    input:
        pipeline.inputs("tabulate"),
    output:
        directory("intermediate/{study}/tabulated"),
    log:
        "intermediate/{study}/logs/tabulate.log",
    run:
        pipeline.run(rule, wildcards, log)


rule tables:
    """Write each numbered table as Parquet and PNG."""
    input:
        pipeline.inputs("tables"),
    output:
        directory("results/{study}/tables"),
    log:
        "intermediate/{study}/logs/tables.log",
    run:
        pipeline.run(rule, wildcards, log)


rule figures:
    """Draw each numbered figure, and save its data."""
    input:
        pipeline.inputs("figures"),
    output:
        directory("results/{study}/figures"),
        directory("intermediate/{study}/drawings"),
    log:
        "intermediate/{study}/logs/figures.log",
    run:
        pipeline.run(rule, wildcards, log)

# Reads a scenario's rates. Writes its stocks and events, then results/<study>/ for all scenarios.


rule project:
    """Project one scenario."""
    input:
        pipeline.inputs("project"),
    output:
        directory("intermediate/{study}/projection/{scenario}"),
    log:
        "intermediate/{study}/logs/project.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule variation:
    """Settle how each component varies: as set, or as fitted to the history."""
    input:
        pipeline.inputs("variation"),
    output:
        directory("intermediate/{study}/uncertainty/variation/{scenario}"),
    log:
        "intermediate/{study}/logs/variation.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule sample:
    """Run one chunk of a scenario's random paths."""
    input:
        pipeline.inputs("sample"),
    output:
        directory("intermediate/{study}/uncertainty/paths/{chunk}"),
    log:
        "intermediate/{study}/logs/sample.{chunk}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule quantiles:
    """Reduce a scenario's random paths to quantiles."""
    input:
        pipeline.inputs("quantiles"),
    output:
        directory("intermediate/{study}/uncertainty/quantiles/{scenario}"),
    log:
        "intermediate/{study}/logs/quantiles.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule collect:
    """Join the scenarios into one result file."""
    input:
        pipeline.inputs("collect"),
    output:
        "results/{study}/{result,population|events|life_tables|couples|trends|uncertainty}.parquet",
    log:
        "intermediate/{study}/logs/collect.{result}.log",
    run:
        pipeline.run(rule, wildcards, log)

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


rule collect:
    """Join the scenarios into one result file."""
    input:
        pipeline.inputs("collect"),
    output:
        "results/{study}/{result,population|events|life_tables|couples|trends}.parquet",
    log:
        "intermediate/{study}/logs/collect.{result}.log",
    run:
        pipeline.run(rule, wildcards, log)

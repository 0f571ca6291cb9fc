# Reads the results and the printed values. Writes the validation and the manifest.


rule validate:
    """Compare every printed result with the computed one."""
    input:
        pipeline.inputs("validate"),
    output:
        "results/{study}/validation.parquet",
    log:
        "intermediate/{study}/logs/validate.log",
    run:
        pipeline.run(rule, wildcards, log)


rule accept:
    """Fail the build if a printed result is missed by more than its tolerance."""
    input:
        pipeline.inputs("accept"),
    output:
        "intermediate/{study}/agreement.txt",
    log:
        "intermediate/{study}/logs/accept.log",
    run:
        pipeline.run(rule, wildcards, log)


rule manifest:
    """Record checksums of inputs, code and results, with the settings and versions."""
    input:
        pipeline.inputs("manifest"),
    output:
        "results/{study}/manifest.json",
    log:
        "intermediate/{study}/logs/manifest.log",
    run:
        pipeline.run(rule, wildcards, log)

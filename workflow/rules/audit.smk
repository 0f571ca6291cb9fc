# Reads the results and the printed values. Writes the validation, the DAG and the manifest.


rule validate:
    """Compare every printed result with the computed one."""
    input:
        pipeline.inputs("validate"),
    output:
        report(
            "results/{study}/validation.parquet",
            caption="captions/validation.rst",
            category="{study}",
            subcategory="Audit",
        ),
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


rule draw_dag:
    """Draw the study's jobs and what each needs."""
    input:
        pipeline.inputs("draw_dag"),
    output:
        report(
            "results/{study}/dag.svg",
            caption="captions/dag.rst",
            category="{study}",
            subcategory="Audit",
        ),
    log:
        "intermediate/{study}/logs/draw_dag.log",
    run:
        pipeline.run(rule, wildcards, log)


rule manifest:
    """Record checksums of inputs, code and results, with the settings and versions."""
    input:
        pipeline.inputs("manifest"),
    output:
        report(
            "results/{study}/manifest.json",
            caption="captions/manifest.rst",
            category="{study}",
            subcategory="Audit",
        ),
        directory("intermediate/{study}/as_built"),
    log:
        "intermediate/{study}/logs/manifest.log",
    run:
        pipeline.run(rule, wildcards, log)

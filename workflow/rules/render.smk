# Reads rates, projections, history and the report's list. Writes tables, figures and the report.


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
        report(
            directory("results/{study}/tables"),
            caption="captions/table.rst",
            category="{study}",
            subcategory="Tables",
            patterns=["table_{number}.png"],
            labels=pipeline.exhibit_labels("tables"),
        ),
    log:
        "intermediate/{study}/logs/tables.log",
    run:
        pipeline.run(rule, wildcards, log)


rule figures:
    """Draw each numbered figure, and save its data."""
    input:
        pipeline.inputs("figures"),
    output:
        report(
            directory("results/{study}/figures"),
            caption="captions/figure.rst",
            category="{study}",
            subcategory="Figures",
            patterns=["figure_{number}.png"],
            labels=pipeline.exhibit_labels("figures"),
        ),
        directory("intermediate/{study}/drawings"),
    log:
        "intermediate/{study}/logs/figures.log",
    run:
        pipeline.run(rule, wildcards, log)


rule annotate:
    """Gather the assumptions in force, the agreement with the print and each table's sources."""
    input:
        pipeline.inputs("annotate"),
    output:
        "intermediate/{study}/context.json",
    log:
        "intermediate/{study}/logs/annotate.log",
    run:
        pipeline.run(rule, wildcards, log)


rule report_pdf:
    """Typeset the whole report."""
    input:
        pipeline.inputs("report_pdf"),
    output:
        report(
            "results/{study}/report.pdf",
            caption="captions/report.rst",
            category="{study}",
            subcategory="Report",
        ),
    log:
        "intermediate/{study}/logs/report_pdf.log",
    run:
        pipeline.run(rule, wildcards, log)


rule report_page:
    """Write the whole report as one web page."""
    input:
        pipeline.inputs("report_page"),
    output:
        "results/{study}/report.html",
    log:
        "intermediate/{study}/logs/report_page.log",
    run:
        pipeline.run(rule, wildcards, log)


rule workbook:
    """Write the tables as a workbook."""
    input:
        pipeline.inputs("workbook"),
    output:
        report(
            "results/{study}/tables.xlsx",
            caption="captions/workbook.rst",
            category="{study}",
            subcategory="Report",
        ),
    log:
        "intermediate/{study}/logs/workbook.log",
    run:
        pipeline.run(rule, wildcards, log)


rule index:
    """Link the studies' reports."""
    input:
        pipeline.inputs("index"),
    output:
        "results/index.html",
    log:
        "intermediate/logs/index.log",
    localrule: True
    run:
        pipeline.run(rule, wildcards, log)

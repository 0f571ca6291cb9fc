# The whole workflow. A project's Snakefile includes this file.

from cohortflow.pipeline.glue import Pipeline

pipeline = Pipeline(workflow, config.get("request"))


report: "captions/workflow.rst"


wildcard_constraints:
    study="[^/]+",
    scenario="[^/]+",


include: "ingest.smk"
include: "rates.smk"
include: "project.smk"
include: "render.smk"
include: "audit.smk"


onsuccess:
    pipeline.finish()

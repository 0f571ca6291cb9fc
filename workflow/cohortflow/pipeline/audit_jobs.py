"""The jobs that compare a study with its print, and record what was built."""

from collections.abc import Sequence

from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.measure_jobs import Answering
from cohortflow.pipeline.published import changed_scenarios
from cohortflow.settings.document import Document
from cohortflow.settings.tolerances import Tolerances


def validation_jobs(data: DataJobs, answers: Answering) -> list[Job]:
    """Return the comparison and its verdict, or nothing for a study with no printed results."""
    study, printed = data.study, data.cells("printed")
    if not printed.files:
        return []
    document = Document.load(data.root, f"raw/{study.name}/printed/tolerances.yaml")
    settings = answers.settings | {
        "tolerances": document.check(Tolerances, document.data).model_dump(mode="json"),
        "changed": changed_scenarios(data.root, study),
    }
    output = f"{data.published}/validation.parquet"
    validation = Job(
        "validate", study.name, "", [output], settings, needs=[*answers.needs, printed]
    )
    # A job of its own, because Snakemake deletes the outputs of one that fails.
    verdict = Job("accept", study.name, "", [f"{data.work}/agreement.txt"], needs=[validation])
    return [validation, verdict]


def manifest_job(data: DataJobs, results: Sequence[Job], overrides: Sequence[str]) -> Job:
    settings = {"resolved": data.study.resolved(), "overrides": list(overrides)}
    output = f"{data.published}/manifest.json"
    return Job("manifest", data.study.name, "", [output], settings, needs=results)

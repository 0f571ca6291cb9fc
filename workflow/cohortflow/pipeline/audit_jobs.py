"""The jobs that compare a study with its print, and record what was built."""

from collections.abc import Sequence
from dataclasses import asdict

from cohortflow import checksums
from cohortflow.audit.manifest import as_built_folder, manifest_file
from cohortflow.audit.sources import sources_file, sources_of
from cohortflow.pipeline.code import installed_versions
from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.job import Job, ancestry
from cohortflow.pipeline.measure_jobs import Answering
from cohortflow.pipeline.published import changed_scenarios, record_file
from cohortflow.settings.document import Document
from cohortflow.settings.project import PROJECT_FILE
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


def dag_job(data: DataJobs, results: Sequence[Job]) -> Job:
    def labels(job: Job) -> list[str]:
        published = [output for output in job.outputs if output.startswith("results/")]
        return published or list(job.files) or [job.name] * bool(job.name)

    graph = {
        job.id: {
            "rule": job.rule,
            "labels": labels(job),
            "needs": [earlier.id for earlier in (*job.needs, *job.after)],
        }
        for job in ancestry(results)
    }
    output = f"{data.published}/dag.svg"
    return Job("draw_dag", data.study.name, "", [output], {"graph": graph}, after=[data.checked])


def settings_files(study: str) -> list[str]:
    return [PROJECT_FILE, f"config/studies/{study}.yaml"]


def manifest_job(data: DataJobs, results: Sequence[Job], overrides: Sequence[str]) -> Job:
    root, study = data.root, data.study.name
    inputs = sorted({file for job in ancestry(results) for file in job.files})
    documents = {
        f"config/reports/{study}.yaml",
        f"raw/{study}/printed/tolerances.yaml",
        record_file(study),
        *map(sources_file, inputs),
    }
    settings = {
        "resolved": data.study.resolved(),
        "overrides": list(overrides),
        "settings_files": settings_files(study),
        "documents": {
            file: checksums.of_data(repr(Document.load(root, file).data))
            for file in sorted(documents)
            if (root / file).is_file()
        },
        "sources": {
            file: {key: value for key, value in asdict(source).items() if value}
            for file, source in sources_of(root, inputs).items()
        },
        "tools": {name: installed_versions().get(name, "") for name in ("cohortflow", "snakemake")},
    }
    outputs = [manifest_file(study), as_built_folder(study)]
    return Job("manifest", study, "", outputs, settings, needs=results)

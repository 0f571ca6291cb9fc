"""The jobs that make a study's tables, figures and report, and the index of studies."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from cohortflow.audit.sources import sources_file
from cohortflow.errors import InputError
from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.job import Job, ancestry, file_checksums
from cohortflow.pipeline.measure_jobs import Answering
from cohortflow.settings.document import Document
from cohortflow.settings.files import SignedFile
from cohortflow.settings.report import Report


def report_jobs(data: DataJobs, answers: Answering, validation: Sequence[Job]) -> list[Job]:
    """Return the jobs whose outputs are results. A study with no report's list has none."""
    study, file = data.study.name, f"config/reports/{data.study.name}.yaml"
    if not (data.root / file).is_file():
        return []
    document = Document.load(data.root, file)
    document.check(Report, document.data)
    # A report may reprint raw files that the projection does not use.
    known = answers.settings["inputs"]
    reprinted = {
        path: data.ingest(SignedFile(file=path))
        for path in _raw_paths(document.data)
        if path not in known
    }
    inputs = known | {path: job.name for path, job in reprinted.items()}
    paths = {job.name: data.study.scenarios[job.name].uncertainty.paths for job in data.quantiles}
    tabulated = Job(
        "tabulate",
        study,
        "",
        [f"{data.work}/tabulated"],
        answers.settings | {"inputs": inputs, "report": document.data, "paths": paths},
        needs=[*answers.needs, *reprinted.values()],
    )
    tables = Job("tables", study, "", [f"{data.published}/tables"], needs=[tabulated])
    figures = Job(
        "figures",
        study,
        "",
        [f"{data.published}/figures", f"{data.work}/drawings"],
        needs=[tabulated],
    )
    compared = [job for job in validation if job.rule == "validate"]
    parts = [tabulated, figures, _annotation(data, tabulated, compared)]
    return [
        tables,
        figures,
        Job("report_pdf", study, "", [f"{data.published}/report.pdf"], needs=parts),
        Job("report_page", study, "", [f"{data.published}/report.html"], needs=parts),
        Job("workbook", study, "", [f"{data.published}/tables.xlsx"], needs=[tabulated]),
    ]


def _annotation(data: DataJobs, tabulated: Job, compared: Sequence[Job]) -> Job:
    study = data.study
    settings = {
        "frame": data.frame,
        "citation": study.outline.citation,
        "scenarios": {
            name: assumed.model_dump(mode="json", exclude_defaults=True)
            for name, assumed in study.scenarios.items()
        },
    }
    sources = sorted({sources_file(file) for job in ancestry([tabulated]) for file in job.files})
    files = {file: known for file, known in file_checksums(data.root, sources).items() if known}
    output = f"{data.work}/context.json"
    return Job("annotate", study.name, "", [output], settings, files, [tabulated, *compared])


def index_job(root: Path, planned: Mapping[str, Sequence[Job]]) -> list[Job]:
    """Return the job that links the reports planned now or built earlier, if there are any."""
    pages = [job for jobs in planned.values() for job in jobs if job.rule == "report_page"]
    built = {path.parent.name for path in root.glob("results/*/report.html")} - set(planned)
    studies = {}
    for name in sorted(built | {job.study for job in pages}):
        # Another study's broken or deleted settings must not stop this run.
        with suppress(InputError):
            outline = Document.load(root, f"config/studies/{name}.yaml").data
            studies[name] = {key: str(outline.get(key) or "") for key in ("title", "citation")}
    job = Job("index", "", "", ["results/index.html"], {"studies": studies}, after=pages)
    return [job] if studies else []


def _raw_paths(value: object) -> Iterator[str]:
    if isinstance(value, str) and re.fullmatch(r"raw/[^\n]+\.\w+", value):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _raw_paths(item)

"""The jobs that make a study's numbered tables and figures."""

import re
from collections.abc import Iterator

from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.measure_jobs import Answering
from cohortflow.settings.document import Document
from cohortflow.settings.files import SignedFile
from cohortflow.settings.report import Report


def report_jobs(data: DataJobs, answers: Answering) -> list[Job]:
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
    tabulated = Job(
        "tabulate",
        study,
        "",
        [f"{data.work}/tabulated"],
        answers.settings | {"inputs": inputs, "report": document.data},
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
    return [tables, figures]


def _raw_paths(value: object) -> Iterator[str]:
    if isinstance(value, str) and re.fullmatch(r"raw/[^\n]+\.\w+", value):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _raw_paths(item)

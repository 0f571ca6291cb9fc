"""Runs one job in this process, so that its outputs appear whole or not at all."""

import importlib
import shutil
from dataclasses import asdict
from pathlib import Path
from typing import Any

from cohortflow import receipts
from cohortflow.errors import refuse
from cohortflow.jobs.task import Task
from cohortflow.pipeline.job import file_checksums


def execute(root: Path, job: dict[str, Any]) -> receipts.Receipt:
    """Run a job given as `Job.as_data()`, and return the receipt that it leaves."""
    finals = [root / output for output in job["outputs"]]
    partials = [path.with_name(f".partial.{path.name}") for path in finals]
    receipts.discard(root, job["study"], job["id"])
    task = Task(
        root, job["study"], job["name"], job["settings"], list(job["files"]), job["needs"], partials
    )
    try:
        for path in partials:
            _remove(path)
            path.parent.mkdir(parents=True, exist_ok=True)
        importlib.import_module(f"cohortflow.jobs.{job['rule']}").run(task)
        for file, checksum in file_checksums(root, task.files).items():
            if checksum != job["files"][file]:
                raise refuse("the file changed during the run", "Run again.", file=file)
        for partial, final in zip(partials, finals, strict=True):
            _remove(final)
            partial.replace(final)
    finally:
        for path in partials:
            _remove(path)
    receipt = (
        job | asdict(task.notes) | {"written": receipts.describe_outputs(root, job["outputs"])}
    )
    receipts.write(root, receipt)
    return receipt


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)

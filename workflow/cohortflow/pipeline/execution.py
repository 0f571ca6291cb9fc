"""Runs one job in this process, so that its outputs appear whole or not at all."""

import importlib
import resource
import shutil
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

from cohortflow import receipts
from cohortflow.errors import refuse
from cohortflow.jobs.task import Task
from cohortflow.pipeline.job import file_checksums


def execute(root: Path, job: dict[str, Any]) -> receipts.Receipt:
    """Run a job given as `Job.as_data()`, and return the receipt that it leaves."""
    started = time.perf_counter()
    receipts.discard(root, job["study"], job["id"])
    _confirm_needs(root, job)
    with whole_or_absent([root / output for output in job["outputs"]]) as partials:
        files = list(job["files"])
        task = Task(root, job["study"], job["name"], job["settings"], files, job["needs"], partials)
        importlib.import_module(f"cohortflow.jobs.{job['rule']}").run(task)
        for file, checksum in file_checksums(root, files).items():
            if checksum != job["files"][file]:
                raise refuse("the file changed during the run", "Run again.", file=file)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    measured = {
        "written": receipts.describe_outputs(root, job["outputs"]),
        "seconds": round(time.perf_counter() - started, 3),
        "peak_mb": round(peak / (2**20 if sys.platform == "darwin" else 2**10)),
    }
    receipt = job | asdict(task.notes) | measured
    receipts.write(root, receipt)
    return receipt


@contextmanager
def whole_or_absent(finals: Sequence[Path]) -> Iterator[list[Path]]:
    """Give paths to write to, and move them into place only if no error is raised."""
    partials = [path.with_name(receipts.PARTIAL + path.name) for path in finals]
    try:
        for path in partials:
            remove(path)
            path.parent.mkdir(parents=True, exist_ok=True)
        yield partials
        for partial, final in zip(partials, finals, strict=True):
            remove(final)
            partial.replace(final)
    finally:
        for path in partials:
            remove(path)


def _confirm_needs(root: Path, job: dict[str, Any]) -> None:
    """A job on a cluster plans anew when it starts, and the project may have changed by then."""
    for need in job["needs"]:
        receipt = receipts.read(root, need["study"], need["id"])
        if not receipt or receipt["fingerprint"] != need["fingerprint"]:
            cause = f"{need['id']} was not made from the present inputs and settings"
            raise refuse(cause, "Run again, and change nothing while the run lasts.")


def remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)

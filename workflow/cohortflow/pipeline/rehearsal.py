"""Runs jobs in a scratch folder and in this process, leaving the project as it is."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from cohortflow.errors import InputError, Problem
from cohortflow.pipeline.execution import execute
from cohortflow.pipeline.job import Job, ancestry


@dataclass
class Rehearsal:
    """Where the outputs are, and what the jobs had to say, each with its job's name."""

    root: Path
    problems: list[tuple[str, Problem]] = field(default_factory=list)
    warnings: list[tuple[str, str]] = field(default_factory=list)
    notes: list[tuple[str, str]] = field(default_factory=list)


@contextmanager
def rehearse(root: Path, jobs: Sequence[Job]) -> Iterator[Rehearsal]:
    """Run some jobs and all before them, going on past failures wherever that is possible."""
    with tempfile.TemporaryDirectory(prefix="cohortflow-") as scratch:
        result = Rehearsal(Path(scratch))
        for entry in root.iterdir():
            if entry.name not in ("results", "intermediate"):
                (result.root / entry.name).symlink_to(entry)
        failed: set[Job] = set()
        for job in ancestry(jobs):
            if failed.intersection([*job.needs, *job.after]):
                failed.add(job)
                continue
            try:
                receipt = execute(result.root, job.as_data())
            except InputError as error:
                failed.add(job)
                result.problems += [(job.name, problem) for problem in error.problems]
                continue
            result.notes += [(job.name, note) for note in receipt["notes"]]
            result.warnings += [(job.name, warning) for warning in receipt["warnings"]]
        yield result

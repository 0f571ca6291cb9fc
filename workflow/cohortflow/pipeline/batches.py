"""What to ask of a cluster: which jobs share a place in the queue, with what memory and time."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from cohortflow import receipts
from cohortflow.pipeline.job import Job


class Usage(NamedTuple):
    peak_mb: int
    seconds: float


# The most that a job of each rule took in the shipped studies: `python -m benchmarks.job_usage`.
# These hold for a job's first run. After that, its own receipt says what it takes.
_MEASURED = {
    "ingest_cells": Usage(140, 0.1),
    "ingest": Usage(170, 0.2),
    "migration": Usage(170, 0.1),
    "fertility": Usage(180, 0.2),
    "base_population": Usage(170, 0.2),
    "life_tables": Usage(190, 0.2),
    "divorce": Usage(170, 0.1),
    "marriage": Usage(170, 0.1),
    "check_inputs": Usage(130, 0.1),
    "collect": Usage(220, 0.5),
    "project": Usage(240, 0.5),
    "validate": Usage(280, 1.1),
    "accept": Usage(180, 0.1),
    "tabulate": Usage(280, 2.4),
    "annotate": Usage(200, 0.3),
    "workbook": Usage(150, 0.5),
    "figures": Usage(260, 3.0),
    "tables": Usage(550, 4.4),
    "report_page": Usage(150, 0.6),
    "draw_dag": Usage(120, 0.1),
    "report_pdf": Usage(570, 2.6),
    "manifest": Usage(120, 0.1),
    "calibration": Usage(190, 0.3),
    "demand_rates": Usage(170, 0.2),
    # A chunk of random paths: `python -m benchmarks.paths`.
    "sample": Usage(310, 15),
}
_UNMEASURED = Usage(500, 5)
# What is worth a place of its own in the queue: one long job, or a batch of short ones.
_LONG_SECONDS, _BATCH_SECONDS = 10, 60
# Snakemake runs twice in every Slurm job, and may start slowly from a network file system.
_OVERHEAD_MB, _OVERHEAD_MINUTES = 400, 10
_MEMORY_MARGIN, _TIME_MARGIN = 2, 4


class Batches:
    """Packs some jobs, given in the order of their needs, into few cluster jobs.

    A study's short jobs go together. A rule with long jobs or very many is spread over batches
    that can run side by side. No batch waits for a job that waits for that batch.
    """

    def __init__(self, root: Path, jobs: Sequence[Job]) -> None:
        self._usage = {job: _usage(root, job) for job in jobs}
        work: defaultdict[tuple[str, str], float] = defaultdict(float)
        for job in jobs:
            work[job.study, job.rule] += self._usage[job].seconds
        counts = Counter((job.study, job.rule) for job in jobs)
        heavy = {
            key for key in work if work[key] > min(_BATCH_SECONDS, _LONG_SECONDS * counts[key])
        }
        spread = {
            job for job in jobs if (key := (job.study, job.rule)) in heavy and counts[key] > 1
        }

        stages: dict[Job, int] = {}
        packed: defaultdict[str, float] = defaultdict(float)
        self.names: dict[Job, str] = {}
        self._members: defaultdict[str, list[Job]] = defaultdict(list)
        for job in jobs:
            # A batch deletes its old outputs as it starts, so `after` must mean a later batch.
            stages[job] = max(
                (
                    stages[earlier] + (earlier in job.after or bool({earlier, job} & spread))
                    for earlier in (*job.needs, *job.after)
                    if earlier in stages
                ),
                default=0,
            )
            name = f"{job.study or 'all'}.{stages[job]}"
            if job in spread:
                series = f"{name}.{job.rule}"
                name = f"{series}.{packed[series] // _BATCH_SECONDS:.0f}"
                seconds = self._usage[job].seconds
                packed[series] += _BATCH_SECONDS if seconds > _LONG_SECONDS else seconds
            self.names[job] = name
            self._members[name].append(job)

    def memory_mb(self, job: Job, attempt: int) -> int:
        usage = self._usage.get(job, _UNMEASURED)
        return (_OVERHEAD_MB + _MEMORY_MARGIN * usage.peak_mb) * 2 ** (attempt - 1)

    def minutes(self, job: Job, attempt: int) -> int:
        """Snakemake adds up whole minutes, so a batch's last job asks for them all."""
        members = self._members[self.names[job]] if job in self.names else []
        if job not in members[-1:]:
            return 0
        seconds = _TIME_MARGIN * sum(self._usage[member].seconds for member in members)
        return (_OVERHEAD_MINUTES + math.ceil(seconds / 60)) * 2 ** (attempt - 1)


def _usage(root: Path, job: Job) -> Usage:
    receipt = receipts.read(root, job.study, job.id)
    if receipt:
        return Usage(receipt["peak_mb"], receipt["seconds"])
    return _MEASURED.get(job.rule, _UNMEASURED)

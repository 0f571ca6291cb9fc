"""What the Snakemake rules call: each rule's inputs, parameters and work come from the plan."""

import json
import sys
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import ancient

from cohortflow.errors import InputError, suggest
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.launch import OUTCOME_MARK
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.pipeline.workers import Workers


class Pipeline:
    def __init__(self, workflow: Any, request: str | None) -> None:
        self._workflow = workflow
        self._reports_outcomes = request is not None
        try:
            self._plan = Plan(Path.cwd(), Request.decode(request))
        except InputError as error:
            sys.exit(str(error))
        self._workers = Workers(Path.cwd())
        self._jobs = {
            (job.rule, job.study, job.name): job
            for study in self._plan.studies.values()
            for job in study.jobs
        } | {(job.rule, job.study, job.name): job for job in self._plan.jobs}

    def targets(self) -> list[str]:
        return [output for job in self._plan.targets for output in job.outputs]

    def inputs(self, rule: str) -> Callable[[Any], list[Any]]:
        """Return a rule's input function.

        Receipts decide what is out of date: a stale job is forced, and a current one has `ancient`
        inputs, which keeps file times out of it. A current job must not hang on a stale one, even
        for order, as Snakemake then overlooks forced jobs further down. A missing raw file is left
        to its job, which explains it.
        """

        def files(wildcards: Any) -> list[Any]:
            job, stale = self._job(rule, wildcards), self._plan.is_stale
            waits_for = [other for other in job.after if stale(job) or not stale(other)]
            paths = [file for file, checksum in job.files.items() if checksum]
            paths += [output for other in (*job.needs, *waits_for) for output in other.outputs]
            if not stale(job):
                return [ancient(path) for path in paths]
            self._workflow.dag.forcefiles.update(job.outputs)
            return paths

        return files

    def run(self, rule: str, wildcards: Any, log: Any) -> None:
        job = self._job(rule, wildcards)
        outcome = self._workers.run(job, log[0])
        if self._reports_outcomes:
            report = {"study": job.study, "job": job.id} | asdict(outcome)
            sys.stderr.write(f"\n{OUTCOME_MARK}{json.dumps(report)}\n")
        if outcome.problems:
            raise WorkflowError("\n".join(map(str, outcome.problems)))

    def finish(self) -> None:
        self._plan.sweep()

    def _job(self, rule: str, wildcards: Any) -> Job:
        others = [value for key, value in wildcards.items() if key != "study"]
        key = (rule, wildcards.get("study", ""), others[0] if others else "")
        if key not in self._jobs:
            names = [job.name for job in self._jobs.values() if (job.rule, job.study) == key[:2]]
            raise WorkflowError(f"No {rule} job is planned for {key[1:]}. {suggest(key[2], names)}")
        return self._jobs[key]

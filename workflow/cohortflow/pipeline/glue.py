"""What the Snakemake rules call: each rule's inputs, resources and work come from the plan."""

import atexit
import logging
import sys
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from snakemake.io import ancient
from snakemake.logging import logger
from snakemake.settings.enums import RerunTrigger

from cohortflow.blame import problems_of
from cohortflow.errors import InputError, suggest
from cohortflow.pipeline import lock
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.pipeline.slurm import equip_for_cluster
from cohortflow.pipeline.workers import Workers


class JobFailedError(Exception):
    """Fails a job whose problems have been shown already."""


def _is_news(record: logging.LogRecord) -> bool:
    """Snakemake would show that exception with a traceback."""
    return JobFailedError.__name__ not in str(record.msg)


class Pipeline:
    def __init__(self, workflow: Any, request: str | None) -> None:
        self._workflow, self._root = workflow, Path.cwd()
        # Whether `cohortflow run` started this, and so holds the project and reads the outcomes.
        self._is_launched = request is not None
        self._has_begun = False
        self._locks = ExitStack()
        atexit.register(self._locks.close)
        logger.addFilter(_is_news)
        try:
            if self._is_launched or not workflow.is_main_process:
                self._locks.enter_context(lock.assist(self._root))
            if self._is_launched and workflow.is_main_process:
                lock.end_with_holder(self._root)
            self._plan = Plan(self._root, Request.decode(request))
        except InputError as error:
            sys.exit(error.report())
        self._workers = Workers(self._root)
        planned = [job for study in self._plan.studies.values() for job in study.jobs]
        self._jobs = {(job.rule, job.study, job.name): job for job in (*planned, *self._plan.jobs)}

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
            self._begin()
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
        lock.confirm(self._root)
        if self._workflow.remote_exec:
            self._plan.await_done(job.needs, self._workflow.execution_settings.latency_wait)
        outcome = self._workers.run(job, log[0])
        if self._is_launched:
            sys.stderr.write(outcome.line())
        if outcome.problems:
            study = self._plan.studies.get(job.study)
            found = [(job.name, problem) for problem in outcome.problems]
            problems = problems_of(found, study.study.scenarios if study else ())
            logger.error(InputError(*problems).report())
            raise JobFailedError

    def exhibit_labels(self, kind: str) -> Callable[[Any], dict[str, str]]:
        """Return the function that titles `tables` or `figures` in Snakemake's report."""

        def labels(wildcards: Any) -> dict[str, str]:
            report = self._jobs["tabulate", wildcards.study, ""].settings["report"]
            titles = {str(entry["number"]): entry["title"] for entry in report.get(kind, [])}
            number, _, page = wildcards.number.partition("_p")
            title = titles.get(wildcards.number) or f"{titles.get(number, '')} (page {page})"
            return {"Number": number, "Title": str(title)}

        return labels

    def finish(self) -> None:
        self._plan.sweep()

    def _begin(self) -> None:
        """Take the project, once Snakemake knows whether it is to run jobs or only to look."""
        if self._has_begun:
            return
        self._has_begun = True
        workflow = self._workflow
        # A job that is up to date drops the inputs that only hold it back, which is no change.
        triggers = set(workflow.dag_settings.rerun_triggers) - {RerunTrigger.INPUT}
        workflow.dag_settings.rerun_triggers = triggers
        if workflow.executor_plugin is None:
            return
        # Rules hand their work to our own processes, so Snakemake need not restart for each job.
        workflow.execution_settings.use_threads = True
        if not workflow.local_exec or workflow.remote_exec:
            equip_for_cluster(workflow, self._plan, self._job)
        if workflow.dryrun:
            workflow.dag_settings.force_incomplete = True
        elif workflow.is_main_process:
            try:
                if not self._is_launched:
                    self._locks.enter_context(lock.hold(self._root))
            except InputError as error:
                sys.exit(error.report())
            # Snakemake refuses outputs that a killed run had begun. Receipts know which are whole.
            for job in self._jobs.values():
                for output in job.outputs:
                    workflow.persistence._unmark_incomplete(output)

    def _job(self, rule: str, wildcards: Any) -> Job:
        others = [value for key, value in wildcards.items() if key != "study"]
        key = (rule, wildcards.get("study", ""), others[0] if others else "")
        if key not in self._jobs:
            names = [job.name for job in self._jobs.values() if (job.rule, job.study) == key[:2]]
            remedy = suggest(key[2], names) or "Is the study listed in config/config.yaml?"
            sys.exit(f"error: no job '{' '.join(key).strip()}' is planned. {remedy}")
        return self._jobs[key]

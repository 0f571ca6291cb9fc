"""Every job of a run, and which of them are out of date."""

import json
import shutil
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path
from urllib.parse import quote, unquote

from cohortflow import receipts
from cohortflow.errors import InputError, Problem
from cohortflow.pipeline.audit_jobs import manifest_job, validation_jobs
from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.job import Job, ancestry
from cohortflow.pipeline.measure_jobs import answering
from cohortflow.pipeline.report_jobs import index_job, report_jobs
from cohortflow.settings.loading import load_study
from cohortflow.settings.project import load_project


@dataclass(frozen=True)
class Request:
    """What a run is asked to build. No studies means those of config/config.yaml."""

    studies: Sequence[str] = ()
    overrides: Sequence[str] = ()
    only_data: bool = False

    def encode(self) -> str:
        """Return one word that passes unharmed through Snakemake's --config and any shell."""
        return quote(json.dumps(asdict(self)), safe="")

    @classmethod
    def decode(cls, word: str | None) -> "Request":
        return cls(**json.loads(unquote(word))) if word else cls()


class StudyPlan:
    def __init__(self, root: Path, name: str, overrides: Sequence[str] = ()) -> None:
        self.study = load_study(root, name, overrides)
        self.data = DataJobs(root, self.study)
        answers = answering(self.data)
        validation = validation_jobs(self.data, answers)
        results = [*self.data.results, *validation, *report_jobs(self.data, answers, validation)]
        self.manifest = manifest_job(self.data, results, overrides)
        self.jobs = ancestry([self.manifest])


class Plan:
    def __init__(self, root: Path, request: Request) -> None:
        self.root, self.request = root, request
        self.studies: dict[str, StudyPlan] = {}
        self._stale: dict[Job, bool] = {}
        problems: list[Problem] = []
        for name in request.studies or load_project(root).studies:
            try:
                self.studies[name] = StudyPlan(root, name, request.overrides)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)

    @cached_property
    def targets(self) -> list[Job]:
        """The jobs whose outputs were asked for."""
        targets = []
        for study in self.studies.values():
            results = study.data.results if self.request.only_data else [study.manifest]
            targets += [study.data.checked, *results]
        if not self.request.only_data:
            targets += index_job(self.root, {name: s.jobs for name, s in self.studies.items()})
        return targets

    @cached_property
    def jobs(self) -> list[Job]:
        return ancestry(self.targets)

    def is_stale(self, job: Job) -> bool:
        """Return whether a job had to run when first asked about."""
        if job not in self._stale:
            self._stale[job] = any(map(self.is_stale, job.needs)) or not self.is_done(job)
        return self._stale[job]

    def is_done(self, job: Job) -> bool:
        """Return whether a job's own outputs are, at this moment, the planned ones."""
        receipt = receipts.read(self.root, job.study, job.id)
        return receipts.is_current(self.root, receipt, job.fingerprint)

    def stale_jobs(self) -> list[Job]:
        return [job for job in self.jobs if self.is_stale(job)]

    def sweep(self) -> None:
        """Remove what earlier runs made from other inputs, or for jobs that no longer exist."""
        for name, study in self.studies.items():
            planned = {job.id: job for job in study.jobs}
            for path in sorted(receipts.folder(self.root, name).glob("*.json")):
                receipt, job = receipts.read(self.root, name, path.stem), planned.get(path.stem)
                if receipt and (job is None or receipt["fingerprint"] != job.fingerprint):
                    for output in receipt["outputs"]:
                        self._remove(name, output)
                    path.unlink()

    def _remove(self, study: str, output: str) -> None:
        parts = Path(output).parts
        if parts[:2] not in (("results", study), ("intermediate", study)) or ".." in parts:
            return
        path = self.root / output
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
        if path.parent.is_dir() and not any(path.parent.iterdir()):
            path.parent.rmdir()

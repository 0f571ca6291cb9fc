"""Every job of a run, and which of them are out of date."""

import json
import time
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from urllib.parse import quote, unquote

from cohortflow.audit.manifest import Manifest
from cohortflow.errors import InputError, Problem
from cohortflow.pipeline.audit_jobs import dag_job, manifest_job, validation_jobs
from cohortflow.pipeline.data_jobs import DataJobs
from cohortflow.pipeline.job import Job, ancestry
from cohortflow.pipeline.measure_jobs import answering
from cohortflow.pipeline.report_jobs import index_job, report_jobs
from cohortflow.pipeline.sweep import sweep, sweep_index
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
        self.results = [self.data.checked, *results, dag_job(self.data, results)]
        self._overrides = overrides
        self.manifest = manifest_job(self.data, self.results, overrides)
        self.jobs = ancestry([self.manifest])

    def manifest_of_data(self, is_there: Callable[[Job], bool]) -> Job:
        """Return a manifest of the data, and of those other results that are there already."""
        data = {self.data.checked, *self.data.results}
        results = [job for job in self.results if job in data or is_there(job)]
        return manifest_job(self.data, results, self._overrides)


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
        self._listed_before = {name: _listed_results(root, name) for name in self.studies}
        self._manifests = {
            name: study.manifest_of_data(self.is_done) if request.only_data else study.manifest
            for name, study in self.studies.items()
        }
        reports = {name: study.jobs for name, study in self.studies.items()}
        index = [] if request.only_data else index_job(root, reports)
        # The jobs whose outputs were asked for, and all that they take.
        self.targets = [*self._manifests.values(), *index]
        self.jobs = ancestry(self.targets)

    def is_stale(self, job: Job) -> bool:
        """Return whether a job had to run when first asked about."""
        if job not in self._stale:
            self._stale[job] = any(map(self.is_stale, job.needs)) or not self.is_done(job)
        return self._stale[job]

    def is_done(self, job: Job) -> bool:
        return job.is_done(self.root)

    def stale_jobs(self) -> list[Job]:
        return [job for job in self.jobs if self.is_stale(job)]

    def await_done(self, jobs: Sequence[Job], seconds: float) -> bool:
        """Return whether jobs are done, giving a network file system time to show their files."""
        deadline = time.monotonic() + seconds
        while jobs := [job for job in jobs if not self.is_done(job)]:
            if time.monotonic() >= deadline:
                return False
            time.sleep(1)
        return True

    def sweep(self) -> None:
        """Remove what earlier runs made from other inputs, or for jobs that no longer exist."""
        for name, manifest in self._manifests.items():
            sweep(self.root, name, ancestry([manifest]), self._listed_before[name])
        sweep_index(self.root, index_job(self.root, {}))


def _listed_results(root: Path, study: str) -> list[str]:
    try:
        return list(Manifest.read(root, study).outputs)
    except InputError:
        return []

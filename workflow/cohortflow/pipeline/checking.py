"""Finds every problem of a study that can be found without projecting it."""

from collections.abc import Sequence
from pathlib import Path

from cohortflow.errors import InputError, Problem
from cohortflow.notes import Notes
from cohortflow.pipeline.blame import problems_of, warnings_of
from cohortflow.pipeline.data_jobs import ingest_job
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.plan import StudyPlan
from cohortflow.pipeline.rehearsal import rehearse
from cohortflow.settings.loading import SettingsError


def check_study(root: Path, name: str, overrides: Sequence[str]) -> tuple[list[Problem], Notes]:
    problems: list[Problem] = []
    jobs: list[Job] = []
    scenarios: list[str] = []
    try:
        plan = StudyPlan(root, name, overrides)
        scenarios = list(plan.study.scenarios)
        jobs = [plan.data.checked, *(job for job in plan.jobs if job.files and not job.needs)]
    except SettingsError as error:
        # The files that the sound settings name can be checked all the same.
        problems += error.problems
        jobs = [ingest_job(root, name, file) for file in error.files]
    except InputError as error:
        problems += error.problems
    with rehearse(root, jobs) as result:
        notes = Notes(list(dict.fromkeys(result.notes)), warnings_of(result.warnings, scenarios))
        return problems + problems_of(result.problems, scenarios), notes

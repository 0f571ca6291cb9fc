"""Finds every problem of a study, in a scratch folder, leaving its results as they are."""

from collections.abc import Sequence
from pathlib import Path

from cohortflow.blame import problems_of, remarks_of
from cohortflow.errors import InputError, Problem
from cohortflow.notes import Notes
from cohortflow.pipeline.data_jobs import ingest_job
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.plan import StudyPlan
from cohortflow.pipeline.rehearsal import rehearse
from cohortflow.settings.loading import SettingsError


def check_study(
    root: Path, name: str, overrides: Sequence[str], with_report: bool = False
) -> tuple[list[Problem], Notes]:
    """Check the settings and inputs. The report's list takes a projection to check its cells."""
    problems: list[Problem] = []
    jobs: list[Job] = []
    scenarios: list[str] = []
    try:
        plan = StudyPlan(root, name, overrides)
        scenarios = list(plan.study.scenarios)
        jobs = [plan.data.checked, *(job for job in plan.jobs if job.files and not job.needs)]
        jobs += [job for job in plan.jobs if with_report and job.rule == "tabulate"]
    except SettingsError as error:
        # The files that the sound settings name can be checked all the same.
        problems += error.problems
        jobs = [ingest_job(root, name, file) for file in error.files]
    except InputError as error:
        problems += error.problems
    with rehearse(root, jobs) as result:
        notes = Notes(remarks_of(result.notes, scenarios), remarks_of(result.warnings, scenarios))
        return problems + problems_of(result.problems, scenarios), notes

"""Says which scenarios a problem, a warning or a note belongs to, when it is not all of them."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import TypeVar

from cohortflow.errors import Problem, in_scenarios
from cohortflow.pipeline.job import Job

_Said = TypeVar("_Said", Problem, str)


def problems_of(found: Iterable[tuple[Job, Problem]], scenarios: Collection[str]) -> list[Problem]:
    """Return each problem of a study's jobs once."""
    return [
        replace(problem, cause=where + problem.cause)
        for problem, where in _places(found, scenarios).items()
    ]


def remarks_of(found: Iterable[tuple[Job, str]], scenarios: Collection[str]) -> list[str]:
    return [where + remark for remark, where in _places(found, scenarios).items()]


def _places(found: Iterable[tuple[Job, _Said]], scenarios: Collection[str]) -> dict[_Said, str]:
    names: dict[_Said, set[str]] = {}
    for job, said in found:
        names.setdefault(said, set()).add(job.name)
    return {said: in_scenarios(jobs, scenarios) for said, jobs in names.items()}

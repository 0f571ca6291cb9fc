"""Says which scenarios a problem, a warning or a note belongs to, when it is not all of them.

Each comes paired with the name of its job. A scenario's jobs bear the scenario's name.
"""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import TypeVar

from cohortflow.errors import Problem

_Said = TypeVar("_Said", Problem, str)
_MOST_NAMED = 6


def problems_of(found: Iterable[tuple[str, Problem]], scenarios: Collection[str]) -> list[Problem]:
    """Return each problem of a study's jobs once."""
    return [
        replace(problem, cause=where + problem.cause)
        for problem, where in _places(found, scenarios).items()
    ]


def remarks_of(found: Iterable[tuple[str, str]], scenarios: Collection[str]) -> list[str]:
    return [where + remark for remark, where in _places(found, scenarios).items()]


def _places(found: Iterable[tuple[str, _Said]], scenarios: Collection[str]) -> dict[_Said, str]:
    names: dict[_Said, set[str]] = {}
    for name, said in found:
        names.setdefault(said, set()).add(name)
    places = {}
    for said, jobs in names.items():
        hit = [name for name in scenarios if name in jobs]
        more = f" and {len(hit) - _MOST_NAMED} more" if hit[_MOST_NAMED:] else ""
        where = f"in scenario{'s' * (len(hit) > 1)} {', '.join(hit[:_MOST_NAMED])}{more}: "
        places[said] = where if 0 < len(hit) < len(scenarios) else ""
    return places

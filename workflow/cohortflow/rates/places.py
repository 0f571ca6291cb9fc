"""Whether an input has every area and group of the population."""

from collections.abc import Mapping, Sequence

from cohortflow.errors import Problem

PLACES = ("area", "group")
_MOST_NAMED = 5


def mismatches(
    given: Mapping[str, Sequence[str]],
    wanted: Mapping[str, Sequence[str]],
    what: str,
    key: str = "",
) -> list[Problem]:
    """Compare an input's axes with the population's. One given once for all always fits."""
    problems = []
    for dim in (dim for dim in PLACES if dim in given):
        if dim not in wanted:
            if len(given[dim]) > 1:
                cause = f"{what} are given by {dim}, but the population is not"
                remedy = f"Pick one {dim} with the file's `select` option."
                problems.append(Problem(cause, remedy, key=key))
        elif missing := sorted(set(wanted[dim]) - set(given[dim])):
            more = f" and {len(missing) - _MOST_NAMED} more" if missing[_MOST_NAMED:] else ""
            cause = f"there are no {what} for {dim} {', '.join(missing[:_MOST_NAMED])}{more}"
            remedy = f"Name each {dim} as the population file does."
            if spare := sorted(set(given[dim]) - set(wanted[dim])):
                remedy += f" It has no {dim} '{spare[0]}'."
            problems.append(Problem(cause, remedy, key=key))
    return problems

"""Measures that a study's settings define as sums, differences and ratios of other cells."""

import math
from collections.abc import Callable, Mapping

from cohortflow.errors import refuse
from cohortflow.indicators.cells import Cell, Value
from cohortflow.settings.measures import DerivedMeasure

MISSING = Value(math.nan, "missing")


def derived_value(measure: DerivedMeasure, cell: Cell, value: Callable[[Cell], Value]) -> Value:
    """Return a derived cell, asking `value` for its terms."""
    terms = {
        name: value(_term(cell, {"measure": measure.of["measure"], **keys}))
        for name in ("of", "plus", "minus", "over")
        if (keys := getattr(measure, name)) is not None
    }
    numbers = {"plus": 0.0, "minus": 0.0, "over": 1.0} | {n: t.number for n, t in terms.items()}
    origins = {term.origin for term in terms.values()}
    if "missing" in origins or numbers["over"] == 0:
        return MISSING
    number = (numbers["of"] + numbers["plus"] - numbers["minus"]) / numbers["over"] * measure.times
    return Value(number, origins.pop() if len(origins) == 1 else "computed")


def year_span(label: str) -> tuple[int, int]:
    """Return the first and last year of '1995-2000', or a single year twice."""
    first, _, last = label.partition("-")
    if not (first.isdecimal() and (last or first).isdecimal()):
        raise refuse(f"'{label}' is not a year", "Write 1995, or 1995-2000 for a span.")
    return int(first), int(last or first)


def _term(cell: Cell, keys: Mapping[str, str]) -> Cell:
    term = {**cell, **keys}
    shift = keys.get("year", "")
    if shift in ("start", "end") or shift.startswith(("+", "-")):
        first, last = year_span(cell.get("year", ""))
        if shift in ("start", "end"):
            term["year"] = str(first if shift == "start" else last)
        else:
            by = year_span(shift[1:])[0] * (1 if shift[0] == "+" else -1)
            term["year"] = str(first + by) if first == last else f"{first + by}-{last + by}"
    return {key: label for key, label in term.items() if label != "all"}

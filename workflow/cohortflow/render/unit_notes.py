"""State a table's units once each: under its title, or in the headings that they belong to."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from cohortflow.render.axis import Leaf
from cohortflow.render.grid import Answer, Answered
from cohortflow.render.wording import unit_phrase

# The words for each pair of measure and scale.
Units = dict[tuple[str, str], str]


def shared_unit(answers: Iterable[Answer], units: Units) -> str | None:
    """Return the words for the unit of some cells, or None if they have several."""
    pairs = {(a.keys["measure"], a.unit) for a in answers if a.number is not None}
    phrases = {units[pair] for pair in pairs} or {""}
    if len(phrases) == 1:
        return phrases.pop()
    # Thousands of births beside thousands of marriages are just thousands.
    scales = {unit_phrase("", unit) for _, unit in pairs}
    return (scales.pop() or None) if len(scales) == 1 else None


def usual_unit(parts: Sequence[Answered], units: Units) -> str:
    """Return the unit of nearly all rows, if there is one: it need not be stated on each."""
    rows = [shared_unit(row, units) for part in parts for row in part.answers]
    [(unit, count)] = Counter(rows).most_common(1)
    return unit if unit and count >= 0.75 * len(rows) and "" not in rows else ""


def with_units(part: Answered, units: Units, usual: str = "") -> Answered:
    """State the units in the heading of the part, or else of its columns, or else of its rows."""
    if usual:
        units = {pair: "" if unit == usual else unit for pair, unit in units.items()}
    if (unit := shared_unit(part, units)) is not None and part.part.path:
        return replace(part, part=_noting([part.part], [unit])[0])
    by_column = [shared_unit(column, units) for column in zip(*part.answers, strict=True)]
    if None not in by_column:
        return replace(part, columns=_noting(part.columns, by_column))
    by_row = [shared_unit(row, units) for row in part.answers]
    if None not in by_row:
        return replace(part, rows=_noting(part.rows, by_row))
    # A few rows have a unit of their own across columns that differ.
    ordinary = [row for row, unit in zip(part.answers, by_row, strict=True) if unit is None]
    by_column = [shared_unit(column, units) for column in zip(*ordinary, strict=True)]
    return replace(part, rows=_noting(part.rows, by_row), columns=_noting(part.columns, by_column))


def _states(heading: str, unit: str) -> bool:
    """'Births, in millions' needs no '(millions of persons)' after it."""
    heading = heading.lower().replace("%", "per cent").replace("percent", "per cent")
    return unit.partition(" of ")[0].lower() in heading


def _noting(leaves: Sequence[Leaf], units: Sequence[str | None]) -> list[Leaf]:
    """Add each unit to the outermost heading under which all lines share it."""
    under: dict[tuple[str, ...], set[str | None]] = {}
    for leaf, unit in zip(leaves, units, strict=True):
        for depth in range(len(leaf.path)):
            under.setdefault(leaf.path[: depth + 1], set()).add(unit)
    noted = []
    for leaf, unit in zip(leaves, units, strict=True):
        path = list(leaf.path)
        if unit and path:
            depth = next((d for d in range(len(path)) if len(under[leaf.path[: d + 1]]) == 1), -1)
            if not _states(path[depth], unit):
                path[depth] += f" ({unit})"
        noted.append(replace(leaf, path=tuple(path)))
    return noted

"""Keep a chart to what can be read, and refuse one that cannot be drawn truthfully."""

from collections.abc import Sequence
from dataclasses import replace

from cohortflow.errors import refuse
from cohortflow.render.content import Grid, Plot
from cohortflow.render.ranges import start_of

MOST_PANELS, MOST_SERIES, MOST_NAMES = 32, 32, 56


def readable(plot: Plot, grids: Sequence[Grid]) -> tuple[list[Grid], list[str]]:
    """Return the grids to draw, and notes on what is left out."""
    _check(plot, grids)
    rows = max((grid.rows for grid in grids), key=len)
    series = max(len(grid.columns) for grid in grids)
    # Years and ages along the bottom can be thinned, but names cannot. A stack needs all layers.
    named = plot.horizontal or any(start_of(row.label) is None for row in rows)
    most_rows = MOST_NAMES if named else len(rows)
    most_series = series if plot.stacked or plot.kind in ("area", "fan") else MOST_SERIES
    notes = [
        f"Only the first {most} of {count:,} {what} are drawn. The figure's data file has all."
        for what, count, most in (
            ("panels", len(grids), MOST_PANELS),
            ("series", series, most_series),
            ("labels", len(rows), most_rows),
        )
        if count > most
    ]
    kept = [
        replace(
            grid,
            rows=grid.rows[:most_rows],
            columns=grid.columns[:most_series],
            cells=[row[:most_series] for row in grid.cells[:most_rows]],
        )
        for grid in grids[:MOST_PANELS]
    ]
    return kept, notes


def _check(plot: Plot, grids: Sequence[Grid]) -> None:
    if plot.kind in ("area", "fan") and all(len(grid.rows) < 2 for grid in grids):
        raise refuse(f"the kind '{plot.kind}' needs two or more labels in x", "Or use bars.")
    numbers = [c.number for g in grids for row in g.cells for c in row if c.number is not None]
    if plot.log and (min(numbers) < 0 or max(numbers) == 0):
        raise refuse("a log scale cannot show its numbers, which are not above zero", "Remove log.")
    if plot.kind == "pyramid" and min(numbers) < 0:
        raise refuse("a pyramid cannot show negative numbers", "Use horizontal bars.")

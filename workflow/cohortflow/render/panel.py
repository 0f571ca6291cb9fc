"""One panel of a chart: its values, its horizontal axis, and where its history ends."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from cohortflow.axes import Array
from cohortflow.render.canvas import FILLS, HATCHES, INK, QUIET, SIZE
from cohortflow.render.content import Grid, Line, Plot
from cohortflow.render.typeface import ems, longest_word, wrap

HISTORY = "History"


class Panel:
    """A grid on its axes. `slots` gives each series its place in the lists of looks."""

    def __init__(self, axes: Axes, grid: Grid, plot: Plot, slots: Mapping[str, int], width: float):
        self.axes, self.grid, self.plot, self.slots, self.width = axes, grid, plot, slots, width
        self.values: Array = np.array([[c.number for c in row] for row in grid.cells], dtype=float)
        self.past = np.array([[cell.origin == "history" for cell in row] for row in grid.cells])
        self.computed = np.array(
            [[cell.origin == "computed" for cell in row] for row in grid.cells]
        )
        self.series = [series_name(column) for column in grid.columns]
        # What the legend shows, and where each line ends.
        self.key: dict[str, Artist] = {}
        self.ends: list[tuple[float, float, str, str]] = []

    def look(self, column: int, looks: Sequence[Any]) -> Any:
        return looks[self.slots[self.series[column]] % len(looks)]

    def fill(self, column: int) -> dict[str, Any]:
        hatch = self.look(column, HATCHES) or None
        return {"facecolor": self.look(column, FILLS), "hatch": hatch, "edgecolor": INK, "lw": 0.3}


def series_name(column: Line) -> str:
    return ", ".join(column.path)


def _position(row: Line) -> float | None:
    """Return a year or age as a number: the middle of a span, the start of an open group."""
    match = re.fullmatch(r"(\d+)(?:-(\d+)|\+)?", row.label)
    return (int(match[1]) + int(match[2] or match[1])) / 2 if match else None


def x_axis(panel: Panel) -> Array:
    """Set up the horizontal axis of a continuous chart, and return each row's place on it."""
    places = [_position(row) for row in panel.grid.rows]
    if None in places or len(set(places)) < 2:
        x = np.arange(len(places), dtype=float)
        name_categories(panel, x, panel.width / len(x))
        return x
    x = np.array(places, dtype=float)
    ticks = MaxNLocator(
        max(3, int(panel.width / 31)), steps=[1, 2, 5, 10], integer=True, min_n_ticks=3
    )
    panel.axes.xaxis.set_major_locator(ticks)
    panel.axes.xaxis.set_major_formatter("{x:.0f}")
    panel.axes.set_xlim(x.min(), x.max())
    return x


def name_categories(panel: Panel, places: Array, room: float) -> None:
    """Label the rows below the axis: wrapped, thinned if they are years or ages, or else turned."""
    rows = panel.grid.rows
    labels, width = [row.path[-1] for row in rows], room / SIZE - 0.4
    if max(map(longest_word, labels)) <= width:
        labels = [shortened(label, width, 5) for label in labels]
        panel.axes.set_xticks(places, labels)
    elif len(rows) > 24 and None not in map(_position, rows):
        step = math.ceil((max(map(ems, labels)) + 1) * SIZE / room)
        panel.axes.set_xticks(places[::step], labels[::step])
    else:
        panel.axes.set_xticks(places, [shortened(label, 13) for label in labels], rotation=90)
    panel.axes.tick_params(axis="x", length=0)


def shortened(label: str, width: float, most_lines: int = 1) -> str:
    lines = wrap(label, width)
    return "\n".join(lines[:most_lines]) + "…" * (len(lines) > most_lines)


def _end_of_history(panel: Panel, x: Array) -> float | None:
    """Return the last place that is history, if a projection follows it."""
    if (given := panel.plot.history_ends) is not None:
        return given if x.min() <= given < x.max() else None
    past, computed = x[panel.past.any(axis=1)], x[panel.computed.any(axis=1)]
    if not past.size or not computed.size or computed.max() <= past.max():
        return None
    is_time = panel.grid.rows[0].key in ("year", "cohort")
    return past.max() if is_time or computed.min() > past.max() else None


def mark_history(panel: Panel, x: Array, offset: float = 0) -> None:
    if (last := _end_of_history(panel, x)) is None:
        return
    axes, end = panel.axes, last + offset
    if panel.plot.horizontal:
        axes.axhline(end, color=QUIET, lw=0.7, ls=(0, (2, 2)))
        return
    axes.axvline(end, color=QUIET, lw=0.7, ls=(0, (2, 2)), zorder=3)
    share = (end - x.min() + offset) / (x.max() - x.min() + 2 * offset)
    sides = ((HISTORY, "right", -3, share), ("Projection", "left", 3, 1 - share))
    for text, side, shift, room in sides:
        if ems(text) * SIZE < room * panel.width + 12:
            place: dict[str, Any] = {
                "xycoords": ("data", "axes fraction"),
                "textcoords": "offset points",
            }
            axes.annotate(text, (end, 1), (shift, 2), ha=side, size=7.5, color=QUIET, **place)

"""Draw a panel's lines, bars, areas, pyramid or fan."""

import math
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from cohortflow.axes import Array
from cohortflow.errors import refuse
from cohortflow.render.canvas import ACCENT, DASHES, INK, LINE_COLOURS, QUIET, SIZE
from cohortflow.render.panel import (
    HISTORY,
    Panel,
    mark_history,
    name_categories,
    shortened,
    x_axis,
)
from cohortflow.render.rounding import printed
from cohortflow.render.typeface import ems, wrap

MOST_MARKED_POINTS = 12
WIDEST_BAR = 62


def lines(panel: Panel) -> None:
    x = x_axis(panel)
    order = np.argsort(x, kind="stable")
    held = [order[np.isfinite(panel.values[order, j])] for j in range(len(panel.series))]
    pasts = [
        tuple((x[i], panel.values[i, j]) for i in rows if panel.past[i, j])
        for j, rows in enumerate(held)
    ]
    # History that several scenarios share is one line, from whose end each of them goes on.
    shared = {past for past in pasts if past and pasts.count(past) > 1}
    for past in sorted(shared):
        lone = "o" if len(past) == 1 else None
        [line] = panel.axes.plot(*zip(*past, strict=True), color=INK, marker=lone, ms=3, zorder=4)
        panel.key[HISTORY] = line
    for j, rows in enumerate(held):
        if pasts[j] in shared and panel.computed[rows, j].any():
            rows = rows[max(int(np.argmin(panel.past[rows, j])) - 1, 0) :]
        if not rows.size:
            continue
        colour = panel.look(j, LINE_COLOURS)
        [panel.key[panel.series[j]]] = panel.axes.plot(
            x[rows],
            panel.values[rows, j],
            color=colour,
            linestyle=panel.look(j, DASHES),
            marker=panel.look(j, "os^Dv") if len(held[j]) <= MOST_MARKED_POINTS else None,
            markersize=3,
            clip_on=panel.plot.y_range is not None,
            zorder=3,
        )
        panel.ends.append(
            (x[rows[-1]] - x.max(), panel.values[rows[-1], j], panel.series[j], colour)
        )
    mark_history(panel, x)


def area(panel: Panel) -> None:
    x = x_axis(panel)
    rows = np.flatnonzero(np.isfinite(panel.values).any(axis=1))
    rows = rows[np.argsort(x[rows], kind="stable")]
    values = np.nan_to_num(panel.values[rows])
    for j, (base, name) in enumerate(zip(_stack(values).T, panel.series, strict=True)):
        panel.key[name] = panel.axes.fill_between(
            x[rows], base, base + values[:, j], **panel.fill(j)
        )
    panel.axes.margins(y=0)
    mark_history(panel, x)


def _stack(values: Array) -> Array:
    """Return where each series starts: gains pile up from zero, and losses down."""
    gains, losses = np.clip(values, 0, None), np.clip(values, None, 0)
    return np.where(values >= 0, gains.cumsum(axis=1) - gains, losses.cumsum(axis=1) - losses)


def bars(panel: Panel) -> None:
    axes, rows, plot = panel.axes, panel.grid.rows, panel.plot
    breaks = [False, *(above.path[:-1] != row.path[:-1] for above, row in pairwise(rows))]
    places = np.arange(len(rows)) + np.cumsum(breaks) * (1.0 if plot.horizontal else 0.6)
    values = np.nan_to_num(panel.values)
    count = 1 if plot.stacked else len(panel.series)
    thickness = (0.66 if count == 1 else 0.8) / count
    bases = _stack(values) if plot.stacked else np.zeros_like(values)
    span = places[-1] + 1.2
    if not plot.horizontal:
        thickness = min(thickness, WIDEST_BAR * span / panel.width)
    draw: Callable[..., Any] = axes.barh if plot.horizontal else axes.bar
    widest = max(ems(cell.text) for row in panel.grid.cells for cell in row)
    fits = (
        len(rows) * count <= 56 if plot.horizontal else widest * 7 < thickness * panel.width / span
    )
    for j, name in enumerate(panel.series):
        shift = 0 if plot.stacked else (j - (count - 1) / 2) * thickness
        drawn = draw(places + shift, values[:, j], thickness, bases[:, j], **panel.fill(j))
        panel.key[name] = drawn[0]
        if fits and not plot.stacked and not plot.y_range:
            axes.bar_label(drawn, [row[j].text for row in panel.grid.cells], padding=2, size=7)
    if plot.stacked and fits and not plot.y_range and (panel.values >= 0).all():
        decimals = panel.grid.cells[0][0].decimals
        totals = [printed(total, decimals) for total in values.sum(axis=1)]
        axes.bar_label(drawn, totals, padding=2, size=7)
    (axes.axvline if plot.horizontal else axes.axhline)(0, color=QUIET, lw=0.6)
    groups = [
        (", ".join(path), [places[i] for i in members])
        for path, members in groupby(range(len(rows)), lambda i: rows[i].path[:-1])
        if path
    ]
    if plot.horizontal:
        axes.set_yticks(places, [shortened(row.path[-1], 18, 1 + (len(rows) < 24)) for row in rows])
        axes.set_ylim(places[-1] + 0.6, -1.2 if groups else -0.6)
        axes.tick_params(axis="y", length=0)
        axes.margins(x=0.1)
        for name, members in groups:
            place: dict[str, Any] = {
                "xycoords": ("axes fraction", "data"),
                "textcoords": "offset points",
            }
            axes.annotate(name, (0, members[0] - 0.6), (3, 0), weight=600, color=ACCENT, **place)
    else:
        name_categories(panel, places, panel.width / span)
        axes.set_xlim(-0.6, places[-1] + 0.6)
        axes.margins(y=0.08)
        _name_groups(panel, groups, panel.width / span)
    mark_history(panel, places, 0.5)


def _name_groups(panel: Panel, groups: Sequence[tuple[str, Sequence[float]]], room: float) -> None:
    """Write the outer level of the rows as a second line of labels."""
    if not groups:
        return
    own = panel.axes.get_xticklabels()
    heights = [
        ems(label.get_text()) if label.get_rotation() else 1.2 * (label.get_text().count("\n") + 1)
        for label in own
    ]
    names = ["\n".join(wrap(name, (len(at) + 0.4) * room / SIZE)) for name, at in groups]
    middles = [(at[0] + at[-1]) / 2 for _, at in groups]
    panel.axes.xaxis.remove_overlapping_locs = False
    panel.axes.set_xticks(middles, names, minor=True, weight=600)
    panel.axes.tick_params(axis="x", which="minor", length=0, pad=max(heights) * SIZE + 7)


def pyramid(panel: Panel) -> None:
    axes, rows = panel.axes, panel.grid.rows
    edges = np.arange(len(rows) + 1) - 0.5
    values = np.nan_to_num(panel.values)
    for j, column in enumerate(panel.grid.columns):
        layer, is_female = divmod(j, 2)
        signed = values[:, j] if is_female else -values[:, j]
        name = ", ".join(column.path[:-1])
        if layer == 0:
            colour = "#f0c77a" if is_female else "#8fbbd9"
            height = 0.88 if len(rows) < 40 else 1
            panel.key.setdefault(name, axes.barh(edges[:-1] + 0.5, signed, height, color=colour)[0])
            place: dict[str, Any] = {"transform": axes.transAxes, "va": "top", "weight": 600}
            side = "right" if is_female else "left"
            axes.text(0.98 if is_female else 0.02, 0.98, column.path[-1], ha=side, **place)
        else:
            look = {"color": INK, "lw": 1, "linestyle": DASHES[(layer - 1) % len(DASHES)]}
            [panel.key[name]] = axes.plot(np.repeat(signed, 2), np.repeat(edges, 2)[1:-1], **look)
    step = 1 if len(rows) <= 24 else 5 * math.ceil(len(rows) / 110)
    axes.set_yticks(range(0, len(rows), step), [row.path[-1] for row in rows[::step]])
    axes.tick_params(axis="y", length=0)
    axes.set_ylim(edges[0], edges[-1] + len(rows) / 16)
    axes.axvline(0, color="white", lw=0.8)
    axes.update_datalim([(values.max(), 0), (-values.max(), 0)])


def fan(panel: Panel) -> None:
    x = x_axis(panel)
    try:
        levels = [float(column.label) for column in panel.grid.columns]
    except ValueError:
        raise refuse("a fan needs quantiles such as 0.1, 0.5 and 0.9") from None
    order = np.argsort(levels)
    rows = np.flatnonzero(np.isfinite(panel.values).all(axis=1))
    bands = len(order) // 2
    for band in range(bands):
        low, high = order[band], order[-1 - band]
        depth = (band + 1) / (bands + 1)
        colour = (0.92 - 0.62 * depth, 0.96 - 0.40 * depth, 0.99 - 0.24 * depth)
        name = f"{100 * (levels[high] - levels[low]):.4g}% of paths"
        panel.key[name] = panel.axes.fill_between(
            x[rows], panel.values[rows, low], panel.values[rows, high], color=colour, lw=0
        )
    if len(order) % 2:
        middle = order[bands]
        name = "Median" if levels[middle] == 0.5 else f"Quantile {levels[middle]:g}"
        [panel.key[name]] = panel.axes.plot(x[rows], panel.values[rows, middle], color=ACCENT)
    mark_history(panel, x)


PAINTERS = {"lines": lines, "area": area, "bars": bars, "pyramid": pyramid, "fan": fan}

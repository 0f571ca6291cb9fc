"""Put a chart's panels on a figure, with its axes and legend. Lengths are in points."""

import math
from collections.abc import Mapping, Sequence
from itertools import chain, count

from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from cohortflow.render.canvas import POINTS_PER_INCH, QUIET, SIZE
from cohortflow.render.content import Grid, Plot
from cohortflow.render.marks import PAINTERS
from cohortflow.render.panel import HISTORY, Panel, series_name
from cohortflow.render.rounding import MINUS
from cohortflow.render.typeface import ems, wrap

TALLEST = 520.0
AXIS_ROOM = 42.0
MOST_END_LABELS = 10
WIDEST_END_LABEL = 13.0


def assign_looks(grids: Sequence[Grid], scenarios: dict[str, int]) -> dict[str, int]:
    """Give each series a look of its own. A scenario keeps the one noted in `scenarios`."""
    keys = {series_name(column): column.key for grid in grids for column in grid.columns}
    if set(keys.values()) != {"scenario"}:
        return {name: slot for slot, name in enumerate(keys)}
    slots: dict[str, int] = {}
    for name in sorted(keys, key=lambda name: name not in scenarios):
        wanted = chain([scenarios[name]] if name in scenarios else [], count())
        slots[name] = next(slot for slot in wanted if slot not in slots.values())
        scenarios.setdefault(name, slots[name])
    return slots


def draw_chart(plot: Plot, grids: Sequence[Grid], slots: Mapping[str, int], width: float) -> Figure:
    across = len(grids) if len(grids) <= 3 else 2 if len(grids) == 4 else 3 + (len(grids) > 12)
    if plot.horizontal:
        across = min(across, 2)
    down = math.ceil(len(grids) / across)
    height = min(_panel_height(plot, grids, across) * down + 35, TALLEST)
    figure = Figure((width / POINTS_PER_INCH, height / POINTS_PER_INCH), layout="constrained")
    sideways = plot.horizontal or plot.kind == "pyramid"
    places = figure.subplots(
        down,
        across,
        squeeze=False,
        sharex=plot.same_scale and sideways,
        sharey=plot.same_scale and not sideways,
    ).ravel()
    for unused in places[len(grids) :]:
        unused.remove()

    below, beside = (plot.y_label, plot.x_label) if sideways else (plot.x_label, plot.y_label)
    panels = []
    for i, (axes, grid) in enumerate(zip(places, grids, strict=False)):
        panel = Panel(axes, grid, plot, slots, (width - 15) / across - AXIS_ROOM)
        PAINTERS[plot.kind](panel)
        if grid.heading:
            has_history = panel.past.any() or plot.history_ends is not None
            heading = "\n".join(wrap(grid.heading, panel.width / 9))
            axes.set_title(heading, pad=14 if has_history else 5)
        lowest = i // across == down - 1
        if lowest:
            axes.set_xlabel("\n".join(wrap(below, (panel.width + 20) / SIZE)))
        axes.tick_params(axis="x", labelbottom=True)
        panels.append(panel)
    side_title = "\n".join(wrap(beside, (height - 50) / SIZE))
    if down > 1:
        figure.supylabel(side_title, color=QUIET)
    else:
        places[0].set_ylabel(side_title)
    for panel in panels:
        _value_axis(panel, sideways, height / down - 50)

    if len(panels) == 1 and _can_label_ends(panels[0]):
        _label_ends(panels[0], height - 45)
    else:
        _legend(figure, panels, width)
    return figure


def _panel_height(plot: Plot, grids: Sequence[Grid], across: int) -> float:
    if plot.horizontal:
        per_row = 17 if plot.stacked else 7 + 10 * max(len(grid.columns) for grid in grids)
        groups = max(len({tuple(row.path[:-1]) for row in grid.rows}) for grid in grids)
        return 45 + per_row * (max(len(grid.rows) for grid in grids) + groups)
    if plot.kind == "pyramid":
        return 270
    return 220 if len(grids) <= 2 else 180 if len(grids) <= 6 else 140


def _value_axis(panel: Panel, sideways: bool, height: float) -> None:
    axes, plot = panel.axes, panel.plot
    axis = axes.xaxis if sideways else axes.yaxis
    if plot.log:
        axes.set_yscale("log", nonpositive="mask")
        low, high = plot.y_range or axes.get_ylim()
        steps = (1,) if high > 300 * low else (1, 2, 5) if high > 8 * low else range(1, 10)
        axis.set_major_locator(LogLocator(subs=list(steps)))
        axis.set_minor_formatter(NullFormatter())
    else:
        most = max(3, int(panel.width / 55)) if sideways else min(max(4, int(height / 17)), 7)
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5, 10], min_n_ticks=3))
    if plot.y_range:
        low, high = plot.y_range
        (axes.set_xlim if sideways else axes.set_ylim)(
            -high if plot.kind == "pyramid" else low, high
        )

    def tick(value: float, _: int) -> str:
        ticks = axis.get_majorticklocs()
        step = value if plot.log else ticks[1] - ticks[0]
        decimals = max(0, -math.floor(math.log10(step) + 1e-9))
        value = abs(value) if plot.kind == "pyramid" else value
        return f"{value:z,.{decimals}f}".replace("-", MINUS)

    axis.set_major_formatter(FuncFormatter(tick))
    axis.grid(True)
    axis.set_tick_params(which="both", length=0)
    axes.spines["bottom" if plot.horizontal else "left"].set_visible(False)


def _can_label_ends(panel: Panel) -> bool:
    """Names go beside the lines if all of them reach the right edge."""
    return (
        1 < len(panel.ends) <= MOST_END_LABELS
        and panel.plot.y_range is None
        and all(short == 0 and ems(name) < WIDEST_END_LABEL for short, _, name, _ in panel.ends)
    )


def _label_ends(panel: Panel, height: float) -> None:
    axes = panel.axes
    axes.get_ylim()  # Settles the scale that the transform below depends on.
    to_share = axes.transScale + axes.transLimits
    ends = sorted(
        (to_share.transform((0, y))[1], name, colour) for _, y, name, colour in panel.ends
    )
    gap = SIZE * 1.15 / height
    places = [share for share, _, _ in ends]
    for i in range(1, len(places)):
        places[i] = max(places[i], places[i - 1] + gap)
    places[-1] = min(places[-1], 1.0)
    for i in reversed(range(len(places) - 1)):
        places[i] = min(places[i], places[i + 1] - gap)
    for (share, name, colour), place in zip(ends, places, strict=True):
        leader = {"arrowstyle": "-", "color": QUIET, "lw": 0.4, "relpos": (0, 0.5), "shrinkA": 0}
        axes.annotate(
            name,
            (1, share),
            (1.025, place),
            xycoords="axes fraction",
            color=colour,
            weight=600,
            va="center",
            arrowprops=leader,
        )


def _legend(figure: Figure, panels: Sequence[Panel], width: float) -> None:
    key: dict[str, Artist] = {}
    for panel in panels:
        key |= {name: mark for name, mark in panel.key.items() if name not in key}
    if len(key.keys() - {HISTORY}) < 2 and panels[0].plot.kind != "fan":
        return
    labels = ["\n".join(wrap(name, width / SIZE - 8)) for name in key]
    widths = [max(map(ems, label.split("\n"))) + 5.2 for label in labels]
    across = len(key) if sum(widths) * SIZE < width else max(int(width / SIZE / max(widths)), 1)
    down = math.ceil(len(key) / across)
    figure.set_figheight(figure.get_figheight() + min(down, 8) * 13 / POINTS_PER_INCH)
    figure.legend(
        list(key.values()),
        labels,
        loc="outside lower center",
        ncols=math.ceil(len(key) / down),
        handlelength=2.8,
        columnspacing=1.5,
    )

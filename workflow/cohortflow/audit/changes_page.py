"""changes.html: what changed since a save, with a chart of each cause's share by year."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from cohortflow.audit.changes import CAUSES, label, last_year_split
from cohortflow.audit.headline import MEASURES
from cohortflow.render.canvas import FILLS, GRID, HATCHES, INK, export, house_style
from cohortflow.render.context import Section
from cohortflow.render.markup import write_html

_MOST_CHARTS = 20


def write_changes_page(
    path: Path,
    study: str,
    saved: str,
    manifest: str,
    sections: Sequence[Section],
    moved: Mapping[str, pd.DataFrame],
) -> None:
    """`manifest` is the checksum by which a later run knows that the page is out of date."""
    splits = [
        (last_year_split(scenario, rows), _chart(rows) if at < _MOST_CHARTS else "")
        for at, (scenario, rows) in enumerate(moved.items())
    ]
    values = {"study": study, "saved": saved, "manifest": manifest}
    write_html("changes.html.j2", path, sections=sections, splits=splits, **values)


def _chart(changes: pd.DataFrame) -> str:
    """Return, as a data URL, gains stacked above the axis and losses below, under their sum."""
    active = [cause for cause in CAUSES if changes.loc[changes["cause"] == cause, "change"].any()]
    with house_style():
        from matplotlib.figure import Figure
        from matplotlib.patheffects import withStroke
        from matplotlib.ticker import FuncFormatter, MaxNLocator

        halo = withStroke(linewidth=3, foreground="white")
        figure = Figure(figsize=(7.5, 4.8), layout="constrained")
        for axes, measure in zip(figure.subplots(2, 2).flat, MEASURES, strict=True):
            rows = changes[changes["measure"] == measure]
            shares = rows.pivot_table("change", "year", "cause", "sum").reindex(columns=active)
            width = 0.85 * min(shares.index.diff().dropna(), default=1)
            gains, losses = shares.clip(lower=0).cumsum(axis=1), shares.clip(upper=0).cumsum(axis=1)
            for at, cause in enumerate(active):
                start = gains[cause].where(shares[cause] >= 0, losses[cause]) - shares[cause]
                look: dict[str, Any] = {"color": FILLS[at], "hatch": HATCHES[at] or None}
                axes.bar(shares.index, shares[cause], width, start, label=label(cause), **look)
            whole: dict[str, Any] = {"color": INK, "label": "Whole change", "path_effects": [halo]}
            axes.plot(shares.index, shares.sum(axis=1), **whole)
            axes.use_sticky_edges = False
            axes.axhline(0, color=INK, linewidth=0.6)
            axes.grid(axis="y", color=GRID)
            axes.set_title(label(measure))
            axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
            axes.yaxis.set_major_formatter(FuncFormatter(_tick))
        handles, labels = figure.axes[0].get_legend_handles_labels()
        figure.legend(handles, labels, loc="outside lower center", ncols=4)
        svg = export(figure).with_outlines
    return "data:image/svg+xml;base64," + b64encode(svg.encode()).decode()


def _tick(number: float, _position: int) -> str:
    return f"{number:+,.10g}".replace("-", "−") if abs(number) > 1e-15 else "0"

"""Describe a figure in words, for readers who cannot see it."""

from collections.abc import Sequence

from cohortflow.render.content import Flow, Grid, Plot

MOST_SERIES = 8
_KINDS = {
    "lines": "Line chart",
    "bars": "Bar chart",
    "area": "Stacked area chart",
    "pyramid": "Population pyramid",
    "fan": "Fan chart of quantiles",
}


def describe_chart(plot: Plot, grids: Sequence[Grid]) -> str:
    """Give each series' ends if the chart runs over time, and otherwise its extremes."""
    stories = []
    for grid in grids:
        for j, column in enumerate(grid.columns):
            points = [
                (cell.number, f"{cell.text} ({', '.join(row.path)})")
                for row, cells in zip(grid.rows, grid.cells, strict=True)
                if (cell := cells[j]).number is not None
            ]
            if not points:
                continue
            name = ", ".join(filter(None, [grid.heading, *column.path]))
            if grid.rows[0].key in ("year", "cohort"):
                stories.append(f"{name}: from {points[0][1]} to {points[-1][1]}.")
            else:
                stories.append(f"{name}: lowest {min(points)[1]}, highest {max(points)[1]}.")
    if len(stories) > MOST_SERIES:
        stories[MOST_SERIES:] = [f"And {len(stories) - MOST_SERIES} more series."]
    unit = f" ({plot.y_label})" if plot.y_label else ""
    return " ".join([f"{_KINDS[plot.kind]}{unit}.", *stories])


def describe_flow(flow: Flow) -> str:
    text = {name: " ".join(box.text.split()) for name, box in flow.boxes.items()}
    steps = [f"{text[start]} leads to {text[end]}" for start, end, _ in flow.arrows]
    return f"Diagram. {'; '.join(steps or text.values())}."

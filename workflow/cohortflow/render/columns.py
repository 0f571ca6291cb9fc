"""Fit a grid's columns to a page: their widths, and where to split them. Lengths are in ems."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from cohortflow.render.content import Grid
from cohortflow.render.headings import headers, outline
from cohortflow.render.typeface import ems, longest_word

# Each cell's left and right inset together, as in templates/exhibit.typ.
PADDING = 0.75
INDENT = 0.9
WIDEST_STUB = 19.0
WIDEST_WORD = 11.0
ROOMY_COLUMN = 9.5
_DIGIT_SPACE, _POINT_SPACE = "\u2007", "\u202f"


def aligned_texts(grid: Grid) -> list[list[str]]:
    """Return the cells' texts, padded so that each column's decimal points line up."""
    used = [
        {cell.decimals for cell in column if cell.number is not None}
        for column in zip(*grid.cells, strict=True)
    ]
    # A dash stands under the last digit, or among mixed decimals under the units.
    places = [(max(decimals, default=0), len(decimals) < 2) for decimals in used]

    def padding(decimals: int, most: int) -> str:
        point = _POINT_SPACE if decimals <= 0 < most else ""
        return point + _DIGIT_SPACE * (most - max(decimals, 0))

    return [
        [
            cell.text
            and cell.text + padding(most if cell.number is None and even else cell.decimals, most)
            for cell, (most, even) in zip(row, places, strict=True)
        ]
        for row in grid.cells
    ]


@dataclass(frozen=True)
class Measured:
    """A grid with the least widths of its stub and columns."""

    grid: Grid
    texts: list[list[str]]
    stub: float
    widths: list[float]

    @classmethod
    def of(cls, grid: Grid) -> "Measured":
        texts = aligned_texts(grid)
        widths = [ems(max(column, key=len)) + PADDING + 0.15 for column in zip(*texts, strict=True)]
        for header in reversed(headers(grid.columns)):
            span = range(header.column, header.column + header.columns)
            # A long heading gets room enough to stay within about four lines.
            least = max(longest_word(header.text), ems(header.text) / 3.2)
            lacking = min(least, WIDEST_WORD) + PADDING + 0.05 - sum(widths[j] for j in span)
            for j in span:
                widths[j] += max(lacking, 0) / len(span)
        labels = [ems(r.text) + INDENT * r.depth for r in outline(grid.rows) if r.at is not None]
        stub = max(*labels, longest_word(grid.stub), ems(grid.stub) / 3)
        return cls(grid, texts, min(stub, WIDEST_STUB) + PADDING + 0.2, widths)

    @property
    def width(self) -> float:
        return self.stub + sum(self.widths)

    @property
    def roomy_width(self) -> float:
        """The width beyond which the eye would lose its way from one column to the next."""
        return self.stub + 4 + sum(max(width, ROOMY_COLUMN) for width in self.widths)

    def runs(self, width: float) -> list[range]:
        """Split the columns into runs that fit: evenly, and between spanning headers."""
        room = width - self.stub
        groups = self._groups(range(len(self.widths)), 0, room)
        fewest = len(self._pack(groups, room))
        even = sum(self.widths) / fewest
        trials = (even + (room - even) * step / 10 for step in range(10))
        packed = (self._pack(groups, trial) for trial in trials)
        return next((runs for runs in packed if len(runs) <= fewest), self._pack(groups, room))

    def spread(self, run: range, width: float) -> list[float]:
        """Return the widths of the stub and of a run's columns, as equal as they can be."""
        least = [self.widths[j] for j in run]
        spare = max(width - self.stub - sum(least), 0)
        stub = self.stub + min(spare / (len(least) + 1), max(ems(self.grid.stub), 4))
        return [stub, *_levelled(least, width - stub)]

    def _groups(self, run: range, level: int, room: float) -> list[range]:
        """Return the widest groups of columns under one header that each fit."""
        if len(run) == 1 or self._sum(run) <= room:
            return [run]
        paths = [column.path for column in self.grid.columns]
        starts = [
            j
            for j in run
            if j == run.start
            or len(paths[j]) <= level + 1
            or paths[j][: level + 1] != paths[j - 1][: level + 1]
        ]
        return [
            group
            for start, stop in zip(starts, [*starts[1:], run.stop], strict=True)
            for group in self._groups(range(start, stop), level + 1, room)
        ]

    def _pack(self, groups: Sequence[range], room: float) -> list[range]:
        runs = [groups[0]]
        for group in groups[1:]:
            joined = range(runs[-1].start, group.stop)
            runs[-1:] = [joined] if self._sum(joined) <= room else [runs[-1], group]
        return runs

    def _sum(self, run: range) -> float:
        return math.fsum(self.widths[run.start : run.stop])


def _levelled(least: Sequence[float], total: float) -> list[float]:
    """Widen the narrowest columns to a common width, so that all add up to `total`."""
    widest_first = sorted(least, reverse=True)
    level = 0.0
    for kept, width in enumerate(widest_first):
        level = (total - sum(widest_first[:kept])) / (len(least) - kept)
        if level >= width:
            break
    return [max(width, level) for width in least]

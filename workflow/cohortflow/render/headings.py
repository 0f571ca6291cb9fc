"""The headings of a grid's columns and rows, as every format lays them out."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from cohortflow.render.content import Line


class Header(NamedTuple):
    """A cell of the header. One that spans others has them beneath it."""

    text: str
    level: int
    column: int
    levels: int
    columns: int
    spanning: bool


class Row(NamedTuple):
    """A line of the body: the grid's row `at`, or a heading if that is None."""

    text: str
    depth: int
    at: int | None


def header_depth(columns: Sequence[Line]) -> int:
    return max(len(column.path) for column in columns)


def headers(columns: Sequence[Line]) -> list[Header]:
    """Return the header's cells by level. A column with fewer headings has a taller own one."""
    depth, cells = header_depth(columns), []
    for level in range(depth):
        spanned = [c.path[: level + 1] if len(c.path) > level + 1 else None for c in columns]
        for above, group in groupby(range(len(columns)), spanned.__getitem__):
            members = list(group)
            if above:
                cells.append(Header(above[-1], level, members[0], 1, len(members), True))
            else:
                own = [j for j in members if len(columns[j].path) == level + 1]
                cells += [
                    Header(columns[j].path[-1], level, j, depth - level, 1, False) for j in own
                ]
    return cells


def outline(rows: Sequence[Line]) -> list[Row]:
    """Return the rows, with a heading wherever a group starts."""
    lines: list[Row] = []
    opened: list[str] = []
    for index, row in enumerate(rows):
        *groups, own = row.path
        for depth, heading in enumerate(groups):
            if groups[: depth + 1] != opened[: depth + 1]:
                lines.append(Row(heading, depth, None))
        opened = groups
        lines.append(Row(own, len(groups) + (row.style == "indented"), index))
    return lines

"""Lay a table out in sheets, each of which fits a page. Lengths are in points, or marked as ems.

The layout is plain data for templates/exhibit.typ, so a user's text is never read as markup.
Breaking rows here, and not in Typst, lets a group's heading be repeated after a break.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from cohortflow.render.columns import INDENT, PADDING, Measured
from cohortflow.render.content import Exhibit
from cohortflow.render.headings import Row, header_depth, headers, outline
from cohortflow.render.typeface import wrap
from cohortflow.render.word_table import word_layout

Layout = dict[str, Any]

# The text area of each paper, upright and turned, within the margins of templates/report.typ.
_PAPERS = {"a4": ((495.0, 715.0), (740.0, 470.0)), "letter": ((510.0, 665.0), (690.0, 485.0))}
SIZES = (8.5, 8.0, 7.5)
TITLE_SIZE, NOTE_SIZE = 10.5, 7.5
NARROWEST = 320.0
FOLD_GAP = 16.0
FOLD_FROM_ROWS = 36
# In ems: a line of text, a row's space around it, and a group heading's space above.
LINE, ROW_SPACE, HEADING_SPACE = 1.15, 0.2, 0.35
FEWEST_ROWS = 3


@dataclass(frozen=True)
class Format:
    """How a table meets the page: its type size, its width and how often it is folded."""

    size: float
    width: float
    height: float
    turned: bool = False
    folds: int = 1

    @property
    def fold_ems(self) -> float:
        return (self.width - FOLD_GAP * (self.folds - 1)) / self.folds / self.size


def text_width(paper: str) -> float:
    return _PAPERS[paper][0][0]


def caption(exhibit: Exhibit, width: float) -> Layout:
    """Return what stands above and below any table or figure."""
    return {
        "name": exhibit.name,
        "series": exhibit.series,
        "label": exhibit.label,
        "title": exhibit.title,
        "subtitle": exhibit.subtitle,
        "legend": exhibit.legend,
        "notes": exhibit.notes,
        "width": width,
        "turned": False,
    }


def lay_out(exhibit: Exhibit, paper: str, taken: float = 0) -> Layout:
    """Return a table's caption with its `words` or `sheets`, on pages that are partly `taken`."""
    if exhibit.words:
        width = text_width(paper)
        return caption(exhibit, width) | {"words": word_layout(exhibit.words, width)}
    parts = [Measured.of(grid) for grid in exhibit.grids]
    form = _format(parts, paper)
    blocks = [
        _Block(part, run, form, exhibit.italics)
        for part in parts
        for run in part.runs(form.fold_ems)
    ]
    taken += _caption_height(exhibit, form.width)
    room = max(form.height - taken, form.height / 3) / form.size
    frames = _frames(blocks, room)
    if form.folds > 1:
        frames = _balanced(blocks, room, math.ceil(len(frames) / form.folds) * form.folds)
    sheets = [frames[i : i + form.folds] for i in range(0, len(frames), form.folds)]
    drawn = [[[block.layout(rows) for block, rows in frame] for frame in sheet] for sheet in sheets]
    return caption(exhibit, form.width) | {
        "turned": form.turned,
        "size": form.size,
        "folds": form.folds,
        "sheets": drawn,
    }


def _format(parts: Sequence[Measured], paper: str) -> Format:
    (width, height), (turned_width, turned_height) = _PAPERS[paper]
    least = max(part.width for part in parts)
    rows = sum(len(outline(part.grid.rows)) for part in parts)
    for folds in (4, 3, 2):
        form = Format(SIZES[0], width, height, folds=folds)
        if rows > FOLD_FROM_ROWS * (folds - 1) and least + 1.5 <= form.fold_ems:
            return form
    for size in SIZES:
        if least * size <= width:
            roomy = max(part.roomy_width for part in parts) * size
            return Format(size, width if roomy > 0.8 * width else max(roomy, NARROWEST), height)
    for size in SIZES:
        if least * size <= turned_width:
            return Format(size, turned_width, turned_height, turned=True)
    return Format(SIZES[1], width, height)


def _caption_height(exhibit: Exhibit, width: float) -> float:
    def height(text: str, size: float) -> float:
        return len(wrap(text, width / size)) * size * 1.25 + 3 if text else 0

    title = height(f"{exhibit.label}. {exhibit.title} (continued)", TITLE_SIZE)
    notes = sum(height(note, NOTE_SIZE) for note in [exhibit.legend, *exhibit.notes])
    return title + height(exhibit.subtitle, SIZES[0]) + notes + 20


class _Block:
    """A part's rows under one run of its columns. Lengths are in ems."""

    def __init__(self, part: Measured, run: range, form: Format, italics: bool) -> None:
        self.part, self.run, self.italics = part, run, italics
        self.widths = part.spread(run, form.fold_ems)
        self.rows = outline(part.grid.rows)
        self.labels = [self._label(row, row.text) for row in self.rows]
        self.heights = list(map(self._height, self.rows, self.labels))
        self.header, self.header_height = self._header()

    def head_height(self, start: int) -> float:
        """The height of all that stands above the row at `start` when a frame begins there."""
        heading = len(wrap(self._heading(start), sum(self.widths))) * LINE + 0.7
        repeated = sum(self._height(row, text) for row, text in self._repeated(start))
        return self.header_height + repeated + (heading if self.part.grid.heading else 0) + 1.4

    def stop(self, start: int, room: float) -> int:
        """Return where to end the rows that begin at `start`, at a group's end if one is near."""
        stop, used = start, self.head_height(start)
        while stop < len(self.rows) and used + self.heights[stop] <= room:
            used += self.heights[stop]
            stop += 1
        if stop == len(self.rows):
            return stop
        stop = min(stop, len(self.rows) - FEWEST_ROWS)
        near = range(stop, start + (stop - start) * 3 // 4, -1)
        if starts := [
            i for i in near if self.rows[i].at is None and self.rows[i - 1].at is not None
        ]:
            return min(starts, key=lambda i: self.rows[i].depth)
        while stop > start and self.rows[stop - 1].at is None:
            stop -= 1
        return stop

    def layout(self, rows: range) -> Layout:
        lines = [*self._repeated(rows.start), *((self.rows[i], self.labels[i]) for i in rows)]
        return {
            "heading": self._heading(rows.start),
            "widths": self.widths,
            "header": self.header,
            "heights": [self._height(row, text) for row, text in lines],
            "rows": list(self._rows(lines)),
        }

    def _rows(self, lines: Sequence[tuple[Row, str]]) -> Iterator[Layout]:
        grid, shaded = self.part.grid, False
        for row, text in lines:
            line = {"text": text, "indent": row.depth * INDENT}
            if row.at is None:
                shaded = False
                yield line | {"cells": None, "shaded": False}
                continue
            cells = grid.cells[row.at][self.run.start : self.run.stop]
            yield line | {
                "cells": self.part.texts[row.at][self.run.start : self.run.stop],
                "italic": [j for j, cell in enumerate(cells) if self.italics and cell.reprinted],
                "bold": grid.rows[row.at].style == "total",
                "shaded": shaded,
            }
            shaded = not shaded

    def _heading(self, start: int) -> str:
        heading = self.part.grid.heading
        return f"{heading} (continued)" if heading and (start or self.run.start) else heading

    def _repeated(self, start: int) -> list[tuple[Row, str]]:
        """Return the headings of the groups that are open at `start`."""
        row = self.rows[start]
        below = next(row.at for row in self.rows[start:] if row.at is not None)
        groups = self.part.grid.rows[below].path[: row.depth if row.at is None else -1]
        headings = [Row(text, depth, None) for depth, text in enumerate(groups)]
        return [(h, self._label(h, f"{h.text} (continued)")) for h in headings if start]

    def _label(self, row: Row, text: str) -> str:
        width = sum(self.widths) if row.at is None else self.widths[0]
        return "\n".join(wrap(text, width - PADDING - row.depth * INDENT))

    @staticmethod
    def _height(row: Row, text: str) -> float:
        return (text.count("\n") + 1) * LINE + ROW_SPACE + (HEADING_SPACE if row.at is None else 0)

    def _header(self) -> tuple[Layout, float]:
        columns = self.part.grid.columns[self.run.start : self.run.stop]
        depth = header_depth(columns)
        stub = wrap(self.part.grid.stub, self.widths[0] - PADDING)
        cells, heights = [], [LINE + 0.6] * depth
        for cell in headers(columns):
            width = sum(self.widths[cell.column + 1 : cell.column + 1 + cell.columns])
            lines = wrap(cell.text, width - PADDING)
            last = cell.level + cell.levels - 1
            above = sum(heights[cell.level : last])
            heights[last] = max(heights[last], len(lines) * LINE + 0.6 - above)
            cells.append(cell._asdict() | {"text": "\n".join(lines)})
        heights[-1] = max(heights[-1], len(stub) * LINE + 0.6 - sum(heights[:-1]))
        return {"stub": "\n".join(stub), "heights": heights, "cells": cells}, sum(heights)


Frame = list[tuple[_Block, range]]


def _frames(blocks: Sequence[_Block], room: float) -> list[Frame]:
    """Pour the blocks into frames of a given height."""
    frames: list[Frame] = [[]]
    left = room
    for block in blocks:
        start = 0
        while start < len(block.rows):
            stop = block.stop(start, left)
            fits_alone = block.stop(start, room) == len(block.rows)
            if frames[-1] and stop < len(block.rows) and (fits_alone or left < room / 3):
                frames.append([])
                left = room
                continue
            stop = max(stop, start + 1)
            frames[-1].append((block, range(start, stop)))
            left -= block.head_height(start) + sum(block.heights[start:stop])
            start = stop
            if start < len(block.rows):
                left = 0
    return frames


def _balanced(blocks: Sequence[_Block], room: float, most: int) -> list[Frame]:
    """Return the lowest frames of which `most` hold all the rows."""
    low, high = room / 5, room
    while high - low > 0.5:
        middle = (low + high) / 2
        low, high = (low, middle) if len(_frames(blocks, middle)) <= most else (middle, high)
    return _frames(blocks, high)

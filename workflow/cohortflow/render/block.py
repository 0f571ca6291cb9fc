"""A part's rows under one run of its columns: a page holds a stretch of it. Lengths are in ems."""

from collections.abc import Iterator, Sequence
from typing import Any

from cohortflow.render.columns import INDENT, PADDING, Measured
from cohortflow.render.headings import Row, header_depth, headers, outline
from cohortflow.render.typeface import wrap

Layout = dict[str, Any]

# A line of text, a row's space around it, and a group heading's space above.
LINE, ROW_SPACE, HEADING_SPACE = 1.15, 0.2, 0.35
FEWEST_ROWS = 3


class Block:
    def __init__(self, part: Measured, run: range, width: float, italics: bool) -> None:
        self.part, self.run, self.italics = part, run, italics
        self.widths = part.spread(run, width)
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
            # A unit in brackets goes on its own line, if that takes no more of them.
            if len(apart := wrap(cell.text.replace(" (", "\n("), width - PADDING)) <= len(lines):
                lines = apart
            last = cell.level + cell.levels - 1
            above = sum(heights[cell.level : last])
            heights[last] = max(heights[last], len(lines) * LINE + 0.6 - above)
            cells.append(cell._asdict() | {"text": "\n".join(lines)})
        heights[-1] = max(heights[-1], len(stub) * LINE + 0.6 - sum(heights[:-1]))
        return {"stub": "\n".join(stub), "heights": heights, "cells": cells}, sum(heights)

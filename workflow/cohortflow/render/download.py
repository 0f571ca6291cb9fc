"""A table as CSV, with its numbers rounded as shown."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from cohortflow.render.content import Exhibit, Grid, Shown
from cohortflow.render.rounding import rounded


def as_text(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    is_formula = re.match(r"\s*[=+\-@]", text) and not re.fullmatch(r"[+-]?[\d.,]*%?", text)
    return f"'{text}" if is_formula else text


def table_csv(exhibit: Exhibit) -> bytes:
    """Return a header, a line for each row, and after an empty line the title and notes."""
    lines = exhibit.words or _lines(exhibit.grids)
    about = [f"{exhibit.label}. {exhibit.title}", exhibit.subtitle, *exhibit.notes]
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerows(map(as_text, line) for line in lines)
    writer.writerow([])
    writer.writerows([as_text(text)] for text in about if text)
    # Without the byte-order mark, Excel misreads accents.
    return buffer.getvalue().encode("utf-8-sig")


def _column_names(grid: Grid) -> list[tuple[str, int]]:
    """Name each column, and count those that share a name so as to keep them apart."""
    seen: Counter[str] = Counter()
    names = []
    for column in grid.columns:
        name = " / ".join(column.path)
        seen[name] += 1
        names.append((name, seen[name]))
    return names


def _lines(grids: Sequence[Grid]) -> Iterator[list[str]]:
    names = list(dict.fromkeys(name for grid in grids for name in _column_names(grid)))
    groups = max(len(row.path) for grid in grids for row in grid.rows) - 1
    in_parts = any(grid.heading for grid in grids)
    stub = ["Part"] * in_parts + [f"Group {level + 1}" for level in range(groups)]
    yield [*stub, grids[0].stub or "Row", *(name for name, _ in names), "Origin"]
    for grid in grids:
        own = _column_names(grid)
        for row, cells in zip(grid.rows, grid.cells, strict=True):
            above = row.path[:-1] + [""] * (groups + 1 - len(row.path))
            numbers = dict(zip(own, map(_number, cells), strict=True))
            origins = sorted({cell.origin for cell in cells} - {"missing"})
            yield [
                *[grid.heading] * in_parts,
                *above,
                row.path[-1],
                *(numbers.get(name, "") for name in names),
                " and ".join(origins),
            ]


def _number(cell: Shown) -> str:
    return "" if cell.number is None else f"{rounded(cell.number, cell.decimals):f}"

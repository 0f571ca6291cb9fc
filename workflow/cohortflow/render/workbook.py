"""Write the tables as a workbook: a contents sheet, then a sheet for each."""

import math
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

import xlsxwriter

from cohortflow.render.content import Content, Exhibit, Grid, Shown, load
from cohortflow.render.headings import header_depth, headers, outline
from cohortflow.render.rounding import RULE, rounded

ACCENT, QUIET = "#14476b", "#505a64"
CONTENTS = "Contents"
# The file format needs a date, and the same content must give the same bytes.
CREATED = datetime(2000, 1, 1)
FIRST_HEADER_ROW = 3
# In characters and points.
WIDEST_COLUMN, LINE_HEIGHT = 90, 13.5
_HEADER: dict[str, Any] = {
    "bold": True,
    "text_wrap": True,
    "bg_color": "#e6eef5",
    "valign": "bottom",
}
_LINK = {"font_color": "#0b5cad", "underline": 1, "valign": "top"}
_TITLE: dict[str, Any] = {"bold": True, "font_size": 12, "font_color": ACCENT}


def write_workbook(tabulated_dir: Path, path: Path) -> None:
    content = load(tabulated_dir)
    path.parent.mkdir(parents=True, exist_ok=True)
    options = {"in_memory": True, "default_format_properties": {"font_size": 10}}
    with xlsxwriter.Workbook(path, options) as book:
        book.set_properties(
            {"title": content.title, "author": content.publisher, "created": CREATED}
        )
        styles: dict[Any, Any] = {}
        _contents(_Sheet(book, CONTENTS, styles, content.paper), content)
        for table in content.tables:
            _table(_Sheet(book, table.label, styles, content.paper), table)


class _Sheet:
    """A worksheet on which text is always text, and equal styles are shared."""

    def __init__(self, book: Any, name: str, styles: dict[Any, Any], paper: str) -> None:
        self.book, self.styles, self.cells = book, styles, book.add_worksheet(name)
        self.cells.hide_gridlines(2)
        self.cells.set_paper(9 if paper == "a4" else 1)
        self.cells.fit_to_pages(1, 0)
        self.widths: list[float] = []

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self.styles:
            self.styles[key] = self.book.add_format(properties)
        return self.styles[key]

    def set_widths(self, widths: Sequence[float]) -> None:
        self.widths = [min(width, WIDEST_COLUMN) for width in widths]
        for column, width in enumerate(self.widths):
            self.cells.set_column(column, column, width)
        if sum(self.widths) > 110:
            self.cells.set_landscape()

    def text(
        self, row: int, column: int, text: str, span: tuple[int, int] = (1, 1), **look: Any
    ) -> None:
        style = self.style(**look)
        if span != (1, 1):
            self.cells.merge_range(row, column, row + span[0] - 1, column + span[1] - 1, "", style)
        if text.startswith("<r>"):
            # XlsxWriter would take this for its own markup, unless it comes in pieces.
            self.cells.write_rich_string(row, column, text[0], text[1], text[2:], style)
        elif text:
            self.cells.write_string(row, column, text, style)
        else:
            self.cells.write_blank(row, column, None, style)

    def paragraph(self, row: int, text: str, **look: Any) -> None:
        """Write text across the table's width; merged cells need to be told their height."""
        size = look.get("font_size", 10) / 10
        self.text(row, 0, text, (1, len(self.widths)), text_wrap=True, valign="top", **look)
        lines = _lines(text, sum(self.widths) / size)
        self.cells.set_row(row, min(lines * LINE_HEIGHT * size + 2, 409))

    def link(self, row: int, sheet: str, text: str) -> None:
        self.cells.write_url(row, 0, f"internal:'{sheet}'!A1", self.style(**_LINK), text)


def _lines(text: str, width: float) -> int:
    return sum(max(math.ceil(len(line) / width), 1) for line in text.split("\n"))


def _contents(sheet: _Sheet, content: Content) -> None:
    sheet.set_widths([14, WIDEST_COLUMN])
    sheet.paragraph(0, content.title, bold=True, font_size=14, font_color=ACCENT)
    sheet.paragraph(
        1, "\n".join(filter(None, [content.subtitle, content.publisher])), font_color=QUIET
    )
    for column, heading in enumerate(("Sheet", "Title")):
        sheet.text(FIRST_HEADER_ROW, column, heading, **_HEADER)
    for row, table in enumerate(content.tables, start=FIRST_HEADER_ROW + 1):
        sheet.link(row, table.label, table.label)
        sheet.text(row, 1, table.title, text_wrap=True, valign="top")
    end = FIRST_HEADER_ROW + len(content.tables) + 2
    sheet.paragraph(end, f"{RULE} The cells hold the unrounded numbers.", font_color=QUIET)
    sheet.cells.freeze_panes(FIRST_HEADER_ROW + 1, 0)


def _table(sheet: _Sheet, table: Exhibit) -> None:
    sheet.set_widths(_widths(table))
    sheet.paragraph(0, f"{table.label}. {table.title}", **_TITLE)
    sheet.paragraph(1, table.subtitle, font_color=QUIET)
    sheet.link(2, CONTENTS, CONTENTS)
    row = _words(sheet, table.words) if table.words else _grids(sheet, table)
    for column in range(len(sheet.widths)):
        sheet.text(row, column, "", top=1, top_color=ACCENT)
    for i, note in enumerate(filter(None, [table.legend, *table.notes]), start=row + 1):
        sheet.paragraph(i, note, font_color=QUIET, font_size=9)


def _widths(table: Exhibit) -> list[float]:
    if table.words:
        return [max(map(len, column)) + 3 for column in zip(*table.words, strict=True)]
    widths = [10.0] * (1 + max(len(grid.columns) for grid in table.grids))
    for grid in table.grids:
        labels = [len(row.text) + 2 * row.depth for row in outline(grid.rows) if row.at is not None]
        widths[0] = max(widths[0], *labels, len(grid.stub) / 2)
        for j, column in enumerate(grid.columns):
            heading = column.path[-1]
            texts = [*heading.split(), *(cells[j].text for cells in grid.cells)]
            widths[j + 1] = max(widths[j + 1], *map(len, texts), len(heading) / 3)
    # A narrow table is widened, so that its title and notes have room.
    return [width + 2 + max(60 - sum(widths), 0) / len(widths) for width in widths]


def _words(sheet: _Sheet, lines: Sequence[Sequence[str]]) -> int:
    for i, line in enumerate(lines):
        look = {"text_wrap": True, "valign": "top"} if i else _HEADER
        for column, text in enumerate(line):
            sheet.text(FIRST_HEADER_ROW + i, column, text, (1, 1), **look)
    sheet.cells.freeze_panes(FIRST_HEADER_ROW + 1, 0)
    return FIRST_HEADER_ROW + len(lines)


def _grids(sheet: _Sheet, table: Exhibit) -> int:
    """Write the parts one below another, and return the next free row."""
    shapes = [(grid.stub, [column.path for column in grid.columns]) for grid in table.grids]
    one_header = all(shape == shapes[0] for shape in shapes)
    row = FIRST_HEADER_ROW
    if one_header:
        row = _header(sheet, table.grids[0], row)
        sheet.cells.repeat_rows(FIRST_HEADER_ROW, row - 1)
    # Where parts have headers of their own, a frozen one would mislabel the others.
    sheet.cells.freeze_panes(row, 1)
    for i, grid in enumerate(table.grids):
        row += i > 0
        if grid.heading:
            sheet.text(row, 0, grid.heading, bold=True, font_color=ACCENT, font_size=11)
            row += 1
        if not one_header:
            row = _header(sheet, grid, row)
        for line in outline(grid.rows):
            if line.at is None:
                sheet.text(row, 0, line.text, bold=True, font_color=ACCENT, indent=line.depth)
            else:
                bold = grid.rows[line.at].style == "total"
                sheet.text(row, 0, line.text, bold=bold, indent=line.depth, text_wrap=True)
                for column, cell in enumerate(grid.cells[line.at], start=1):
                    _number(
                        sheet, row, column, cell, bold=bold, italic=table.italics and cell.reprinted
                    )
            row += 1
    return row


def _header(sheet: _Sheet, grid: Grid, top: int) -> int:
    depth = header_depth(grid.columns)
    sheet.text(top, 0, grid.stub, (depth, 1), **_HEADER)
    lines = [1] * (depth - 1) + [_lines(grid.stub, sheet.widths[0] * depth - 2)]
    for cell in headers(grid.columns):
        look = {"align": "center", "bottom": 7} if cell.spanning else {"align": "right"}
        column, span = cell.column + 1, (cell.levels, cell.columns)
        sheet.text(top + cell.level, column, cell.text, span, **_HEADER, **look)
        needed = _lines(cell.text, sum(sheet.widths[column : column + cell.columns]) - 2)
        lines[cell.level] = max(lines[cell.level], needed - cell.levels + 1)
    for level, count in enumerate(lines):
        sheet.cells.set_row(top + level, count * LINE_HEIGHT + 3)
    return top + depth


def _number(sheet: _Sheet, row: int, column: int, cell: Shown, **look: Any) -> None:
    if cell.number is None:
        sheet.text(row, column, cell.text, align="right")
        return
    # No number format rounds to tens or hundreds, so those cells hold the rounded number.
    number = cell.number if cell.decimals >= 0 else float(rounded(cell.number, cell.decimals))
    pattern = "#,##0" + ("." + "0" * cell.decimals if cell.decimals > 0 else "")
    if number < 0 and not rounded(number, cell.decimals):
        pattern = f"{pattern};{pattern}"  # Never "-0.0".
    sheet.cells.write_number(row, column, number, sheet.style(num_format=pattern, **look))

"""Ask the run for each cell of a table or chart."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from cohortflow.errors import refuse
from cohortflow.indicators.cells import Lookup
from cohortflow.render.axis import Leaf, Speller, first_given
from cohortflow.render.content import Grid, Line, Shown
from cohortflow.render.rounding import fitting_decimals, printed
from cohortflow.render.wording import TOTAL, key_names
from cohortflow.settings import report
from cohortflow.settings.report_axis import PLAIN, Entry, Labels
from cohortflow.units import SCALES

NO_NUMBER = "–"
MOST_CELLS = 1_000_000


@dataclass(slots=True)
class Answer:
    """A cell with its number in the unit shown. A blank cell has no keys."""

    keys: dict[str, str]
    number: float | None = None
    origin: str = "missing"
    unit: str = PLAIN
    decimals: int | None = None

    def shown(self) -> Shown:
        if self.number is None:
            return Shown(NO_NUMBER if self.keys else "")
        decimals = self.decimals or 0
        return Shown(printed(self.number, decimals), self.number, decimals, self.origin)


@dataclass
class Answered:
    """One part of a table, with an answer for each row and column."""

    part: Leaf
    rows: list[Leaf]
    columns: list[Leaf]
    answers: list[list[Answer]]

    def __iter__(self) -> Iterator[Answer]:
        return (answer for row in self.answers for answer in row if answer.keys)

    def without_empty(self) -> "Answered":
        held = [[answer.number is not None for answer in row] for row in self.answers]
        rows = [i for i, row in enumerate(held) if any(row)]
        columns = [j for j in range(len(self.columns)) if any(row[j] for row in held)]
        return Answered(
            self.part,
            [self.rows[i] for i in rows],
            [self.columns[j] for j in columns],
            [[self.answers[i][j] for j in columns] for i in rows],
        )

    def grid(self, stub: str | None = None) -> Grid:
        stub = stub if self.part.stub is None else self.part.stub
        if stub is None:
            longest_first = sorted((row.named for row in self.rows), key=len, reverse=True)
            keys = dict.fromkeys(key for named in longest_first for key in named)
            stub = key_names(key for key in keys if key != "file")
        return Grid(
            ", ".join(self.part.path),
            stub,
            [_line(row) for row in self.rows],
            [_line(column) for column in self.columns],
            [[answer.shown() for answer in row] for row in self.answers],
        )


def _line(leaf: Leaf) -> Line:
    key = leaf.named[-1] if leaf.named else ""
    label = leaf.keys.get(key, "")
    # A line such as {measure: median_age, age: total} leaves a key out, but is no total.
    is_total = label == TOTAL and len(leaf.named) <= len(leaf.path)
    style = leaf.style or ("total" if is_total else "normal")
    return Line(list(leaf.path) or [""], style, key, label)


def ask(lookup: Lookup, keys: dict[str, str], unit: str | None, decimals: int | None) -> Answer:
    """Return one cell's answer, scaled to its unit."""
    keys = {key: label for key, label in keys.items() if label != TOTAL}
    if "measure" not in keys:
        raise refuse("a cell has no measure", "Name one, as in `measure: population`.")
    number, origin = lookup.value(keys)
    unit = unit or PLAIN
    if not math.isfinite(number):
        return Answer(keys, None, "missing", unit, decimals)
    return Answer(keys, float(number) / SCALES.get(unit, 1), origin, unit, decimals)


def answer_parts(
    exhibit: report.Exhibit,
    axes: tuple[Sequence[Entry], Sequence[Entry], Sequence[Entry]],
    lookup: Lookup,
    labels: Labels,
) -> list[Answered]:
    """Return every part of an exhibit whose axes are (parts, rows, columns)."""
    parts, rows, columns = axes
    where = ({"measure": exhibit.measure} if exhibit.measure else {}) | exhibit.where
    speller = Speller(lookup, where, (exhibit.labels, labels), [*parts, *rows, *columns])
    for key, written in where.items():
        where[key], *others = speller.labels_of(key, written, {})
        if others:
            raise refuse(f"`where` takes one label for '{key}'", "Put several on an axis.")
    whole = Leaf(unit=exhibit.unit, decimals=exhibit.decimals, labels=speller.labels)
    answered, size = [], 0
    for part in speller.leaves(parts, whole):
        own_rows, own_columns = part.rows or rows, part.columns or columns
        within = Speller(lookup, {**where, **part.keys}, part.labels, [*own_rows, *own_columns])
        row_leaves, column_leaves = within.leaves(own_rows), within.leaves(own_columns)
        if any(leaf.rows or leaf.columns for leaf in row_leaves + column_leaves):
            raise refuse("only a part can have rows or columns", "To nest entries, use `each`.")
        size += len(row_leaves) * len(column_leaves)
        if size > MOST_CELLS:
            raise refuse(f"it has over {MOST_CELLS:,} cells", "Ask for fewer.")
        answers = [
            [_answer(within, part, row, column) for column in column_leaves] for row in row_leaves
        ]
        answered.append(
            _name_lone_column(Answered(part, row_leaves, column_leaves, answers), lookup)
        )
    if all(answer.number is None for part in answered for answer in part):
        raise refuse("the run has none of its cells", "Check its years, scenarios and measure.")
    _choose_decimals([answer for part in answered for answer in part])
    return answered


def _answer(within: Speller, part: Leaf, row: Leaf, column: Leaf) -> Answer:
    if row.blank or column.blank:
        return Answer({})
    weaker, stronger = (column, row) if row.priority and not column.priority else (row, column)
    return ask(
        within.lookup,
        {**within.around, **weaker.keys, **stronger.keys},
        stronger.unit or weaker.unit or part.unit,
        first_given(stronger.decimals, weaker.decimals, part.decimals),
    )


def _name_lone_column(part: Answered, lookup: Lookup) -> Answered:
    if len(part.columns) == 1 and not part.columns[0].path:
        measures = {answer.keys["measure"] for answer in part} - {"input"}
        name = lookup.describe(measures.pop())[0] if len(measures) == 1 else "Value"
        part.columns = [replace(part.columns[0], path=(name,))]
    return part


def _choose_decimals(answers: list[Answer]) -> None:
    """Where the list gives no decimals, give each measure and unit those that suit it."""
    alike: dict[tuple[str, str, str], list[Answer]] = defaultdict(list)
    for answer in answers:
        if answer.decimals is None:
            alike[answer.keys["measure"], answer.keys.get("file", ""), answer.unit].append(answer)
    for group in alike.values():
        decimals = fitting_decimals([a.number for a in group if a.number is not None])
        for answer in group:
            answer.decimals = decimals

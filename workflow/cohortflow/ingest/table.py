"""Find the header in a grid of cells, and set the titles above it apart."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from cohortflow.ingest import labels
from cohortflow.ingest.headings import describe, key_name, measure_name
from cohortflow.ingest.log import Log

# The header must be among this many first rows.
TOP = 80
NUMERIC = re.compile(r"[-+−(]?[\d.,' \u00a0\u202f]*\d[\d.,]*(e[-+]?\d+)?\)?", re.IGNORECASE)


@dataclass
class Table:
    """Cells as text under their headings. The body's index is the line in the file."""

    header: list[str]
    body: pd.DataFrame
    # Titles and notes, which may state a unit, a measure or a sex.
    context: list[str]
    line: int
    delimiter: str


def header_row(rows: Sequence[Sequence[str]]) -> int | None:
    """Return the position of the row that reads most like a header."""
    scores = [header_score(row) for row in rows[:TOP]]
    return scores.index(max(scores)) if any(scores) else None


def header_score(row: Sequence[str]) -> int:
    """Rate a row as a header: 0 if it is none, 1 if it only names a measure, or more."""
    cells = [cell for cell in row if cell][:40]
    if len(cells) < 2 or cells[0].startswith("#"):
        return 0
    names = sum(key_name(cell) is not None for cell in cells)
    texts = [cell for cell in cells if not NUMERIC.fullmatch(cell)]
    wide = sum(describe(cell, ("sex", "age", "year")).understood for cell in texts)
    years = sum(labels.parse_year(cell) is not None for cell in cells)
    if len(cells) - len(texts) > years and not names:
        return 0
    if names or (wide > 1 and len(texts) == len(cells)) or (years > 1 and not row[0]):
        # 'Year, 2020' among the titles must lose to a true header.
        return 3 * names + min(wide + years, 2) + (len(texts) == len(cells)) + (len(cells) > 2)
    return int(len(texts) == len(cells) and any(map(measure_name, texts)))


def find_table(cells: pd.DataFrame, delimiter: str, log: Log) -> Table:
    """Split a grid into titles, header and body."""
    rows = cells.head(TOP + 1).to_numpy().tolist()
    at = header_row(rows)
    if at is None and log.kind.generic:
        at = next((i for i, row in enumerate(rows) if sum(map(bool, row)) > 1), 0)
    if at is None:
        needed = ", ".join(log.kind.required or ("year",))
        remedy = f"Add a row of headings above the values, such as: {needed}, {log.kind.value}."
        raise log.refusal(f"No header was found in the first {TOP} rows", remedy)
    first = last = at
    if not log.kind.generic:
        if at and _is_tier(rows[at - 1], rows[at]):
            first -= 1
        elif at + 1 < len(rows) and _is_tier(rows[at + 1], rows[at]):
            last += 1
    header = rows[at] if first == last else _join_tiers(rows[first], rows[last])
    if first != last:
        log.note(f"The header spans lines {cells.index[first]} and {cells.index[last]}.")
    titles = [" ".join(filter(None, row)) for row in rows[:first] if any(row)]
    if titles:
        log.note(f"The header is on line {cells.index[at]}; the lines above it are titles.")
    return Table(header, cells.iloc[last + 1 :], titles, int(cells.index[at]), delimiter)


def _is_tier(row: list[str], header: list[str]) -> bool:
    """Whether a row next to the header also labels the columns of values."""
    under_keys = [cell for cell, name in zip(row, header, strict=True) if key_name(name)]
    if not under_keys and any(map(key_name, row)):
        return False
    filled = [cell for cell in row if cell]
    return (
        not any(under_keys)
        and not row[0]
        and len(filled) > 1
        and all(describe(cell, ("sex", "year", "marital_status")).understood for cell in filled)
    )


def _join_tiers(upper: list[str], lower: list[str]) -> list[str]:
    header, spanning = [], ""
    for above, below in zip(upper, lower, strict=True):
        if key_name(above) or key_name(below):
            header.append(below if key_name(below) else above)
            spanning = ""
        else:
            # A merged cell holds its text only in its first column.
            spanning = above or spanning
            header.append(f"{spanning} {below}".strip() if above or below else "")
    return header

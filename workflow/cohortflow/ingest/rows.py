"""Tell rows of values from notes, and lay a table of any shape out as one value a row."""

import re
from collections.abc import Callable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from cohortflow.ingest import labels
from cohortflow.ingest.columns import Columns
from cohortflow.ingest.kinds import KEY_ORDER, SPOUSES
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.table import NUMERIC, Table
from cohortflow.settings.limits import check_limit

# Columns of the long frame that are not keys. The brackets keep them apart from any key's name.
TEXT, VALUE, LINE, HEADING = "(text)", "(value)", "(line)", "(heading)"
_NOTE = "^(?:[#*©]|(?:[Ff]oot)?[Nn]otes? ?[:.]|NOTES?:|(?:[Dd]ata )?[Ss]ources? ?:|SOURCES?:)"
# Figures about the whole table, which agencies print under the ages.
_DIGEST = re.compile(
    r"\W*(median|mean|average|tfr|gfr|(total|general) fertility|sex ratio)\b", re.IGNORECASE
)
_PARSERS = {"sex": labels.parse_sex, "year": labels.parse_year} | dict.fromkeys(
    ("age", *SPOUSES), labels.parse_age
)


def relabel(cells: pd.Series, change: Callable[[str], str | None]) -> pd.Series:
    """Change each distinct label once. The result is categorical, in order of appearance."""
    codes, distinct = pd.factorize(cells)
    changed = pd.Series([change(label) for label in distinct], dtype="str")
    new_codes, categories = pd.factorize(changed)
    return pd.Series(pd.Categorical.from_codes(new_codes[codes], categories), cells.index)


def matches(cells: pd.Series, test: Callable[[str], object]) -> NDArray[np.bool_]:
    """Test each distinct label once."""
    codes, distinct = pd.factorize(cells)
    return np.array([bool(test(label)) for label in distinct], bool)[codes]


def keys_of(frame: pd.DataFrame) -> list[str]:
    """Return the long frame's key columns."""
    return [name for name in frame.columns if name not in (TEXT, VALUE, LINE, HEADING)]


def drop_notes(table: Table, columns: Columns, log: Log) -> None:
    """Leave only rows of values in the body; notes join the table's context."""
    body = table.body
    keyed = np.zeros(len(body), bool)
    for key in _PARSERS.keys() & columns.keys.keys():
        keyed |= matches(body[columns.keys[key]], _PARSERS[key])
    first = next((i for i, name in enumerate(table.header) if name), 0)
    noted = body[0].str.contains(_NOTE).to_numpy()
    repeated = (body[first] == table.header[first]).to_numpy()
    alone = np.sum([body[i].ne("").to_numpy() for i in body.columns], axis=0) == 1
    # Only these few rows can be anything but values, so only they are looked at one by one.
    first_value = body[next(iter(columns.values))]
    digest = np.zeros(len(body), bool)
    if "age" in columns.keys:
        digest = matches(body[columns.keys["age"]], _DIGEST.match)
    doubtful = (
        digest | noted | repeated | alone | (~keyed & ~first_value.str.match("-?[0-9]").to_numpy())
    )
    dropped, notes, sections = np.zeros(len(body), bool), [], {}
    by_sex = "sex" in columns.keys or any("sex" in h.keys for h in columns.values.values())
    for at, row in zip(
        np.flatnonzero(doubtful).tolist(), body[doubtful].to_numpy().tolist(), strict=True
    ):
        text = " ".join(filter(None, row))
        has_number = any(NUMERIC.fullmatch(row[i]) for i in columns.values)
        if not text or row == table.header:
            dropped[at] = True
        elif digest[at]:
            dropped[at] = True
            notes.append(body.index[at])
        elif not by_sex and not log.kind.generic and labels.parse_sex(text):
            dropped[at], sections[at] = True, text
        elif sum((keyed[at], has_number, _fills_every_column(row, table))) < 1 + noted[at]:
            # A row that starts like a note needs two signs of being data; any other, one.
            dropped[at] = True
            notes.append(body.index[at])
            table.context.append(text)
    if sections:
        body = _add_sections(table, columns, sections, log)
    if notes:
        log.note(f"Lines left out as notes: {quoted(notes).replace(chr(39), '')}.")
    table.body = body[~dropped] if dropped.any() else body
    if table.body.empty:
        raise log.refusal("There are no values under the header", "Add them.", table.line)
    _check_overflow(table, columns, log)


def _fills_every_column(row: list[str], table: Table) -> bool:
    """Whether a row is shaped like data, so that its text is a bad value rather than a note."""
    shape = [bool(cell) for cell in row] == [bool(name) for name in table.header]
    return shape and len(table.delimiter) <= 1 and len(row[-1]) < 15 and len(row[0]) < 30


def _add_sections(table: Table, columns: Columns, starts: dict[int, str], log: Log) -> pd.DataFrame:
    """Turn rows that read only 'Males' or 'Females' into a column."""
    above = [title for title in table.context if labels.parse_sex(title)]
    sexes = pd.Series(({0: above[0]} if above else {}) | starts, dtype="str")
    body = table.body.copy()
    columns.keys["sex"] = len(table.header)
    body[len(table.header)] = sexes.reindex(range(len(body))).ffill().fillna("").array
    table.header.append("sex")
    log.note("The sex is read from the rows that head each section.")
    return body


def _check_overflow(table: Table, columns: Columns, log: Log) -> None:
    """Refuse cells under no heading, which an unquoted comma inside a number gives."""
    first = min([*columns.keys.values(), *columns.values])
    for i, name in enumerate(table.header):
        if not name and i > first and i not in columns.keys.values():
            cells = table.body[i][table.body[i] != ""]
            if re.search(r"^\d", "\n".join(cells.head(1000)), re.MULTILINE):
                faults = ((f"'{cell}' stands under no heading", n) for n, cell in cells.items())
                remedy = "Name its column, or quote numbers and labels that hold the delimiter."
                log.repeated(faults, len(cells), remedy)  # type: ignore[arg-type]
                log.stop_on_problems()
            if len(cells):
                log.note(f"Column {i + 1} has no heading and is left out.")


def lengthen(table: Table, columns: Columns, log: Log) -> pd.DataFrame:
    """Return one row for each value: its keys as written, its text, line and heading."""
    body, headings = table.body, list(columns.values.values())
    check_limit("rows", len(body) * len(headings), log.source.file)
    row = np.tile(np.arange(len(body)), len(headings))
    column = np.repeat(np.arange(len(headings)), len(body))
    long = {}
    is_grand_total = np.zeros(len(body), bool)
    if "age" in columns.keys and (ageless := body[columns.keys["age"]].eq("").to_numpy()).any():
        is_grand_total = ageless & matches(body[min(columns.keys.values())], labels.is_total)
    for key, i in columns.keys.items():
        cells = body[i]
        if is_grand_total.any():
            cells = cells.mask(is_grand_total, labels.TOTAL)
        if key in ("year", "area", "group", "sex") and not log.kind.generic:
            blank = cells == ""
            if blank.any() and not blank.iloc[0]:
                log.note(f"An empty {key} repeats the one above it, as under a merged cell.")
                cells = cells.mask(blank).ffill()
        long[key] = relabel(cells, str).array.take(row)
    for key in dict.fromkeys(key for heading in headings for key in heading.keys):
        spread = pd.Series([heading.keys.get(key, labels.TOTAL) for heading in headings])
        long[key] = relabel(spread, str).array.take(column)
    long[TEXT] = pd.concat([body[i] for i in columns.values]).array
    names = pd.Series([table.header[i] for i in columns.values])
    long[HEADING] = relabel(names, str).array.take(column)
    order = [key for key in KEY_ORDER if key in long and not log.kind.generic]
    frame = pd.DataFrame(dict.fromkeys(order) | long)
    return frame.assign(**{LINE: body.index.to_numpy()[row]})

"""Files of cells: published results and history, one printed number a row."""

import csv
import re
from pathlib import Path

import pandas as pd

from cohortflow.errors import InputError, Problem, refuse, suggest
from cohortflow.ingest.containers import read_bytes
from cohortflow.ingest.kinds import KINDS
from cohortflow.ingest.log import Log
from cohortflow.ingest.text import decode
from cohortflow.settings.source import Source
from cohortflow.units import SCALES

_PRINTED = re.compile(r"[+-]?(?:\d+\.?(\d*)|\.(\d+))")


def read_cells(path: str | Path, root: Path) -> pd.DataFrame:
    """Return the keys as text ("" for all), `value` as printed, `unit`, `decimals` and `line`."""
    file = str(path)
    log = Log(Source(file=file), KINDS["signed_table"])
    rows = csv.reader(decode(read_bytes(root, log), log).split("\n"))
    header = next(rows, [])
    if not {"measure", "value"} <= set(header):
        raise refuse("The header lacks 'measure' or 'value'", "Add it.", file=file, line=1)
    keys = [name for name in header if name not in ("value", "unit")]
    problems, records = [], []
    seen: dict[tuple[str, ...], int] = {}
    for line, row in enumerate(rows, 2):
        if not any(row):
            continue
        if len(row) != len(header):
            cause = f"The row has {len(row)} cells, but the header has {len(header)}"
            problems.append(Problem(cause, "Add or remove commas.", file, line))
            continue
        cell = dict(zip(header, map(str.strip, row), strict=True))
        key, unit = tuple(cell[name] for name in keys), cell.get("unit", "")
        if seen.setdefault(key, line) != line:
            problems.append(Problem(f"The cell repeats line {seen[key]}", "Keep one.", file, line))
        if unit and unit not in SCALES:
            problems.append(Problem(f"'{unit}' is not a unit", suggest(unit, SCALES), file, line))
        if number := _PRINTED.fullmatch(cell["value"]):
            records.append((*key, float(number[0]), unit, len(number[1] or number[2] or ""), line))
        else:
            cause = f"'{cell['value']}' is not a number"
            problems.append(Problem(cause, "Write plain digits, or drop the row.", file, line))
    if problems:
        raise InputError(*problems)
    return pd.DataFrame(records, columns=[*keys, "value", "unit", "decimals", "line"])

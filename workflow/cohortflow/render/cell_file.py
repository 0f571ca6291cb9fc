"""The Parquet file behind a table or figure: a line for each cell."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from cohortflow.render.content import Exhibit
from cohortflow.render.grid import Answered

LEVEL_SEPARATOR = " / "
_OWN_COLUMNS = ("part", "row", "column", "value", "unit", "decimals", "origin")


def cell_table(parts: Sequence[Answered], units: Mapping[tuple[str, str], str]) -> pa.Table:
    """Return the cells in reading order. `units` words each pair of measure and scale."""
    cells = [
        ((part.part, row, column), answer)
        for part in parts
        for row, answers in zip(part.rows, part.answers, strict=True)
        for column, answer in zip(part.columns, answers, strict=True)
        if answer.keys
    ]
    answers = [answer for _, answer in cells]
    columns = {
        name: pa.array([LEVEL_SEPARATOR.join(at[i].path) for at, _ in cells], pa.string())
        for i, name in enumerate(("part", "row", "column"))
    }
    for key in dict.fromkeys(["measure", *(key for answer in answers for key in answer.keys)]):
        labels = [answer.keys.get(key) for answer in answers]
        name = f"{key}_key" if key in _OWN_COLUMNS else key
        if key == "year" and all(label is None or label.isdecimal() for label in labels):
            columns[name] = pa.array(
                [int(label) if label else None for label in labels], pa.int64()
            )
        else:
            columns[name] = pa.array(labels, pa.string())
    worded = [units[answer.keys["measure"], answer.unit] for answer in answers]
    columns["value"] = pa.array([answer.number for answer in answers], pa.float64())
    columns["unit"] = pa.array(worded, pa.string())
    columns["decimals"] = pa.array([answer.decimals for answer in answers], pa.int8())
    columns["origin"] = pa.array([answer.origin for answer in answers], pa.string())
    return pa.table(columns, metadata={"units": json.dumps(list(dict.fromkeys(worded)))})


def word_table(lines: Sequence[Sequence[str]]) -> pa.Table:
    """Return a table of words, whose first line is its header."""
    header, *body = lines
    names = [
        name if name and header.count(name) == 1 else f"{name} {i + 1}".strip()
        for i, name in enumerate(header)
    ]
    columns = {
        name: pa.array([line[i] for line in body], pa.string()) for i, name in enumerate(names)
    }
    return pa.table(columns, metadata={"units": "[]"})


def write_cell_file(table: pa.Table, exhibit: Exhibit, folder: Path) -> None:
    metadata = {
        **table.schema.metadata,
        "title": f"{exhibit.label}. {exhibit.title}",
        "subtitle": exhibit.subtitle,
        "notes": json.dumps(exhibit.notes),
    }
    pq.write_table(table.replace_schema_metadata(metadata), folder / f"{exhibit.name}.parquet")

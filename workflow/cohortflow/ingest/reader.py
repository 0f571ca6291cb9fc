"""The one reader behind every command and rule."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from cohortflow.ages import AgeGroup
from cohortflow.errors import InputError, Problem, refuse
from cohortflow.ingest.kinds import KINDS
from cohortflow.settings.source import Source
from cohortflow.units import split_scale


class Reading(NamedTuple):
    """A file as it was understood, each interpretation made, and what looks wrong."""

    frame: pd.DataFrame
    notes: list[str]
    warnings: list[str]


def read(source: Source, kind: str, root: Path) -> Reading:
    """Read one input file as a tidy frame, or raise InputError with all its problems."""
    spec, path, file = KINDS[kind], root / source.file, source.file
    if not path.is_file():
        raise refuse("The file does not exist", "Check its path.", file=file)
    if path.suffix == ".parquet":
        raw = pd.read_parquet(path)
    else:
        raw = pd.read_csv(path, dtype="category", keep_default_na=False)
    raw = raw if spec.generic else raw.rename(columns={"period": "year"})
    *keys, last = raw.columns
    name, scale = split_scale(last)
    frame, problems = pd.DataFrame(index=raw.index), []
    for key in keys:
        codes, uniques = pd.factorize(raw[key])
        labels = [str(label) for label in uniques]
        if key == "age" or key.endswith("_age"):
            try:
                groups = [AgeGroup.parse(label) for label in labels]
            except ValueError as error:
                raise refuse(str(error), file=file) from None
            frame[key] = np.array([group.first for group in groups])[codes]
            frame[f"{key}_width"] = pd.array([group.width for group in groups], "Int64")[codes]
        elif key in ("year", "cohort") and all(text.isdigit() for text in labels):
            frame[key] = np.array(labels, int)[codes]
        elif key == "year" and all(text.replace("-", "").isdigit() for text in labels):
            ends = np.array([(text.split("-")[0], text.split("-")[-1]) for text in labels], int)
            frame[key] = ends[codes, 0]
            frame["year_width"] = np.maximum(ends[:, 1] - ends[:, 0], 1)[codes]
        else:
            frame[key] = pd.array(labels, "str")[codes]
    values = pd.to_numeric(raw[last].astype(object), errors="coerce").astype(float)
    for bad, cause in (
        (~np.isfinite(values), "is not a number"),
        ((values < 0) & (not spec.signed), "is negative"),
        (frame.duplicated(), "repeats the keys of an earlier row"),
    ):
        for row in np.flatnonzero(bad)[:10]:
            problems.append(Problem(f"'{raw[last][row]}' {cause}", "Mend it.", file, int(row) + 2))
    if problems:
        raise InputError(*problems)
    frame[name if spec.generic or name == "qx" else spec.value] = values * scale
    return Reading(frame, [], [])

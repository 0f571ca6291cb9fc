"""Check that each value is one that its measure can take."""

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd

from cohortflow.ingest.coverage import place_of, series_ids, span
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.rows import HEADING, LINE, TEXT, VALUE, keys_of, matches, relabel

# From this age, a whole nation can have no deaths in a year, or nobody alive.
_SPARSE_AGE = 100
# Values above these cannot be plain rates or ratios, so the file has a unit it does not state.
_CEILINGS = {"asfr": (1, "per_1000"), "mx": (2, "per_1000"), "males_per_female": (10, "per_100")}
_NO_CEILING_AGE = 80


def _report(rows: pd.DataFrame, cause: Callable[[pd.Series], str], remedy: str, log: Log) -> None:
    faults = ((cause(row), row[LINE]) for _, row in rows.iterrows())
    log.repeated(faults, len(rows), remedy)


def check_duplicates(frame: pd.DataFrame, ignored: Mapping[str, pd.Series], log: Log) -> None:
    """Find rows with the same keys. `ignored` has the other columns, which may tell them apart."""
    keys = keys_of(frame)
    ids = series_ids(frame, keys)
    repeats = pd.Series(ids).duplicated().to_numpy()
    if not repeats.any():
        return
    first_lines = frame[LINE].groupby(ids).transform("first")

    def cause(row: pd.Series) -> str:
        place = place_of(row, keys).strip(" ").removeprefix("(").removesuffix(")")
        return (
            f"The value for {place or 'the whole'} is given twice, first on line {row['(first)']}"
        )

    repeated = frame.assign(**{"(first)": first_lines})[repeats]
    first = repeated.iloc[0]
    differing = [
        name for name, cells in ignored.items() if cells[first[LINE]] != cells[first["(first)"]]
    ]
    if not differing:
        _report(repeated, cause, "Keep one.", log)
        return
    name = min(differing, key=lambda name: ignored[name].nunique())
    choices = ignored[name].unique()
    option = log.option("select", f"{{{name}: {choices[0]}}}")
    remedy = f"Keep one, or choose among {quoted(choices)}, for example with {option}."
    log.problem(f"{cause(first)}, with another '{name}'", remedy, int(first[LINE]))


def fill_oldest_rates(frame: pd.DataFrame, log: Log) -> pd.DataFrame:
    """Carry death rates up to the centenarian ages at which a file has none, or zero."""
    empty = frame[TEXT].isin([".", ""]) | (frame[VALUE] == 0)
    empty &= matches(frame["age"], lambda label: span(label)[0] >= _SPARSE_AGE)
    if not empty.any():
        return frame
    ages = relabel(frame["age"], lambda label: str(span(label)[0])).astype(int)
    series = pd.Series(series_ids(frame, [k for k in keys_of(frame) if k != "age"]), frame.index)
    order = ages.sort_values(kind="stable").index
    carried = frame[VALUE].mask(empty)[order].groupby(series[order]).ffill()
    log.note(
        f"{empty.sum():,} death rates at ages {_SPARSE_AGE} and over are zero or missing; "
        "each takes the rate of the age below."
    )
    return frame.assign(**{VALUE: frame[VALUE].mask(empty, carried)})


def check_values(frame: pd.DataFrame, name: str, unit: str | None, log: Log) -> None:
    """Find cells that are no numbers, are negative, or cannot be what `name` measures."""
    keys, values = keys_of(frame), frame[VALUE]

    def cell(row: pd.Series) -> str:
        return f"'{row[TEXT].removesuffix('e0')[:60]}' under '{row[HEADING]}'{place_of(row, keys)}"

    def unread(row: pd.Series) -> str:
        if row[TEXT]:
            return f"{cell(row)} is not a number"
        return f"The cell under '{row[HEADING]}'{place_of(row, keys)} is empty"

    _report(frame[values.isna()], unread, "Enter a number or an estimate; write 0 for none.", log)
    if not log.kind.signed:
        _report(frame[values < 0], lambda row: f"{cell(row)} is negative", "Correct it.", log)
    if log.kind.generic:
        return
    if log.kind.name == "population" and unit is None:
        sample = values.dropna().head(10_000)
        if (sample % 1).any() and np.allclose(sample.round(3), sample, rtol=1e-12, atol=0):
            option = log.option("unit", "thousands")
            log.warnings.append(f"Persons have decimals. If they are thousands, use {option}.")
    if name == "qx":
        remedy = f"Correct it or, if the file has a unit, use {log.option('unit', 'per_1000')}."
        _report(
            frame[values > 1], lambda row: f"The probability {cell(row)} exceeds 1", remedy, log
        )
    if name in _CEILINGS:
        ceiling, likely = _CEILINGS[name]
        high = frame[values > ceiling]
        if name == "mx" and "age" in frame:
            high = high[matches(high["age"], lambda label: span(label)[0] < _NO_CEILING_AGE)]
        if len(high):
            row = high.iloc[int(np.argmax(high[VALUE]))]
            each = {"asfr": "per woman", "mx": "per person"}.get(name, "per female")
            scale = f"{int(likely.removeprefix('per_')):,}"
            cause = f"{cell(row)} is too high to be {unit.replace('_', ' ') if unit else each}"
            cause += "" if unit else f"; the values may be per {scale}"
            log.problem(cause, f"Name the unit with {log.option('unit', likely)}.", int(row[LINE]))
    if name == "males_per_female":
        _report(frame[values == 0], lambda row: f"{cell(row)} is zero", "Correct it.", log)
    if log.kind.name == "mortality" and "age" in frame:
        _report(
            frame[(values == 0) & matches(frame["age"], lambda label: label.endswith("+"))],
            lambda row: f"With {cell(row)}, nobody aged {row['age']} would ever die",
            "Give the open age group a rate above zero.",
            log,
        )

"""The one reader behind every command and rule."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from cohortflow.ages import AgeGroup
from cohortflow.axes import SEXES, STATUSES
from cohortflow.ingest import coverage, keys, values
from cohortflow.ingest.columns import assign_columns, missing_key
from cohortflow.ingest.containers import open_table
from cohortflow.ingest.kinds import KEY_ORDER, KINDS
from cohortflow.ingest.labels import TOTAL
from cohortflow.ingest.layouts import restate
from cohortflow.ingest.log import SHOWN, Log
from cohortflow.ingest.meaning import scale_of, value_name, value_unit
from cohortflow.ingest.numbers import parse_numbers
from cohortflow.ingest.rows import LINE, TEXT, VALUE, drop_notes, keys_of, lengthen
from cohortflow.ingest.totals import check_total, set_totals_aside
from cohortflow.settings.source import Source

_FIXED_ORDER = {"sex": SEXES, "marital_status": STATUSES}


class Reading(NamedTuple):
    """A file as it was understood, each interpretation made, and what looks wrong."""

    frame: pd.DataFrame
    notes: list[str]
    warnings: list[str]


def read(source: Source, kind: str, root: Path) -> Reading:
    """Read one input file as a tidy frame, or raise InputError with all its problems.

    The frame has its keys, then one column of values in plain units. An age is its first year,
    with `<key>_width` beside it (NA if open); `year_width` is there if the file has periods.
    """
    log = Log(source, KINDS[kind])
    table = restate(open_table(root, log), log)
    columns = assign_columns(table, log)
    drop_notes(table, columns, log)
    selected = keys.select_by_other_columns(table, columns, log)
    name, unit = value_name(columns, table, log), value_unit(columns, table, log)
    frame = lengthen(table, columns, log)
    for key in (key for key in log.kind.required if key != "sex" and key not in frame):
        raise missing_key(key, table, log)
    whole = log.kind.counts and unit is None
    frame[VALUE] = parse_numbers(frame[TEXT].set_axis(frame[LINE]), table.delimiter, whole, log)
    frame = keys.select_by_keys(keys.tidy_keys(frame, table, log), selected, log)

    unread = frame[keys_of(frame)].isna().any(axis=1)
    if unread.all():
        log.stop_on_problems()
    frame = frame[~unread] if unread.any() else frame
    if "age" in frame and not log.kind.generic and (frame["age"] != TOTAL).any():
        frame = coverage.settle_ages(frame, name, "age_width" in columns.keys, log)
    frame, sums = set_totals_aside(frame, log)
    others = {table.header[i]: table.body[i] for i in columns.ignored}
    values.check_duplicates(frame, others, log)
    # A row that could not be read is not also reported as missing.
    if not log.kind.generic and not unread.any():
        if "age" in frame:
            coverage.check_coverage(frame, log)
        if "sex" in frame:
            coverage.check_sexes(frame, log)
    if kind == "mortality":
        frame = values.fill_oldest_rates(frame, log)
    frame = frame.assign(**{VALUE: _scaled(frame[VALUE], scale_of(unit))})
    values.check_values(frame, name, unit, log)
    log.stop_on_problems()
    for total in sums if log.kind.counts else ():
        check_total(*total, log)
    log.stop_on_problems()
    tidy = _tidy_frame(frame, name, log)
    if kind == "migration" and "year_width" in tidy and (tidy["year_width"] > 1).any():
        log.note("A period's migrants are taken as those of each year in it, not as its total.")
    return Reading(tidy, log.notes, log.warnings[:SHOWN])


def _scaled(numbers: pd.Series, scale: float) -> pd.Series:
    # Dividing by 1,000 is exact more often than multiplying by 0.001.
    return numbers * scale if scale >= 1 else numbers / round(1 / scale)


def _tidy_frame(frame: pd.DataFrame, name: str, log: Log) -> pd.DataFrame:
    """Turn labels into typed columns; rows of the fixed kinds go in the order of the axes."""
    present = keys_of(frame)
    tidy, ranks = {}, []
    for key in present if log.kind.generic else [key for key in KEY_ORDER if key in present]:
        codes, distinct = pd.factorize(frame[key])
        labels: list[str] = list(distinct)
        rank = np.arange(len(labels))
        if keys.is_age(key):
            groups = [_age_group(label, log) for label in labels]
            rank = np.array([group.first for group in groups])
            tidy[key] = pd.Series(rank[codes])
            widths = pd.array([group.width for group in groups], "Int64")
            tidy[f"{key}_width"] = pd.Series(widths[codes])
        elif _holds_years(key, labels):
            rank = np.array([int(label[:4]) for label in labels])
            tidy[key] = pd.Series(rank[codes])
            if any("-" in label for label in labels):
                tidy["year_width"] = pd.Series(np.array(keys.period_widths(labels, log))[codes])
        else:
            tidy[key] = pd.Series(pd.array(labels, "str").take(codes))
            if key in _FIXED_ORDER and not log.kind.generic:
                rank = np.array([_FIXED_ORDER[key].index(label) for label in labels])
        ranks.append(rank[codes])
    result = pd.DataFrame(tidy | {name: pd.Series(frame[VALUE].to_numpy())})
    if log.kind.generic or not ranks:
        return result
    return result.take(np.lexsort(ranks[::-1])).reset_index(drop=True)


def _holds_years(key: str, labels: list[str]) -> bool:
    form = {"year": r"\d{4}(-\d{4})?", "cohort": r"\d{4}"}.get(key)
    return form is not None and all(re.fullmatch(form, label) for label in labels)


def _age_group(label: str, log: Log) -> AgeGroup:
    try:
        return AgeGroup.parse(label)
    except ValueError as error:
        raise log.refusal(str(error), "Give the group both its ends.") from None

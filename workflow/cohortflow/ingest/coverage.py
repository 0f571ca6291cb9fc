"""Settle what each age label spans, and check that the groups cover the ages once."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import pandas as pd

from cohortflow.ages import AgeGroup
from cohortflow.axes import Integers
from cohortflow.ingest.labels import OLDEST, OPEN, TOTAL, UNKNOWN
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.rows import LINE, VALUE, keys_of, relabel

# Past every age, so that an open group can be treated as a closed one.
_END = OLDEST + 50
_CENTENARIAN = 100
_OLD = 65


def span(label: str) -> tuple[int, int]:
    """Return a group's first age and the first age past it."""
    group = AgeGroup.parse(label)
    return group.first, group.stop or _END


def _label(first: int, stop: int) -> str:
    return str(AgeGroup(first, None if stop == _END else stop - first))


def settle_ages(frame: pd.DataFrame, value: str, widths_given: bool, log: Log) -> pd.DataFrame:
    """Give first ages their widths, and the youngest and oldest groups their ends."""
    written = [label for label in frame["age"].unique() if label not in (TOTAL, UNKNOWN)]
    named = [label for label in written if label != OPEN]
    if not named:
        raise log.refusal("The file has no values by age", "Give the values by age.")
    firsts = [int(label.rstrip("+-").partition("-")[0]) for label in named]
    spans = {}
    for label, first in zip(named, firsts, strict=True):
        if label.endswith("-"):
            spans[label] = (0, first + 1) if first == min(firsts) else (first, _END)
        else:
            spans[label] = span(label)
    if not widths_given:
        spans |= _between_birthdays(named, log)
    bare = sorted(int(label) for label in named if label.isdigit())
    only_firsts = not widths_given and not any("-" in label[:-1] for label in named)
    grouped = only_firsts and len(bare) > 2 and all(age % 5 == 0 or age == 1 for age in bare)
    if grouped:
        step = min(b - a for a, b in pairwise(age for age in sorted(set(firsts)) if age != 1))
        spans |= {str(age): (age, (age // step + 1) * step) for age in bare}
        spans |= {"0": (0, 1)} if bare[:2] == [0, 1] else {}
        log.note(f"Each age is the first of a group of {step} years.")
    if OPEN in written:
        spans[OPEN] = (max((stop for _, stop in spans.values() if stop < _END), default=0), _END)
    oldest = max(spans, key=lambda label: spans[label][::-1])
    first, stop = spans[oldest]
    if log.kind.name == "fertility":
        spans = _close_childbearing_ages(spans, log)
    elif log.kind.from_birth and stop < _END:
        is_bare = only_firsts and oldest.isdigit()
        if value == "qx":
            is_open = bool((frame.loc[frame["age"] == oldest, VALUE] == 1).all())
        else:
            is_open = is_bare or (log.kind.counts and stop >= _CENTENARIAN)
        if is_open and first >= _OLD:
            spans[oldest] = (first, _END)
            log.note(f"The last age, {oldest}, is taken as {first}+.")
    tidy = {label: _label(*ends) for label, ends in spans.items()}
    return frame.assign(age=relabel(frame["age"], lambda label: tidy.get(label, label)))


def _between_birthdays(named: list[str], log: Log) -> dict[str, tuple[int, int]]:
    """Return the spans of groups that all share their ends, as a life table's 0-1, 1-5, 5-10 do."""
    written = {label: label.split("-") for label in named if re.fullmatch(r"\d+-\d+", label)}
    ends = sorted((int(first), int(last), label) for label, (first, last) in written.items())
    shared = [before[1] == after[0] for before, after in pairwise(ends)]
    if ends and ends[0][0] == 0 and not any(shared[:1]):
        # 'Under 5' has already become 0-4.
        ends, shared = ends[1:], shared[1:]
    if len(shared) < 2 or not all(shared):
        return {}
    first, stop, label = ends[1]
    log.note(f"Age groups share their ends, so {label} is read as {_label(first, stop)}.")
    return {label: (first, stop) for first, stop, label in ends}


def _close_childbearing_ages(
    spans: dict[str, tuple[int, int]], log: Log
) -> dict[str, tuple[int, int]]:
    """An open end's birth rate is reckoned on the women of one more group, not on all women."""
    inner = sorted(ends for ends in spans.values() if ends[0] > 0 and ends[1] < _END)
    closed = dict(spans)
    for label, (first, stop) in spans.items():
        if inner and first == 0 and stop > 10:
            # 'Under 20' is 15-19 even where single years follow.
            width = 5 if stop == 20 else inner[0][1] - inner[0][0]
            closed[label] = (max(stop - width, 0), stop)
        elif inner and stop == _END:
            closed[label] = (first, first + inner[-1][1] - inner[-1][0])
        if closed[label] != spans[label]:
            log.note(f"The birth rate at {label} is applied to age {_label(*closed[label])}.")
    return closed


def series_ids(frame: pd.DataFrame, keys: list[str]) -> Integers:
    """Number the combinations of some keys."""
    ids = np.zeros(len(frame), np.int64)
    for key in keys:
        cells = frame[key].cat
        ids = pd.factorize(ids * (len(cells.categories) + 1) + cells.codes.to_numpy() + 1)[0]
    return ids


def age_patterns(frame: pd.DataFrame, keys: list[str]) -> Iterator[tuple[pd.DataFrame, Integers]]:
    """For each distinct set of age groups, yield one series that has it and the rows of all."""
    series, codes = series_ids(frame, keys), frame["age"].cat.codes.to_numpy()
    present = np.zeros((series.max() + 1, codes.max() + 1), bool)
    present[series, codes] = True
    packed = np.packbits(present, axis=1)
    patterns = pd.factorize(np.array([row.tobytes() for row in packed], object))[0][series]
    for rows in pd.Series(patterns).groupby(patterns).indices.values():
        yield frame.iloc[rows[series[rows] == series[rows[0]]]], np.asarray(rows, np.int64)


def summary_groups(groups: list[str]) -> dict[str, list[str]]:
    """Return the groups that only sum up finer ones, each with its parts if they fit it exactly."""
    spans = {label: span(label) for label in groups}
    # The longest chain of adjoining groups that reaches each age.
    chains: dict[int, list[str]] = {min(spans.values())[0]: []}
    for label in sorted(spans, key=spans.__getitem__):
        first, stop = spans[label]
        if first in chains and len(chains[first]) >= len(chains.get(stop, [])):
            chains[stop] = [*chains[first], label]
    finest = chains.get(max(stop for _, stop in spans.values()), [])

    def within(outer: str, candidates: list[str]) -> list[str]:
        first, stop = spans[outer]
        return [c for c in candidates if c != outer and first <= spans[c][0] < spans[c][1] <= stop]

    if not finest or any(within(label, groups) for label in finest):
        finest = [label for label in groups if not within(label, groups)]
    summaries = {}
    for label in (label for label in groups if label not in finest):
        parts = within(label, finest)
        width = sum(spans[part][1] - spans[part][0] for part in parts)
        summaries[label] = parts if width == spans[label][1] - spans[label][0] else []
    return {label: parts for label, parts in summaries.items() if within(label, finest)}


def place_of(row: pd.Series, keys: list[str]) -> str:
    """Name a row's keys for a message."""
    named = ", ".join(str(row[key]) for key in keys if row[key] != TOTAL)
    return f" ({named})" if named else ""


def _places(series: pd.DataFrame, alike: int, rows: int, keys: list[str]) -> str:
    """Name a series and count those with the same ages, unless that is all of them."""
    others = alike // len(series) - 1
    place = place_of(series.iloc[0], keys) + (f" and in {others:,} more series" if others else "")
    return "" if alike == rows else place


def check_coverage(frame: pd.DataFrame, log: Log) -> None:
    """Find gaps and overlaps in each series, and missing youngest or oldest ages."""
    keys = [key for key in keys_of(frame) if key != "age"]
    faults = []
    for series, rows in age_patterns(frame, keys):
        place = _places(series, len(rows), len(frame), keys)
        groups = sorted(zip(map(span, series["age"]), series[LINE], strict=True))
        for (before, _), (after, line) in pairwise(groups):
            if before[1] < after[0]:
                faults.append((f"Age {_label(before[1], after[0])} is missing{place}", line))
            elif before[1] > after[0] and before != after:
                faults.append((f"Ages {_label(*before)} and {_label(*after)} overlap{place}", line))
    log.repeated(faults, len(faults), "Give every age once.")
    # Children may be listed under one marital status only.
    keys = [key for key in keys if key != "marital_status"]
    ends = [span(label) for label in frame["age"].unique()]
    youngest, oldest = min(ends)[0], max(stop for _, stop in ends)
    faults = []
    for series, rows in age_patterns(frame, keys):
        place = _places(series, len(rows), len(frame), keys)
        groups = sorted(zip(map(span, series["age"]), series[LINE], strict=True))
        (first, _), top = groups[0]
        stop, bottom = max((stop, line) for (_, stop), line in groups)
        if log.kind.from_birth and first > 0:
            faults.append((f"Ages under {first} are missing{place}", top))
        elif first > youngest:
            log.warnings.append(f"Ages under {first} are absent{place}, unlike elsewhere.")
        if log.kind.from_birth and stop < _END and (log.kind.counts or stop < max(_OLD, oldest)):
            faults.append((f"Ages {stop} and over are missing{place}", bottom))
        elif stop < oldest:
            log.warnings.append(f"Ages {stop} and over are absent{place}, unlike elsewhere.")
    remedy = "Give every age from 0, and write the last group as open, such as 85+."
    log.repeated(faults, len(faults), remedy)


def check_sexes(frame: pd.DataFrame, log: Log) -> None:
    """Find years and places that lack a sex which the file has elsewhere."""
    keys = [key for key in ("year", "area", "group") if key in frame]
    sexes = set(frame["sex"].unique())
    present = frame[~pd.Series(series_ids(frame, [*keys, "sex"])).duplicated().to_numpy()]
    places = series_ids(present, keys)
    lone = present[np.bincount(places)[places] < len(sexes)]
    faults = (
        (f"There are no rows for {quoted(sexes - {row['sex']})}{place_of(row, keys)}", row[LINE])
        for _, row in lone.iterrows()
    )
    log.repeated(faults, len(lone), "Give both sexes throughout.")

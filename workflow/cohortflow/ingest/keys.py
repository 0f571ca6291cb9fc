"""Tidy the labels of each key, and keep the rows that the settings select."""

import re
import unicodedata
from collections.abc import Callable
from itertools import pairwise

import pandas as pd

from cohortflow.ages import AgeGroup
from cohortflow.errors import suggest
from cohortflow.ingest import labels
from cohortflow.ingest.columns import Columns, find_column
from cohortflow.ingest.headings import words
from cohortflow.ingest.labels import OPEN, TOTAL, UNKNOWN, fold
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.rows import LINE, keys_of, matches, relabel
from cohortflow.ingest.table import Table
from cohortflow.ingest.text import ASSUMED_CODE_PAGE
from cohortflow.settings.limits import check_limit

Parser = Callable[[str], str | None]


def is_age(key: str) -> bool:
    """Whether a key holds age groups."""
    return key == "age" or key.endswith("_age")


def tidy_keys(frame: pd.DataFrame, table: Table, log: Log) -> pd.DataFrame:
    """Give every key its tidy labels. A row whose label cannot be read is a problem."""
    for key in keys_of(frame):
        if f"{key}_width" in frame and (is_age(key) or key == "year"):
            frame = _join_width(frame, key)
    for key in keys_of(frame):
        written = list(frame[key].cat.categories)
        parse, remedy = _parser(key, written, log)
        tidy = relabel(frame[key], lambda text: text if text == TOTAL else parse(text))  # noqa: B023
        unread = frame[tidy.isna()].drop_duplicates(key)
        if key == "sex" and len(unread) and all(len(code) == 1 for code in unread[key]):
            log.problem(*log.sex_codes_question(written), int(unread[LINE].iloc[0]))
        else:
            name = key.replace("_", " ")
            faults = (
                (f"The {name} '{text}' cannot be read" if text else f"The {name} is empty", line)
                for text, line in zip(unread[key], unread[LINE], strict=True)
            )
            log.repeated(faults, len(unread), remedy)
        if is_age(key) and (dates := [text for text in written if labels.age_from_date(text)]):
            log.note(f"Ages that had become dates were turned back: {quoted(dates)}.")
        frame[key] = tidy
    for key, limit in (("year", "years"), ("area", "areas")):
        if key in frame and key not in log.source.select:
            check_limit(limit, len(frame[key].cat.categories), log.source.file)
    return frame if log.kind.generic else _settle_sex(frame, table, log)


def _join_width(frame: pd.DataFrame, key: str) -> pd.DataFrame:
    """Read the form that `cohortflow read` prints: a first age and a width."""

    def label(pair: str) -> str:
        match = re.fullmatch(r"(\d{1,4})(?:\.0)? ([1-9]\d{0,2})?(?:\.0)?", pair)
        if not match:
            return pair
        if key == "year":
            return f"{match[1]}-{int(match[1]) + int(match[2] or 1)}"
        return str(AgeGroup(int(match[1]), int(match[2]) if match[2] else None)) + " years"

    pairs = frame[key].astype("str") + " " + frame[f"{key}_width"].astype("str")
    return frame.assign(**{key: relabel(pairs, label)}).drop(columns=f"{key}_width")


def _parser(key: str, written: list[str], log: Log) -> tuple[Parser, str]:
    """Return the reader of a key's labels, and the remedy for one that it cannot read."""
    if is_age(key):
        special = (UNKNOWN, OPEN)
        return (
            lambda text: text if text in special else labels.parse_age(text),
            "Write ages as 0, 1-4 or 85+.",
        )
    codes = {fold(code): sex.replace("both", TOTAL) for code, sex in log.source.sex_codes.items()}
    if key == "sex" and codes:
        log.note(f"Sex is coded as the settings say: {log.source.sex_codes}.")
    parsers: dict[str, tuple[Parser, str]] = {
        "sex": (
            lambda text: codes.get(fold(text)) or labels.parse_sex(text),
            f"Write male or female, or use {log.option('sex_codes', '{A: male, B: female}')}.",
        ),
        "marital_status": (labels.parse_status, "Write single, married, widowed or divorced."),
        "year": (labels.parse_year, "Write years as 2025 or 2025-2030."),
    }
    if log.kind.generic:
        # Any label will do in a generic table, but the usual ones are still tidied.
        parse = parsers.get(key, (str, ""))[0]
        return (parse if all(parse(text) not in (None, TOTAL) for text in written) else str), ""
    if key in parsers:
        return parsers[key]
    if ASSUMED_CODE_PAGE in log.notes and (odd := [t for t in written if not t.isascii()]):
        option = log.option("encoding", "cp1250")
        log.warnings.append(f"If {quoted(odd, 3)} is misspelt, name the encoding with {option}.")
    # The first spelling stands for those that differ from it only in case or spacing.
    spaced = {text: " ".join(unicodedata.normalize("NFC", text).split()) for text in written}
    first = {name.casefold(): name for name in reversed(spaced.values())}
    return (
        lambda text: TOTAL if labels.is_total(text) else first[spaced[text].casefold()] or None,
        f"Name the {key} in every row.",
    )


def _settle_sex(frame: pd.DataFrame, table: Table, log: Log) -> pd.DataFrame:
    """Supply the sex of a one-sex file, and drop a sex that the kind does not have."""
    kind, chosen = log.kind, log.source.sex
    if "sex" not in (*kind.required, *kind.optional):
        if "sex" in frame and kind.name == "fertility" and (frame["sex"] == "female").any():
            frame = frame[frame["sex"] == "female"]
        elif "sex" in frame and (frame["sex"] != TOTAL).any():
            raise log.refusal(f"A {kind.name} file is not divided by sex", "Remove that column.")
        return frame.drop(columns="sex", errors="ignore")
    if "sex" in frame and (frame["sex"] != TOTAL).any():
        return _keep(frame, "sex", [chosen], log) if chosen else frame
    said = {labels.parse_sex(w) for text in table.context for w in words(text).split() if w[2:]}
    said = set() if "sex" in frame else said & {"male", "female"}
    if len(said) == 1 and chosen not in (None, *said):
        cause = f"The titles say {said.pop()}, but the settings say {chosen}"
        raise log.refusal(cause, "Correct one of them.")
    if sex := chosen or (said.pop() if len(said) == 1 else None):
        log.note(f"All rows are {sex}, as the {'settings' if chosen else 'titles'} say.")
        return frame.assign(sex=pd.Series(sex, frame.index, "category"))
    if "sex" in kind.required:
        remedy = f"Add a sex column or, for a file of one sex, use {log.option('sex', 'male')}."
        log.problem("The file does not say which sex its values are for", remedy, table.line)
    return frame.drop(columns="sex", errors="ignore")


def select_by_other_columns(table: Table, columns: Columns, log: Log) -> set[str]:
    """Apply the selections that name a column which is no key, and return their names."""
    keys = {*columns.keys, *(key for heading in columns.values.values() for key in heading.keys)}
    names = set(log.source.select) - keys
    for name in sorted(names):
        column = find_column(name, table, log)
        rows = table.body.rename(columns={column: name})
        table.body = _keep(rows, name, log.source.select[name], log).rename(columns={name: column})
    return names


def select_by_keys(frame: pd.DataFrame, done: set[str], log: Log) -> pd.DataFrame:
    """Keep the rows whose keys the settings select."""
    for key, wanted in log.source.select.items():
        if key not in done and key in frame:
            frame = _keep(frame, key, wanted, log)
    return frame


def _keep(frame: pd.DataFrame, key: str, wanted: list[str], log: Log) -> pd.DataFrame:
    def fits(label: str, want: str) -> bool:
        span = re.fullmatch(r"(\d{4})-(\d{4})", want) if key == "year" else None
        within = span is not None and label.isdigit() and span[1] <= label <= span[2]
        return within or fold(label) == fold(want)

    frame = frame[frame[key].notna()]
    present = [label for label in frame[key].unique() if label != TOTAL]
    for want in wanted:
        if not any(fits(label, want) for label in present):
            hint = suggest(want, present)
            if key == "year" and present:
                hint = f"The file runs from {min(present)} to {max(present)}."
            raise log.refusal(f"No row has the {key} '{want}'", hint)
    log.note(f"Only rows with {key} {quoted(wanted)} are read.")
    return frame[matches(frame[key], lambda label: any(fits(label, want) for want in wanted))]


def period_widths(spans: list[str], log: Log) -> list[int]:
    """Return the length of each year or period: 2020-2025 and 2020-2024 can both be five years."""
    ends = [(int(span[:4]), int(span[-4:])) for span in spans]
    periods = sorted(pair for pair in ends if pair[0] < pair[1])
    steps = {later[0] - earlier[1] for earlier, later in pairwise(periods)}
    inclusive = steps == {1} or (len(periods) == 1 and (periods[0][1] - periods[0][0]) % 5 == 4)
    inclusive &= not log.kind.generic
    if inclusive:
        log.note("Periods include their last year.")
    return [max(last - first + inclusive, 1) for first, last in ends]

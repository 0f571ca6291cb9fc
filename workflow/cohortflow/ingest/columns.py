"""Decide which columns are keys and which hold values."""

import re
from dataclasses import dataclass

from cohortflow.errors import InputError, suggest
from cohortflow.ingest import labels
from cohortflow.ingest.headings import (
    Heading,
    describe,
    is_count_unit,
    key_name,
    split_unit,
    words,
)
from cohortflow.ingest.kinds import SPOUSES
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.table import NUMERIC, Table
from cohortflow.units import split_scale

_SAMPLE = 200
_SHARES = r"percent|%|share|proportion|distribution"
_NOT_COUNTS = rf"{_SHARES}|\brates?\b|\bratio\b"
_EXPOSED = r"women|females|(female )?population|exposures?|person years"
_ONE_WAY = r"emigra|immigra|(out|in)-?migra|(out|in)flow|departures|arrivals"
_NEAR_MISSES = {
    "fertility": _SHARES,
    "migration": rf"{_NOT_COUNTS}|^(?!.*\bnet).*({_ONE_WAY})",
    "sex_ratio": r"\b(females?|girls?|women) per",
}


@dataclass
class Columns:
    """The part that each column plays, by its position."""

    keys: dict[str, int]
    values: dict[int, Heading]
    ignored: list[int]


def assign_columns(table: Table, log: Log) -> Columns:
    """Sort a table's columns into keys, values and the rest."""
    if log.kind.generic:
        return _generic_columns(table, log)
    keys = _key_columns(table, log)
    wide = {*log.kind.required, *log.kind.optional} - set(keys)
    # In a grid of couples, the headings are the ages of the spouse who is not in the rows.
    across = [key for key in SPOUSES if key in wide]
    wide |= {"age"} if len(across) == 1 else set()
    codes = {labels.fold(code): sex for code, sex in log.source.sex_codes.items()}
    others = {
        i: describe(codes.get(labels.fold(name), name), wide)
        for i, name in enumerate(table.header)
        if name and i not in keys.values() and not key_name(name)
    }
    if log.source.column is not None:
        chosen = find_column(log.source.column, table, log)
        values = {chosen: describe(table.header[chosen], wide)}
    else:
        _check_shape(others, wide, table, log)
        values = _value_columns(others, table, log)
        _check_headings([table.header[i] for i in values], table, log)
    for heading in values.values():
        if across and "age" in heading.keys:
            heading.keys[across[0]] = heading.keys.pop("age")
    used = {*keys.values(), *values}
    ignored = [i for i, name in enumerate(table.header) if name and i not in used]
    if ignored:
        log.note(f"Columns left out: {quoted(table.header[i] for i in ignored)}.")
    return Columns(keys, values, ignored)


def find_column(name: str, table: Table, log: Log) -> int:
    """Return the position of the column that an option names."""
    for tidy in (str, words):
        if tidy(name) in (names := list(map(tidy, table.header))):
            return names.index(tidy(name))
    cause = f"There is no column '{name}'"
    raise log.refusal(cause, suggest(name, filter(None, table.header)), table.line)


def missing_key(key: str, table: Table, log: Log) -> InputError:
    cause = f"No column holds the {key}; the headings are {quoted(filter(None, table.header))}"
    return log.refusal(cause, f"Head that column '{key}'.", table.line)


def _generic_columns(table: Table, log: Log) -> Columns:
    named = [i for i, name in enumerate(table.header) if name]
    if not named:
        raise log.refusal("The table has no header", "Name its columns.", table.line)
    last = named[-1] if log.source.column is None else find_column(log.source.column, table, log)
    keys: dict[str, int] = {}
    for i in (i for i in named if i < last):
        key = key_name(table.header[i]) or ""
        key = key if key.endswith("age") else words(table.header[i]).replace(" ", "_")
        if keys.setdefault(key, i) != i:
            raise log.refusal(f"Two columns are named '{key}'", "Keep one.", table.line)
    name = words(table.header[last]).replace(" ", "_")
    bare = split_scale(name)[0]
    if bare in keys:
        raise log.refusal(f"Two columns are named '{bare}'", "Keep one.", table.line)
    unit = name[len(bare) + 1 :] or split_unit(table.header[last])[1]
    return Columns(keys, {last: Heading({}, bare, unit, True)}, [i for i in named if i > last])


def sample(table: Table, column: int) -> list[str]:
    return [cell for cell in table.body[column].head(_SAMPLE) if cell]


def _key_columns(table: Table, log: Log) -> dict[str, int]:
    allowed = {*log.kind.required, *log.kind.optional, "sex", "age_width", "year_width"}
    keys = {}
    for key in sorted(allowed):
        named = [i for i, name in enumerate(table.header) if key_name(name) == key]
        if len(named) > 1:
            spellings = [words(table.header[i]) for i in named]
            if len(set(spellings)) < len(named):
                raise log.refusal(f"Two columns are named '{key}'", "Keep one.", table.line)
            # Of a state and a county, the finer one is the area.
            named.sort(key=lambda i: -table.body[i].nunique())
        if named:
            keys[key] = named[0]
    for key, parse in (("sex", labels.parse_sex), ("age", labels.parse_age)):
        if key in keys or key not in (*log.kind.required, *log.kind.optional):
            continue
        for i, name in enumerate(table.header[:6]):
            if i in keys.values() or describe(name, allowed).understood or key_name(name):
                continue
            cells = sample(table, i)
            known = [cell for cell in cells if parse(cell) not in (None, labels.TOTAL)]
            is_labelled = not all(map(NUMERIC.fullmatch, known)) or "age" in words(name).split()
            if len(known) > len(cells) / 2 and is_labelled:
                log.note(f"Column {i + 1} ('{name}') is taken as {key}, from its labels.")
                keys[key] = i
                break
    return keys


def _check_shape(others: dict[int, Heading], wide: set[str], table: Table, log: Log) -> None:
    """Refuse tables whose fault no choice among their columns would mend."""
    names = [table.header[i] for i in others]
    across = {key for heading in others.values() for key in heading.keys}
    measures = {heading.measure for heading in others.values()}
    if "sex" in wide - across and "age" not in wide and set(names) - {"0"} == {"1", "2"}:
        raise log.refusal(*log.sex_codes_question(names), table.line)
    if "age" in log.kind.required and "age" in wide - across:
        raise missing_key("age", table, log)
    flows = [name for name in names if re.search(_NEAR_MISSES["migration"], labels.fold(name))]
    if log.kind.name == "migration" and flows[1:] and flows == names:
        remedy = "Add a column net_migration: those who arrive less those who leave."
        raise log.refusal(
            f"No column holds net migration, only {quoted(flows)}", remedy, table.line
        )
    exposed = [name for name in names if re.fullmatch(_EXPOSED, words(name))]
    if log.kind.value in ("mx", "asfr") and "events" in measures and exposed and len(names) == 2:
        remedy = f"Add a column {log.kind.value}: the events divided by '{exposed[0]}'."
        raise log.refusal(f"{quoted(names)} are counts, not rates", remedy, table.line)


def _value_columns(others: dict[int, Heading], table: Table, log: Log) -> dict[int, Heading]:
    kind = log.kind
    wanted = [log.source.measure or "mx", "qx", "mx"] if kind.name == "mortality" else [kind.value]
    best = next((name for name in wanted if any(h.measure == name for h in others.values())), None)
    neutral = (None, "persons") if kind.name == "migration" else (None,)
    fitting = {
        i: heading
        for i, heading in others.items()
        if heading.measure in (best, *neutral)
        and not words(table.header[i]).endswith(" code")
        and not (kind.counts and heading.unit and not is_count_unit(heading.unit))
    }
    numeric = {
        i: heading
        for i, heading in fitting.items()
        if any(cell[0].isdigit() or NUMERIC.fullmatch(cell) for cell in sample(table, i))
    }
    if any(heading.keys and heading.understood for heading in fitting.values()):
        values = {i: heading for i, heading in fitting.items() if heading.understood}
        strays = [table.header[i] for i in numeric if i not in values and i >= min(values) - 1]
        letters = [table.header[i] for i in numeric if len(table.header[i]) == 1]
        if set(letters) & set(strays) and any("sex" in h.keys for h in values.values()):
            # M is male beside F, but female (mujeres) beside H.
            raise log.refusal(*log.sex_codes_question(letters), table.line)
        if strays:
            log.warnings.append(f"Columns of numbers were left out: {quoted(strays)}.")
        return values
    if len(by_sex := {i: h for i, h in numeric.items() if "sex" in h.keys}) > 1:
        return by_sex
    named = {i: heading for i, heading in fitting.items() if best and heading.measure == best}
    plain = {i: h for i, h in numeric.items() if words(table.header[i]) in ("value", "obs value")}
    choices = (
        {i: h for i, h in named.items() if h.understood} or named or plain or numeric or fitting
    )
    if len(choices) == 1:
        return {i: heading._replace(keys={}) for i, heading in choices.items()}
    if choices:
        names = [table.header[i] for i in choices]
        remedy = f"Choose one with {log.option('column', names[-1])}."
        raise log.refusal(
            f"Several columns may hold the values: {quoted(names)}", remedy, table.line
        )
    sought = "death rates or probabilities" if kind.name == "mortality" else f"'{kind.value}'"
    raise log.refusal(
        f"No column holds {sought}; the headings are {quoted(filter(None, table.header))}",
        f"Check that this is a {kind.name} file, or choose with {log.option('column', 'NAME')}.",
        table.line,
    )


def _check_headings(names: list[str], table: Table, log: Log) -> None:
    """Refuse a heading that names a near relative of the measure, such as a rate for a count."""
    wrong = _NEAR_MISSES.get(log.kind.name, _NOT_COUNTS if log.kind.counts else None)
    for name in (name for name in names if wrong and re.search(wrong, labels.fold(name))):
        meant = log.kind.value.replace("_", " ")
        remedy = f"Convert the values or, if it does, confirm with {log.option('column', name)}."
        raise log.refusal(f"'{name}' does not seem to hold {meant}", remedy, table.line)

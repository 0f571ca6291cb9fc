"""Settle what a table's values measure, and in which unit."""

from cohortflow.ingest.columns import Columns, sample
from cohortflow.ingest.headings import (
    is_count_unit,
    measure_name,
    split_unit,
    unknown_unit,
    words,
)
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.table import Table
from cohortflow.settings.source import PLAIN
from cohortflow.units import SCALES


def value_name(columns: Columns, table: Table, log: Log) -> str:
    """Return the tidy name of the values, settling whether mortality is mx or qx."""
    stated = {heading.measure for heading in columns.values.values()}
    if log.kind.name != "mortality":
        return log.kind.value or str(stated.pop())
    stated &= {"mx", "qx"}
    if chosen := log.source.measure:
        if stated - {chosen}:
            log.warnings.append(f"The heading says {stated.pop()}, but the settings say {chosen}.")
        return chosen
    stated = stated or set(map(measure_name, table.context)) & {"mx", "qx"}
    if len(stated) == 1:
        name = str(stated.pop())
        if name not in table.header:
            meaning = "central death rates" if name == "mx" else "probabilities of dying"
            log.note(f"The values are {meaning} ({name}).")
        return name
    log.problem(
        "The values may be central death rates (mx) or probabilities of dying (qx)",
        f"Head the column mx or qx, or say which with {log.option('measure', 'mx')}.",
        table.line,
    )
    return "mx"


def value_unit(columns: Columns, table: Table, log: Log) -> str | None:
    """Return the unit that the option, the headings or the titles state, in that order."""
    if log.source.unit:
        log.note(f"The unit is {log.source.unit}, as the settings say.")
        return log.source.unit
    units = {heading.unit for heading in columns.values.values() if heading.unit}
    if not log.kind.counts and not log.kind.generic:
        # 'mx × 1,000' heads rates that were multiplied by 1,000.
        units = {"per_1000" if unit == "thousands" else unit for unit in units}
    if not units and not log.kind.generic:
        unit_columns = [i for i in columns.ignored if words(table.header[i]).startswith("unit")]
        texts = [*table.context, *(cell for i in unit_columns for cell in set(sample(table, i)))]
        _refuse_unknown_units([*(table.header[i] for i in columns.values), *texts], log)
        stated = filter(None, (split_unit(text)[1] for text in texts))
        units = {unit for unit in stated if is_count_unit(unit) == log.kind.counts}
    if len({SCALES[unit] for unit in units}) > 1:
        remedy = f"Use one unit, and name it with {log.option('unit', min(units))}."
        raise log.refusal(f"The file states several units: {quoted(sorted(units))}", remedy)
    if not units:
        return None
    log.note(f"The unit is {min(units).replace('_', ' ')}, as the file says.")
    return min(units)


def _refuse_unknown_units(texts: list[str], log: Log) -> None:
    for odd in filter(None, map(unknown_unit, texts)):
        if odd.startswith("per") != log.kind.counts:
            remedy = f"Convert the values, and name their unit with {log.option('unit', PLAIN)}."
            raise log.refusal(f"The unit '{odd}' is not one that can be read", remedy)


def scale_of(unit: str | None) -> float:
    """Return the factor that turns values in a unit into plain ones."""
    return 1.0 if unit in (None, PLAIN) else SCALES[str(unit)]

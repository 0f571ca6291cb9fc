"""Every printed result beside the computed one."""

from collections.abc import Collection
from pathlib import PurePosixPath

import numpy as np
import pandas as pd

from cohortflow.errors import InputError, Problem
from cohortflow.indicators.cells import Lookup
from cohortflow.indicators.reprints import CELL_DETAILS, cells_of, scales_of
from cohortflow.settings.tolerances import Tolerance, Tolerances

COLUMNS = {
    "table": "str",
    "scenario": "str",
    "year": "Int64",
    "item": "str",
    "printed": "float64",
    "computed": "float64",
    "error": "float64",
    "tolerance": "float64",
    "ok": "bool",
    "check": "str",
}
_MOST_PROBLEMS = 20


def validate(
    printed: pd.DataFrame, tolerances: Tolerances, lookup: Lookup, changed: Collection[str]
) -> pd.DataFrame:
    """Compare the printed cells of all but the `changed` scenarios. Numbers are in plain units."""
    printed = printed.reindex(
        columns=printed.columns.union(["scenario", "year"], sort=False), fill_value=""
    )
    printed = printed[~printed["scenario"].isin([*changed, ""] if changed else [])].reset_index(
        drop=True
    )
    cells = cells_of(printed)
    scales = np.array(scales_of(printed))
    rows = pd.DataFrame(
        {
            "table": [PurePosixPath(f).stem.removeprefix("table_") for f in printed["source_file"]],
            "scenario": printed["scenario"],
            "year": [int(year.partition("-")[0]) if year else None for year in printed["year"]],
            "item": [_item(cell) for cell in cells],
            "printed": printed["value"] * scales,
            "computed": _computed(printed, cells, lookup),
            "tolerance": np.nan,
            "check": "",
        }
    )
    rows["error"] = rows["computed"] - rows["printed"]
    keys = printed.drop(columns=list(CELL_DETAILS)).assign(table=rows["table"])
    half_digit = scales * 0.5 * 10.0 ** -printed["decimals"].to_numpy(dtype=float)
    for rule in reversed(tolerances.cells):
        matches = _matches(rule, keys)
        allowed = _allowed(rule, rows["printed"]) + rule.rounding * half_digit
        rows.loc[matches, "tolerance"] = allowed[matches]
        rows.loc[matches, "check"] = rule.name
    _refuse(
        printed, dict.fromkeys(np.flatnonzero(rows["check"] == ""), "no tolerance covers this cell")
    )

    parts = [rows, *(_sum_of_errors(rule, rows[_matches(rule, keys)]) for rule in tolerances.sums)]
    result = pd.concat([part for part in parts if len(part)] or [rows], ignore_index=True)
    # The margin absorbs binary rounding in a miss of exactly the tolerance.
    result["ok"] = result["error"].abs() <= result["tolerance"] * (1 + 1e-9)
    return result[list(COLUMNS)].astype(COLUMNS)


def _item(cell: dict[str, str]) -> str:
    keys = {k: v for k, v in cell.items() if k not in ("measure", "scenario")}
    if "-" not in keys.get("year", ""):
        keys.pop("year", None)
    return ", ".join([cell["measure"], *(f"{key} {label}" for key, label in keys.items())])


def _computed(printed: pd.DataFrame, cells: list[dict[str, str]], lookup: Lookup) -> list[float]:
    numbers, faults = [], {}
    for at, cell in enumerate(cells):
        try:
            number, origin = lookup.value(cell)
        except InputError as error:
            faults[at] = str(error)
            continue
        numbers.append(number)
        if origin in ("missing", "history"):
            faults[at] = "the run does not compute this cell"
    _refuse(printed, faults)
    return numbers


def _refuse(printed: pd.DataFrame, causes: dict[int, str]) -> None:
    if causes:
        places = printed[["source_file", "line"]].to_numpy()
        first = list(causes.items())[:_MOST_PROBLEMS]
        raise InputError(*(Problem(cause, "", *places[at]) for at, cause in first))


def _matches(rule: Tolerance, keys: pd.DataFrame) -> "pd.Series[bool]":
    matches = pd.Series(True, index=keys.index)
    for key, labels in rule.where.items():
        column = keys[key] if key in keys else pd.Series("", index=keys.index)
        matches &= column.isin(labels) | (("*" in labels) & (column != ""))
    return matches


def _allowed(rule: Tolerance, printed: "pd.Series[float]") -> "pd.Series[float]":
    return (rule.relative * printed.abs()).clip(lower=rule.absolute)


def _sum_of_errors(rule: Tolerance, rows: pd.DataFrame) -> pd.DataFrame:
    """Return one row a table, scenario and year, whose error is the sum of its cells' misses."""
    groups = rows.assign(error=rows["error"].abs()).groupby(
        ["table", "scenario", "year"], sort=False, dropna=False
    )
    sums = groups[["printed", "computed", "error"]].sum().reset_index()
    return sums.assign(
        item="sum of absolute errors", tolerance=_allowed(rule, sums["printed"]), check=rule.name
    )


def agreement(validation: pd.DataFrame) -> pd.DataFrame:
    """Return for each check its number of cells and failures, and the cell nearest to failing."""
    rows = validation.assign(used=validation["error"].abs() / validation["tolerance"])
    groups = rows.groupby("check", sort=False)
    worst = rows.loc[groups["used"].idxmax()].set_index("check")
    failed = groups.size() - groups["ok"].sum()
    return worst.drop(columns="ok").assign(cells=groups.size(), failed=failed).reset_index()

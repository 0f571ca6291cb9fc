"""Agencies' own layouts, recognised by their headers and restated under plain headings.

Those of the United Nations and the Human Mortality and Fertility Databases need no restating.
"""

import re
from dataclasses import replace

import pandas as pd

from cohortflow.ingest.log import Log
from cohortflow.ingest.table import Table

Columns = dict[str, pd.Series]
_COMPONENTS = {
    "BIRTHS": "births",
    "DEATHS": "deaths",
    "NETMIG": "net_migration",
    "DOMESTICMIG": "domestic_migration",
    "INTERNATIONALMIG": "international_migration",
    "RESIDUAL": "residual",
}
_COUNTY_AGES = {f"AGE{age}{age + 4}": f"{age}-{age + 4}" for age in range(0, 85, 5)} | {
    "AGE85PLUS": "85+",
    "POPEST": "total",
}


def restate(table: Table, log: Log) -> Table:
    """Return the table under plain headings if it has an agency's layout, or else as it is."""
    names = [name.upper() for name in table.header]
    for signature, layout in _LAYOUTS:
        if all(any(re.fullmatch(sign, name) for name in names) for sign in signature):
            body = table.body[table.body.ne("").any(axis=1)]
            columns = layout({name: body[i] for i, name in enumerate(names)}, log)
            body = pd.DataFrame({i: cells.array for i, cells in enumerate(columns.values())})
            body.index = next(iter(columns.values())).index
            return replace(table, header=list(columns), body=body)
    return table


def _ssa_life_table(columns: Columns, log: Log) -> Columns:
    """Its M(x) is a commutation function, not a death rate."""
    log.note("A Social Security life table: its q(x) is read.")
    return {"year": columns["YEAR"], "age": columns["X"], "qx": columns["Q(X)"]}


def _census_nation(columns: Columns, log: Log) -> Columns:
    log.note(
        "Census Bureau estimates for 1 July: sex 1 is male and 2 female; sex 0 and age 999 are "
        "totals; the April base is left out."
    )
    return {
        "sex": columns["SEX"].replace({"0": "total", "1": "male", "2": "female"}),
        "age": columns["AGE"].replace({"999": "total"}),
    } | {name[-4:]: cells for name, cells in columns.items() if name.startswith("POPESTIMATE")}


def _county_names(columns: Columns) -> pd.Series:
    states = columns["STNAME"]
    several = states[states != ""].nunique() > 1
    return columns["CTYNAME"] + ", " + states if several else columns["CTYNAME"]


def _census_county_ages(columns: Columns, log: Log) -> Columns:
    codes = pd.to_numeric(columns["YEAR"], errors="coerce")
    years, kept = columns["YEAR"], columns["YEAR"] != ""
    if not codes.min() > 1900:
        # Each decade's files share one header, so only the full run of codes dates a file.
        if set(codes.dropna()) != set(range(1, 13)):
            cause = "YEAR holds codes, but not the codes 1 to 12 of the 2010-2019 estimates"
            raise log.refusal(cause, "Replace the codes with calendar years.")
        log.note("YEAR 3 to 12 are 1 July 2010 to 2019; 1 and 2 (April 2010) are left out.")
        years = years.replace({str(code): str(2007 + code) for code in range(3, 13)})
        kept &= ~codes.isin([1, 2])
    log.note("Census Bureau county estimates: the five-year age groups are read.")
    plain = {"year": years, "area": _county_names(columns)} | {
        f"{sex} {age}": columns[f"{prefix}_{suffix}"]
        for prefix, age in _COUNTY_AGES.items()
        for suffix, sex in (("MALE", "male"), ("FEM", "female"), ("TOT", "total"))
        if f"{prefix}_{suffix}" in columns
    }
    return {name: cells[kept] for name, cells in plain.items()}


def _census_county_components(columns: Columns, log: Log) -> Columns:
    if not (log.kind.signed or log.kind.generic):
        cause = "The file holds counties' total births, deaths and migration, with no ages"
        raise log.refusal(cause, "Use it as migration.")
    log.note(
        "Census Bureau county components: a year runs from 1 July and is named by its start; "
        "the first three months and the states' rows are left out."
    )
    counties = columns["SUMLEV"].str.lstrip("0") == "50"
    years = sorted(int(name[-4:]) for name in columns if re.fullmatch(r"BIRTHS\d{4}", name))[1:]
    wanted = _COMPONENTS if log.kind.generic else {"NETMIG": "net_migration"}
    areas = _county_names(columns)
    rows = pd.concat(
        pd.DataFrame(
            {"year": str(year - 1), "area": areas, "component": component, "persons": cells}
        )[counties]
        for prefix, component in wanted.items()
        for year in years
        if (cells := columns.get(f"{prefix}{year}")) is not None
    )
    if not log.kind.generic:
        rows = rows.drop(columns="component").rename(columns={"persons": "net_migration"})
    return {name: rows[name] for name in rows.columns}


def _eurostat(columns: Columns, log: Log) -> Columns:
    log.note("A Eurostat table: the letters that flag its values are left out.")
    return {
        name.partition("\\")[0].lower(): (
            cells.str.replace(r" [a-z]+$", "", regex=True) if name[:1].isdigit() else cells
        )
        for name, cells in columns.items()
    }


_LAYOUTS = (
    (("YEAR", "X", r"Q\(X\)", r"N\(X\)"), _ssa_life_table),
    (("SEX", "AGE", r"ESTIMATESBASE\d{4}", r"POPESTIMATE\d{4}"), _census_nation),
    (("STNAME", "CTYNAME", "YEAR", "AGE04_MALE"), _census_county_ages),
    (
        ("SUMLEV", "STNAME", "CTYNAME", r"ESTIMATESBASE\d{4}", r"BIRTHS\d{4}", r"NETMIG\d{4}"),
        _census_county_components,
    ),
    ((r"\w+\\TIME(_PERIOD)?",), _eurostat),
)

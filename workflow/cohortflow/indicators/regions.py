"""Measures of regional projections: their workings by age, their trends and their backtest."""

import numpy as np
import xarray as xr

from cohortflow.errors import refuse, suggest
from cohortflow.indicators.run import Keys, Measure, Run, Series, quotient, select, series
from cohortflow.indicators.structure import population


def flows(run: Run, keys: Keys, variable: str) -> Series:
    """Return a column of the workings, for the calibration's history and the projection."""
    if "flows" not in run.data:
        raise refuse("this study keeps no events by age", "Set `events_by_age: true`.")
    past = run.total("past_flows", variable, keys) if "past_flows" in run.data else {}
    if variable == "start_population":
        return past | population(run, keys)
    return past | run.total("flows", variable, keys)


def _column(label: str, variable: str) -> Measure:
    return Measure(
        label,
        "persons",
        ("sex", "age"),
        lambda run, keys: flows(run, keys, variable),
        span=None if variable.endswith("population") else "sum",
        any_year=True,
    )


def _factor(label: str, variable: str) -> Measure:
    return Measure(
        label,
        "registered per expected",
        (),
        lambda run, keys: series(run.mean(run.array("factors", variable), keys)),
        "factors",
        "mean",
    )


def observed_population(run: Run, keys: Keys) -> Series:
    return run.total("observed", "persons", keys)


def _forecast(run: Run, keys: Keys) -> xr.DataArray:
    """Return the totals by year, and by area if there are any, that the key `method` names."""
    method = keys.get("method", "cohorts")
    place = {key: label for key, label in keys.items() if key != "method"}
    if method == "cohorts":
        return _by_area(select(run.array("population", "persons"), place))
    if method == "scaled":
        return select(run.array("trends", "persons"), place)
    fits = run.array("trend_fits", "persons")
    if method not in fits.indexes["fit"]:
        methods = ["cohorts", "scaled", *fits.indexes["fit"]]
        raise refuse(f"there is no method '{method}'", suggest(method, methods))
    return select(fits.sel(fit=method, drop=True), place)


def _by_area(persons: xr.DataArray) -> xr.DataArray:
    return persons.sum([dim for dim in persons.dims if dim not in ("year", "area")])


def _misses(run: Run, keys: Keys) -> tuple[xr.DataArray, xr.DataArray]:
    """Return forecast less observed, and observed, for the years and areas that have both."""
    place = {key: label for key, label in keys.items() if key != "method"}
    observed = _by_area(select(run.array("observed", "persons"), place))
    forecast, observed = xr.align(_forecast(run, keys), observed)
    return forecast - observed, observed


def _whole(array: xr.DataArray) -> Series:
    return series(array.sum("area") if "area" in array.dims else array)


def backtest_error(run: Run, keys: Keys) -> Series:
    return quotient(*map(_whole, _misses(run, keys)))


def backtest_mean_error(run: Run, keys: Keys) -> Series:
    """The mean absolute relative error of the areas that have any people."""
    misses, observed = _misses(run, keys)
    errors = abs(misses) / observed.where(observed > 0, np.inf)
    return quotient(_whole(errors), _whole(observed > 0))


MEASURES = {
    "start_population": _column("Population", "start_population"),
    "expected_births": _column("Expected births", "expected_births"),
    "cohort_births": _column("Births", "births"),
    "expected_deaths": _column("Expected deaths", "expected_deaths"),
    "cohort_deaths": _column("Deaths", "deaths"),
    "closed_population": _column("Closed population", "closed_population"),
    "cohort_migration": _column("Net migration", "net_migration"),
    "labour_migration": _column("Labour migration", "labour_migration"),
    "adjustment": Measure(
        "Adjustment to the control total",
        "persons",
        ("sex",),
        lambda run, keys: run.total("events_by_sex", "adjustment", keys),
        "events_by_sex",
        "sum",
    ),
    "birth_factor": _factor("Birth factor", "birth_factor"),
    "death_factor": _factor("Death factor", "death_factor"),
    "observed_population": Measure(
        "Observed population", "persons", (), observed_population, "observed", any_year=True
    ),
    "trend_population": Measure(
        "Population by trend",
        "persons",
        ("method",),
        lambda run, keys: _whole(_forecast(run, {"method": "scaled", **keys})),
        "trends",
    ),
    "backtest_error": Measure("Error", "of the observed population", ("method",), backtest_error),
    "backtest_mean_error": Measure(
        "Mean absolute error", "of the observed population", ("method",), backtest_mean_error
    ),
}

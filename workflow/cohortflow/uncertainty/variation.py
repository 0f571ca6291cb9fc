"""Each component's time series: as the user sets it, as fitted to the history, or a default."""

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd
import xarray as xr

from cohortflow.indicators.reprints import cells_of, scales_of
from cohortflow.indicators.run import Series
from cohortflow.rates.context import Context
from cohortflow.rates.time_series import Process, fit_autoregression, fit_random_walk
from cohortflow.settings.uncertainty import Uncertainty, Variation

# Each component's measure in a study's history folder.
HISTORY_MEASURES = {
    "fertility": "total_fertility",
    "mortality": "adjusted_death_rate",
    "migration": "net_migration",
    "marriage": "marriage_index",
    "divorce": "divorce_index",
}
# Round figures near the fits to the United States in the twentieth century, with some pull
# towards the scenario. Migration's is a judgement, and a share of the base population.
DEFAULTS = {
    "fertility": Process(0.04, 0.97),
    "mortality": Process(0.02, 1.0, 0.003),
    "migration": Process(0.0005, 0.8),
    "marriage": Process(0.035, 0.97),
    "divorce": Process(0.015, 0.7),
}
FEWEST_YEARS = 10


def history_series(cells: pd.DataFrame, component: str) -> Series:
    """Return a component's yearly history from cells that have no key but the year."""
    cells = cells[cells["measure"] == HISTORY_MEASURES[component]]
    rows = zip(cells_of(cells), cells["value"], scales_of(cells), strict=True)
    return {
        int(cell["year"]): value * scale
        for cell, value, scale in rows
        if cell.keys() == {"measure", "year"} and cell["year"].isdecimal()
    }


def variation(
    settings: Uncertainty,
    context: Context,
    rates: Mapping[str, xr.Dataset],
    history: Callable[[str], Series],
) -> xr.Dataset:
    """Return sd, persistence and drift_sd by component, and `lead`: how many years before the
    base year each series sets out."""
    components = [
        c
        for c in DEFAULTS
        if c in ("fertility", "mortality", "migration") or "base_couples" in rates
    ]
    rows = []
    for component in components:
        given: Variation = getattr(settings, component)
        process, lead = Process(given.sd or 0.0, DEFAULTS[component].persistence), 0.0
        if given.sd is None and component == "mortality" and "lee_carter" in rates:
            index = rates["lee_carter_index"]
            process = Process(*(index.attrs[name] for name in Process._fields))
            lead = max(context.frame.base_date.year - index["year"].max().item(), 0)
        elif given.sd is None:
            fitted = _fitted(component, history(component), given.since, context)
            process = fitted or _default(component, rates, context)
        chosen = given.model_dump(include={"persistence", "drift_sd"}, exclude_none=True)
        sd, persistence, drift_sd = process._replace(**chosen)
        rows.append((sd * settings.scale, persistence, drift_sd * settings.scale, float(lead)))
    columns = zip((*Process._fields, "lead"), np.array(rows).T, strict=True)
    return xr.Dataset({name: ("component", a) for name, a in columns}, {"component": components})


def _fitted(component: str, series: Series, since: int | None, context: Context) -> Process | None:
    """Fit the latest unbroken run of years, up to the base year, if it is long enough."""
    years: list[int] = []
    for year in sorted(series, reverse=True):
        if (since or 0) <= year <= context.frame.base_date.year:
            if (years and year != years[0] - 1) or (component != "migration" and series[year] <= 0):
                break
            years.insert(0, year)
    if len(years) < FEWEST_YEARS:
        return None
    values = np.array([series[year] for year in years])
    if component == "mortality":
        process = fit_random_walk(np.log(values), np.array(years, dtype=float))[1]
    else:
        process = fit_autoregression(values if component == "migration" else np.log(values))
    context.notes.note(
        f"The variation of {component} is fitted to {years[0]}-{years[-1]}: {_in_words(process)}."
    )
    return process


def _default(component: str, rates: Mapping[str, xr.Dataset], context: Context) -> Process:
    process = DEFAULTS[component]
    if component == "migration":
        if not rates["migrants"]["net_migration"].any():
            context.notes.note("No number of migrants is assumed, so none is varied.")
            return process._replace(sd=0.0)
        process = process._replace(sd=process.sd * rates["base"]["persons"].sum().item())
    context.notes.warn(
        f"There are not {FEWEST_YEARS} years of history for {component}, so its intervals rest on "
        f"a default ({_in_words(process)}). Set uncertainty.{component}.sd to choose your own."
    )
    return process


def _in_words(process: Process) -> str:
    return ", ".join(
        f"{name} {value:,.0f}" if value >= 1000 else f"{name} {value:.3g}"
        for name, value in process._asdict().items()
        if value or name == "sd"
    )

"""Life tables, survival ratios and relative risks from a scenario's mortality settings."""

import numpy as np
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.axes import STATUSES
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, Datasets, age_groups, in_order
from cohortflow.rates.exact_age_survival import exact_age_survival
from cohortflow.rates.given_life_tables import table_survival
from cohortflow.rates.graduated_mortality import graduated_rates
from cohortflow.rates.lee_carter import lee_carter_path
from cohortflow.rates.life_table import abridge, life_table, survival_ratios
from cohortflow.rates.mortality_path import death_rate_path, given_death_rates
from cohortflow.rates.regrouping import END_OF_LIFE, regroup_counts, with_ages
from cohortflow.rates.relative_risk import relative_risks
from cohortflow.rates.single_age_mortality import single_age_rates
from cohortflow.repeats import first_year_repeated, repeats_yearly
from cohortflow.settings.mortality import Mortality


def mortality(settings: Mortality, context: Context, base: xr.DataArray) -> Datasets:
    """Return `life_table`, `survival`, `newborn_survival`, `death_rates`, `adjusted_death_rates`.

    With marital statuses in the base population, also `death_risk` and `death_rates_by_status`.
    """
    if settings.method == "lee_carter":
        given, file = given_death_rates(settings, context), settings.files[0].file
        path, fit = lee_carter_path(given, settings.fit_years, context, file)
        return _from_path(path, settings, context, base) | fit
    path = death_rate_path(settings, context)
    if settings.life_tables or not repeats_yearly(path):
        return _from_path(path, settings, context, base)
    once = _from_path(path[:1], settings, context, base)
    years = context.frame.rate_years
    return {name: first_year_repeated(data, years) for name, data in once.items()}


def _from_path(
    path: xr.DataArray, settings: Mortality, context: Context, base: xr.DataArray
) -> Datasets:
    frame = context.frame
    by_status = "marital_status" in base.dims
    persons = base.sum("marital_status") if by_status else base
    single = _single_ages(path, settings, context, persons) * settings.scale
    if not (single[..., -1] > 0).all():
        cause = "the death rate at the highest ages is 0, so nobody there would ever die"
        raise refuse(
            cause, "Give a rate above 0, or a lower open age.", file=settings.files[0].file
        )

    table = abridge(life_table(single), frame.ages)
    survival, newborn = survival_ratios(table.nLx, frame.step)
    if settings.survival == "exact_age":
        if frame.step != 1:
            raise refuse("exact_age needs annual steps", "Remove it.", key="mortality.survival")
        survival = exact_age_survival(table, survival)
    columns = {name: with_ages(path, a, frame.ages) for name, a in table._asdict().items()}
    group_rates = path * settings.scale
    datasets = {
        "life_table": xr.Dataset(columns),
        "survival": with_ages(path, survival, frame.ages).to_dataset(name="survival"),
        "newborn_survival": path.isel(age=0, drop=True)
        .copy(data=newborn)
        .to_dataset(name="survival"),
        "death_rates": group_rates.to_dataset(name="mx"),
        "adjusted_death_rates": _adjusted(group_rates, columns["mx"], settings, context, persons),
    }
    if settings.life_tables:
        improving = None if settings.improvement is None else datasets
        datasets |= table_survival(settings.life_tables, context, settings.scale, improving)
    if by_status:
        risk = relative_risks(settings.by_status, STATUSES, context)
        datasets["death_risk"] = risk.to_dataset(name="risk")
        rates = columns["mx"] * risk * (persons / (base * risk).sum("marital_status")).fillna(1.0)
        datasets["death_rates_by_status"] = in_order(rates).to_dataset(name="mx")
    return datasets


def _single_ages(
    path: xr.DataArray, settings: Mortality, context: Context, persons: xr.DataArray
) -> np.ndarray:
    weights = None
    if settings.weights == "population":
        frame = context.frame
        pooled = persons.sum([dim for dim in persons.dims if dim not in ("sex", "age")])
        labels = [AgeGroup(age, frame.step) for age in frame.ages[:-1]] + [
            AgeGroup(frame.open_age, None)
        ]
        whole_life = frame.model_copy(update={"step": 1, "open_age": END_OF_LIFE - 1})
        weights = regroup_counts(
            pooled.assign_coords(age=list(map(str, labels))), whole_life
        ).to_numpy()
    if settings.split == "whittaker_henderson":
        return graduated_rates(path.to_numpy(), age_groups(path), weights)
    return single_age_rates(path.to_numpy(), age_groups(path), settings.split, weights)


def _adjusted(
    group_rates: xr.DataArray,
    engine_rates: xr.DataArray,
    settings: Mortality,
    context: Context,
    persons: xr.DataArray,
) -> xr.Dataset:
    """Return each sex's death rate at the standard's ages, and its part of the standard's rate."""
    if settings.standard_population is None:
        rates = engine_rates
        standard = persons.sum([dim for dim in persons.dims if dim not in ("sex", "age")])
    else:
        standard = context.array(settings.standard_population, needs=["sex", "age"], allows=[])
        rates = group_rates
        if age_groups(standard) != age_groups(group_rates):
            rates, standard = engine_rates, regroup_counts(standard, context.frame)
    shares = standard / standard.sum()
    return xr.Dataset(
        {
            "age_adjusted": (rates * shares.sum("sex")).sum("age"),
            "part_of_age_sex_adjusted": (rates * shares).sum("age"),
        }
    )

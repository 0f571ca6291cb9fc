"""Rates by marital status, as relative risks."""

from collections.abc import Sequence

import xarray as xr

from cohortflow.axes import SEXES
from cohortflow.errors import refuse
from cohortflow.rates.context import Context, age_groups, in_order
from cohortflow.rates.regrouping import at_ages, with_ages
from cohortflow.rates.timeline import interpolate
from cohortflow.settings.files import InputFile


def relative_risks(
    file: InputFile | None, statuses: Sequence[str], context: Context
) -> xr.DataArray:
    """Return [marital_status, sex, age], relative to the highest status's. All are 1 with no file.

    An age takes its group's risks, and ages outside the table those of the nearest group. A table
    of selected single ages is interpolated.
    """
    axes = {"marital_status": list(statuses), "sex": list(SEXES), "age": context.frame.ages}
    if file is None:
        return xr.DataArray(1.0, axes, list(axes))
    rates = context.array(file, needs=list(axes), allows=[])
    if missing := [status for status in statuses if status not in rates["marital_status"]]:
        raise refuse(f"there are no rates for the {missing[0]}", "Add them.", file=file.file)
    rates = _at_every_age(rates.sel(marital_status=list(statuses)), context.frame.ages)
    # A status with no risk at all must still be able to take the events that the totals demand.
    return in_order((rates / rates.max("marital_status")).fillna(1.0).clip(min=1e-9))


def _at_every_age(rates: xr.DataArray, ages: Sequence[int]) -> xr.DataArray:
    groups = age_groups(rates)
    if any(group.width not in (1, None) for group in groups):
        return at_ages(rates, ages)
    given = [group.first for group in groups]
    return with_ages(rates, interpolate(rates.to_numpy().T, given, ages, geometric=True).T, ages)

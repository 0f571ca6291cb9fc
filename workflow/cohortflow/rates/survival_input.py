"""Mortality given as survival ratios, turned into the death rates that other settings act on."""

import numpy as np
import xarray as xr

from cohortflow.errors import refuse
from cohortflow.rates.context import Context, age_groups
from cohortflow.rates.regrouping import END_OF_LIFE, edges_of, with_ages
from cohortflow.rates.survival_rates import death_rates_from_survival
from cohortflow.settings.files import InputFile

_LOWEST_OPEN_AGE = 60
# Ratios of narrower groups fit rates that zigzag from age to age as well as smooth ones.
_WIDTHS = ({5}, {10})


def death_rates_of_survival_ratios(file: InputFile, context: Context) -> xr.DataArray:
    """Return central death rates [..., sex, single age] for the file's own years."""
    ratios = context.array(file, needs=["sex", "age"])
    groups = age_groups(ratios)
    edges = edges_of(groups, file.file)
    widths = set(np.diff(edges[:-1]).tolist())
    if edges[0] > 0 or groups[-1].width or widths not in _WIDTHS or edges[-2] < _LOWEST_OPEN_AGE:
        remedy = (
            "Name each ratio after the age group that its survivors reach: 5 or 10 years wide "
            f"from birth, then an open one at {_LOWEST_OPEN_AGE} or above, as in 0-4, 5-9, ... 85+."
        )
        raise refuse("the age groups do not suit survival ratios", remedy, file=file.file)
    try:
        rates = death_rates_from_survival(ratios.to_numpy(), widths.pop(), END_OF_LIFE)
    except ValueError as error:
        remedy = "Check for a mistyped ratio. They are fractions, and must be free of migration."
        raise refuse(str(error), remedy, file=file.file) from None
    return with_ages(ratios, rates, [str(age) for age in range(END_OF_LIFE)])

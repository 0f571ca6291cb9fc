"""Warnings for levels far outside human experience, which usually come from a wrong unit."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from cohortflow.rates.context import Context, Datasets


class Experience(NamedTuple):
    """The range that a measure has kept to, with a wide margin."""

    name: str
    lowest: float
    highest: float
    suspect: str


LIFE_EXPECTANCY = Experience("Life expectancy at birth", 15, 105, "the death rates")
TOTAL_FERTILITY = Experience("Total fertility", 0.5, 10, "the birth rates")
BOYS_PER_GIRL = Experience("The sex ratio at birth", 0.9, 1.3, "that ratio")
MALES_PER_FEMALE = Experience("The number of males per female", 0.5, 4, "each sex's population")


def warn_if_implausible(datasets: Datasets, context: Context) -> None:
    """Look at whichever of the base population, life tables and birth rates are in `datasets`."""
    if "life_table" in datasets:
        _compare(datasets["life_table"]["ex"].isel(age=0, drop=True), LIFE_EXPECTANCY, context)
    if "birth_rates" in datasets:
        total = datasets["birth_rates"]["asfr"].sum("age") * context.frame.step
        _compare(total, TOTAL_FERTILITY, context)
    if "sex_ratio" in datasets:
        _compare(datasets["sex_ratio"]["males_per_female"], BOYS_PER_GIRL, context)
    if "base" in datasets:
        # Over all areas together: a small one may hold a prison or a barracks.
        persons = datasets["base"]["persons"]
        males, females = persons.sum([dim for dim in persons.dims if dim != "sex"])
        _compare(males / females, MALES_PER_FEMALE, context)


def _compare(levels: xr.DataArray, known: Experience, context: Context) -> None:
    outside = ((levels < known.lowest) | (levels > known.highest)).to_numpy()
    if outside.any():
        first = levels[np.unravel_index(outside.argmax(), outside.shape)]
        place = ", ".join(str(first[dim].item()) for dim in levels.dims)
        level = float(f"{first.item():.3g}")
        context.notes.warn(
            f"{known.name} is {level:,g}{f' ({place})' if place else ''}, outside the "
            f"plausible {known.lowest:g} to {known.highest:g}. Check the unit of {known.suspect}."
        )

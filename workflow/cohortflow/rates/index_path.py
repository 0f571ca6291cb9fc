"""The level of marriage or divorce by year."""

import numpy as np
import xarray as xr

from cohortflow.rates.timeline import along_years, arrival_year, interpolate, progress
from cohortflow.settings.frame import Frame
from cohortflow.settings.nuptiality import Indexed
from cohortflow.units import SCALES


def level_path(settings: Indexed, frame: Frame, name: str) -> xr.Dataset:
    """Return by year the `index`, and the `level` by which it multiplies the base year's grid."""
    years = np.array(frame.rate_years)
    known = dict(sorted(settings.index.items())) or {frame.rate_years[0]: 1.0}
    index = interpolate(np.array(list(known.values())), list(known), years, geometric=True)
    base_index = index[0]
    last_known = max(known)
    start = settings.trend_from or known[last_known]
    arrival = arrival_year(settings.ultimate_year, last_known, frame, f"{name}.ultimate_year")
    trend = start * ((settings.ultimate_rate or start) / start) ** progress(
        years, last_known, arrival
    )
    index = np.where(years > last_known, trend, index) * settings.scale
    unit = SCALES[settings.index_unit] if settings.index_unit else 1.0
    return xr.Dataset(
        {"index": along_years(index * unit, frame), "level": along_years(index / base_index, frame)}
    )

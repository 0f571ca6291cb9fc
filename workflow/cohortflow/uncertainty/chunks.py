"""Chunks of paths on disk, and their quantiles in memory that does not grow with their number.

A chunk is a folder with a NumPy file for each quantity, shaped [year, path].
"""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from cohortflow.axes import Array
from cohortflow.indicators.intervals import INTERVALS, QUANTILES

_VALUES_AT_ONCE = 200_000


def write_chunk(paths: Iterable[Mapping[str, Array]], folder: Path) -> None:
    found = list(paths)
    folder.mkdir()
    for name in found[0]:
        np.save(folder / f"{name}.npy", np.stack([path[name] for path in found], axis=-1))


def quantiles(folders: Sequence[Path], years: Sequence[int]) -> xr.Dataset:
    """Return `value` [year, measure, quantile]. Events are NaN in a year that starts no step."""
    names = [name for name in INTERVALS if (folders[0] / f"{name}.npy").is_file()]
    values = np.full((len(years), len(names), len(QUANTILES)), np.nan)
    for column, name in enumerate(names):
        files = [folder / f"{name}.npy" for folder in folders]
        shapes = [np.load(file, mmap_mode="r").shape for file in files]
        rows = max(_VALUES_AT_ONCE // sum(paths for _, paths in shapes), 1)
        for first in range(0, shapes[0][0], rows):
            parts = [np.load(file, mmap_mode="r")[first : first + rows].copy() for file in files]
            block = np.quantile(np.concatenate(parts, axis=1), QUANTILES, axis=1).T
            values[first : first + len(block), column] = block
    axes = {"year": list(years), "measure": names, "quantile": list(QUANTILES)}
    return xr.Dataset({"value": (list(axes), values)}, axes)

"""What every component's rates are made from, and tidy tables as labelled arrays."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
import xarray as xr

from cohortflow.ages import AgeGroup
from cohortflow.axes import SEXES, STATUSES
from cohortflow.errors import refuse
from cohortflow.notes import Notes
from cohortflow.settings.files import InputFile
from cohortflow.settings.frame import Frame

Datasets = dict[str, xr.Dataset]
AGE_KEYS = ("age", "husband_age", "wife_age")
AXIS_ORDER = ("year", "area", "group", ..., "marital_status", "sex", *AGE_KEYS)
# The attribute that holds the first and last year of an input given by periods.
YEARS_COVERED = "years_covered"
_FIXED_ORDER = {"sex": SEXES, "marital_status": STATUSES}


def in_order(array: xr.DataArray) -> xr.DataArray:
    """Return an array with its axes in the engine's order."""
    return array.transpose(*AXIS_ORDER, missing_dims="ignore")


def age_groups(array: xr.DataArray, key: str = "age") -> list[AgeGroup]:
    """Return the groups along an axis whose labels read '0', '1-4', '85+'."""
    return [AgeGroup.parse(label) for label in array[key].to_numpy()]


@dataclass
class Context:
    """A study's years and ages, its tidy inputs, and a place for remarks."""

    frame: Frame
    table: Callable[[InputFile], pd.DataFrame]
    notes: Notes = field(default_factory=Notes)

    def array(
        self,
        files: InputFile | Sequence[InputFile],
        *,
        needs: Sequence[str] = (),
        allows: Sequence[str] = ("year", "area", "group"),
        fill: float | None = None,
    ) -> xr.DataArray:
        """Return one or more files as one array, named after their value column.

        It has an axis for each key in `needs`, and for those in `allows` that the files have. Ages
        are labels, and a span of years stands at its middle. Missing cells are refused, or filled.
        """
        files = [files] if isinstance(files, InputFile) else files
        name = ", ".join(file.file for file in files)
        tables = [self.table(file) for file in files]
        if len({tuple(sorted(table.columns)) for table in tables}) > 1:
            raise refuse("these files have different columns", "Give them the same.", file=name)
        table = pd.concat(tables, ignore_index=True)
        keys = [key for key in table.columns[:-1] if not key.endswith("_width")]
        # A key of which `select` keeps one label has done its work.
        picked = {key for file in files for key, labels in file.select.items() if len(labels) == 1}
        keys = [key for key in keys if key in (*needs, *allows) or key not in picked]
        if missing := [key for key in needs if key not in keys]:
            raise refuse(f"there is no column '{missing[0]}'", "Add it.", file=name)
        if unused := [key for key in keys if key not in (*needs, *allows)]:
            remedy = "Remove it, or pick its rows with the file's `select` option."
            raise refuse(f"this input cannot be given by '{unused[0]}'", remedy, file=name)
        array = self._dense(table, keys, name, fill)
        if "year_width" in table and self.frame.input_years == "calendar":
            last = table["year"] + table["year_width"].fillna(1) - 1
            array.attrs[YEARS_COVERED] = [int(table["year"].min()), int(last.max())]
        if "sex" in keys and array.sizes["sex"] < len(SEXES) and fill is None:
            cause = f"there are values for {array['sex'].item()}s only"
            raise refuse(cause, "Give both sexes, in one file or two.", file=name)
        return in_order(array.reindex(sex=list(SEXES), fill_value=fill) if "sex" in keys else array)

    def _dense(
        self, table: pd.DataFrame, keys: list[str], name: str, fill: float | None
    ) -> xr.DataArray:
        axes = {key: self._axis(table, key) for key in keys}
        shape = [len(labels) for _, labels in axes.values()]
        cells = np.zeros(len(table), dtype=np.int64)
        for codes, labels in axes.values():
            cells = cells * len(labels) + codes
        given = np.bincount(cells, minlength=int(np.prod(shape)))

        def cell(flat: int) -> str:
            at = np.unravel_index(flat, shape)
            return ", ".join(f"{key} {axes[key][1][i]}" for key, i in zip(keys, at, strict=True))

        if given.max() > 1:
            raise refuse(f"{cell(int(given.argmax()))} is given twice", "Keep one.", file=name)
        if fill is None and given.min() == 0:
            remedy = "Give every combination a value, with the same age groups throughout."
            raise refuse(f"there is no value for {cell(int(given.argmin()))}", remedy, file=name)
        values = np.full(given.size, fill or 0.0)
        values[cells] = table.iloc[:, -1].to_numpy(dtype=float)
        coords = {key: labels for key, (_, labels) in axes.items()}
        return xr.DataArray(values.reshape(shape), coords, keys, name=table.columns[-1])

    def _axis(self, table: pd.DataFrame, key: str) -> tuple[np.ndarray, list[object]]:
        """Return each row's position on a key's axis, and the axis's labels."""
        column = table[key]
        if key in AGE_KEYS:
            widths = table[f"{key}_width"].fillna(0).to_numpy(dtype=int)
            codes, found = pd.factorize(column.to_numpy(dtype=int) * 1000 + widths, sort=True)
            return codes, [str(AgeGroup(n // 1000, n % 1000 or None)) for n in found.tolist()]
        if key == "year" and "year_width" in table and self.frame.input_years == "calendar":
            column = column + (table["year_width"].fillna(1).astype(float) - 1) / 2
        if key in _FIXED_ORDER:
            labels = [label for label in _FIXED_ORDER[key] if (column == label).any()]
            return pd.Index(labels).get_indexer(pd.Index(column)), list(labels)
        codes, found = pd.factorize(column, sort=key in ("year", "cohort"))
        return codes, found.tolist()

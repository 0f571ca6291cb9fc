"""Numbers that a report repeats instead of computing: history, outside data and its own inputs."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping

import pandas as pd

from cohortflow.ages import AgeGroup
from cohortflow.errors import refuse, suggest
from cohortflow.indicators.cells import Cell
from cohortflow.indicators.run import positions
from cohortflow.units import SCALES

# The columns of a table of cells that are not keys.
CELL_DETAILS = ("value", "unit", "decimals", "line", "source_file")


def cells_of(table: pd.DataFrame) -> list[dict[str, str]]:
    """Return each row's cell."""
    keys = [column for column in table.columns if column not in CELL_DETAILS]
    rows = table[keys].to_numpy(dtype=object).tolist()
    return [{key: label for key, label in zip(keys, row, strict=True) if label} for row in rows]


def scales_of(table: pd.DataFrame) -> list[float]:
    """Return what each row's printed number is multiplied by."""
    return [SCALES.get(unit, 1.0) for unit in table["unit"]]


class History:
    """Cells given in a study's history folder."""

    def __init__(self, table: pd.DataFrame) -> None:
        self._values: dict[frozenset[tuple[str, str]], float] = {}
        self.labels: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
        for cell, value, scale in zip(
            cells_of(table), table["value"], scales_of(table), strict=True
        ):
            self._values.setdefault(frozenset(cell.items()), value * scale)
            for key, label in cell.items():
                self.labels[cell["measure"]][key][label] = None

    def get(self, cell: Cell) -> float | None:
        """Return a cell's number. One given with no scenario holds for all."""
        items = frozenset(cell.items())
        common = items - {("scenario", cell.get("scenario", ""))}
        return self._values.get(items, self._values.get(common))


class Inputs:
    """Input files, cell by cell. A key that is left out is added up."""

    def __init__(self, loaders: Mapping[str, Callable[[], pd.DataFrame]]) -> None:
        self._loaders = loaders
        self._tables: dict[str, pd.DataFrame] = {}
        self._sums: dict[tuple[str, tuple[str, ...]], dict[tuple[str, ...], float]] = {}
        self._labels: dict[tuple[str, str], list[str]] = {}

    def labels(self, file: str, key: str) -> list[str]:
        if (file, key) not in self._labels:
            table = self._table(file)
            if key not in table.columns[:-1]:
                raise refuse(f"{file} has no '{key}'", suggest(key, table.columns[:-1]))
            self._labels[file, key] = table[key].unique().tolist()
        return self._labels[file, key]

    def get(self, file: str, keys: Mapping[str, str]) -> float:
        wanted: list[tuple[str, ...]] = [()]
        for key, label in keys.items():
            labels = self.labels(file, key)
            if key == "year" and label not in labels:
                return math.nan
            chosen = [labels[at] for at in positions(labels, key, label)]
            wanted = [(*before, name) for before in wanted for name in chosen]
        sums = self._summed(file, tuple(keys))
        found = [sums[row] for row in wanted if row in sums]
        return math.fsum(found) if found else math.nan

    def _summed(self, file: str, keys: tuple[str, ...]) -> dict[tuple[str, ...], float]:
        if (file, keys) not in self._sums:
            table = self._table(file)
            sums: dict[tuple[str, ...], float] = defaultdict(float)
            for row, value in zip(
                table[list(keys)].to_numpy(object), table.iloc[:, -1], strict=True
            ):
                sums[tuple(row)] += value
            self._sums[file, keys] = dict(sums)
        return self._sums[file, keys]

    def _table(self, file: str) -> pd.DataFrame:
        if file not in self._loaders:
            raise refuse(f"there is no input '{file}'", suggest(file, self._loaders))
        if file not in self._tables:
            self._tables[file] = _with_text_keys(self._loaders[file]())
        return self._tables[file]


def _with_text_keys(table: pd.DataFrame) -> pd.DataFrame:
    columns = {}
    for key in table.columns[:-1]:
        if f"{key}_width" in table:
            widths = table[f"{key}_width"].fillna(0).tolist()
            pairs = zip(table[key].tolist(), widths, strict=True)
            if key.endswith("age"):
                columns[key] = [str(AgeGroup(first, width or None)) for first, width in pairs]
            else:
                columns[key] = [f"{y}-{y + width}" if width > 1 else str(y) for y, width in pairs]
        elif not key.endswith("_width"):
            columns[key] = table[key].astype(str).tolist()
    return pd.DataFrame(columns | {"value": table.iloc[:, -1].tolist()})

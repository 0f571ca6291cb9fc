"""Labelled arrays as tidy Parquet files, which any tool can open.

Rows run through every combination of the keys in order, and the metadata lists the labels. So
reading an array back takes only its value columns. An array that is the same in every year is
saved once, with no year column.
"""

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import xarray as xr
from numpy.typing import NDArray

from cohortflow.repeats import repeats_yearly

_METADATA_KEY = "cohortflow"
_ROWS_AT_ONCE = 1 << 18


def tidy_chunks(data: xr.Dataset) -> Iterator[pa.Table]:
    """Yield a dataset's rows, in chunks of bounded size. Its variables share their axes."""
    dims = next(iter(data.data_vars.values())).dims
    shape = [data.sizes[dim] for dim in dims]
    values = {name: data[name].transpose(*dims).to_numpy() for name in data.data_vars}
    labels = [pa.array(data[dim].to_numpy().tolist()) for dim in dims]
    rows = math.prod(shape)
    for first in range(0, rows, _ROWS_AT_ONCE):
        last = min(first + _ROWS_AT_ONCE, rows)
        columns = {}
        for axis, dim in enumerate(dims):
            codes = _codes(first, last, math.prod(shape[axis + 1 :]), shape[axis])
            if pa.types.is_string(labels[axis].type):
                columns[dim] = pa.DictionaryArray.from_arrays(codes, labels[axis], safe=False)
            else:
                columns[dim] = labels[axis].take(codes)
        yield pa.table(columns | {name: _rows(a, first, last) for name, a in values.items()})


def _rows(values: NDArray[Any], first: int, last: int) -> NDArray[Any]:
    """Return a range of an array's flattened cells, without flattening all of a repeated view."""
    if values.flags.c_contiguous or values.size <= _ROWS_AT_ONCE or values.ndim == 1:
        return values.reshape(-1)[first:last]
    run = math.prod(values.shape[1:])
    parts = [
        _rows(values[at], max(first - at * run, 0), min(last - at * run, run))
        for at in range(first // run, (last - 1) // run + 1)
    ]
    return np.concatenate(parts)


def _codes(first: int, last: int, run: int, size: int) -> pa.Array:
    """Return, for a range of rows, the position on an axis that advances every `run` rows."""
    runs = np.arange(first // run, (last - 1) // run + 1)
    lengths = np.minimum((runs + 1) * run, last) - np.maximum(runs * run, first)
    return pa.array(np.repeat((runs % size).astype(np.int32), lengths))


def write_chunks(chunks: Iterable[pa.Table], path: Path, metadata: Mapping[str, str]) -> None:
    """Write tables of one schema as one file. Text columns read back as plain strings."""
    tables = iter(chunks)
    table = next(tables)
    keys = [field.name for field in table.schema if not pa.types.is_floating(field.type)]
    with pq.ParquetWriter(
        path, table.schema, store_schema=False, use_dictionary=keys, write_statistics=False
    ) as writer:
        writer.write_table(table)
        for table in tables:
            writer.write_table(table)
        writer.add_key_value_metadata(dict(metadata))


def write(data: xr.Dataset, path: Path) -> None:
    """Save a dataset whose variables share their axes, at least one."""
    dims = next(iter(data.data_vars.values())).dims
    repeated = "year" in dims and len(dims) > 1 and all(map(repeats_yearly, data.values()))
    layout = {
        "repeated": repeated,
        "axes": {dim: data[dim].to_numpy().tolist() for dim in dims},
        "values": list(data.data_vars),
        "attrs": data.attrs,
    }
    rows = data.isel(year=0, drop=True) if repeated else data
    write_chunks(tidy_chunks(rows), path, {_METADATA_KEY: json.dumps(layout)})


def read(path: Path) -> xr.Dataset:
    """Load a dataset saved by `write`."""
    with pq.ParquetFile(path) as file:
        layout = json.loads(file.metadata.metadata[_METADATA_KEY.encode()])
        axes = layout["axes"]
        position = list(axes).index("year") if layout["repeated"] else None
        years = axes.pop("year") if layout["repeated"] else None
        shape = [len(labels) for labels in axes.values()]
        values = {n: (list(axes), _column(file, n).reshape(shape)) for n in layout["values"]}
    data = xr.Dataset(values, coords=axes, attrs=layout["attrs"])
    return data if years is None else data.expand_dims({"year": years}, axis=position)


def axes_of(path: Path) -> dict[str, list[Any]]:
    """Return the labels of a saved dataset's axes, without loading its values."""
    return json.loads(pq.read_metadata(path).metadata[_METADATA_KEY.encode()])["axes"]


def _column(file: pq.ParquetFile, name: str) -> NDArray[Any]:
    """Read a column a row group at a time, so that it is never in memory twice."""
    values = np.empty(file.metadata.num_rows, file.schema_arrow.field(name).type.to_pandas_dtype())
    filled = 0
    for group in range(file.num_row_groups):
        part = file.read_row_group(group, [name], use_threads=False)[0].to_numpy()
        values[filled : filled + part.size] = part
        filled += part.size
    return values


class Folder(Mapping[str, xr.Dataset]):
    """The datasets in one or more folders by file name, each loaded when first used."""

    def __init__(self, *folders: Path) -> None:
        self.paths = {p.stem: p for folder in folders for p in sorted(folder.glob("*.parquet"))}
        self._loaded: dict[str, xr.Dataset] = {}

    def __getitem__(self, name: str) -> xr.Dataset:
        if name not in self._loaded:
            self._loaded[name] = read(self.paths[name])
        return self._loaded[name]

    def __contains__(self, name: object) -> bool:
        return name in self.paths

    def __iter__(self) -> Iterator[str]:
        return iter(self.paths)

    def __len__(self) -> int:
        return len(self.paths)


def write_folder(datasets: Mapping[str, xr.Dataset], folder: Path) -> None:
    """Save each dataset as <name>.parquet."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, data in datasets.items():
        write(data, folder / f"{name}.parquet")

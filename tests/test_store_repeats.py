"""Arrays that are the same in every year are saved once, and still give every row."""

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xarray as xr

from cohortflow import store
from cohortflow.repeats import repeats_yearly

ONE_YEAR = xr.DataArray(np.arange(6.0).reshape(2, 3), {"area": ["a", "b"], "age": [0, 1, 2]})
DATA = ONE_YEAR.expand_dims(year=[2020, 2021, 2022]).to_dataset(name="rate")


def test_a_repeated_year_is_saved_once_and_read_back_whole(tmp_path):
    store.write(DATA, tmp_path / "rates.parquet")
    assert pq.read_metadata(tmp_path / "rates.parquet").num_rows == 6
    again = store.read(tmp_path / "rates.parquet")
    assert again.equals(DATA) and repeats_yearly(again["rate"])


@pytest.mark.parametrize("rows_at_once", [1, 4, 7, 100])
def test_chunks_of_any_size_give_the_same_rows(monkeypatch, rows_at_once):
    monkeypatch.setattr(store, "_ROWS_AT_ONCE", rows_at_once)
    rows = pa.concat_tables(store.tidy_chunks(DATA))
    assert rows["rate"].to_pylist() == [0, 1, 2, 3, 4, 5] * 3

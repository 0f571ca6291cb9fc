"""The four yearly figures whose change `diff` explains, from a study's result files."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow.parquet as pq

from cohortflow.indicators.structure import RETIREMENT_AGE, WORKING_AGE

MEASURES = ("population", "births", "deaths", "old_age_dependency")
_KEYS = ["scenario", "year"]


def headline(results: Path) -> pd.DataFrame:
    """Return the measures of all areas and groups by scenario and year, or NaN for none."""
    parts = []
    with pq.ParquetFile(results / "population.parquet", read_dictionary=["scenario"]) as file:
        for batch in file.iter_batches(1 << 20, columns=[*_KEYS, "age", "persons"]):
            rows = batch.to_pandas()
            rows["old"] = rows["persons"].where(rows["age"] >= RETIREMENT_AGE, 0)
            of_working_age = rows["age"].between(WORKING_AGE, RETIREMENT_AGE - 1)
            rows["working"] = rows["persons"].where(of_working_age, 0)
            parts.append(rows.groupby(_KEYS)[["persons", "old", "working"]].sum().reset_index())
    stocks = pd.concat(parts).astype({"scenario": str}).groupby(_KEYS, sort=False).sum()
    events = pd.read_parquet(results / "events.parquet", columns=[*_KEYS, "births", "deaths"])
    figures = stocks.join(events.groupby(_KEYS).sum()).assign(
        population=stocks["persons"],
        old_age_dependency=stocks["old"] / stocks["working"].replace(0, np.nan),
    )
    return figures[list(MEASURES)]

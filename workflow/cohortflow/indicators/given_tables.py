"""Measures read from given life tables, in any year from the first table to the last."""

import numpy as np

from cohortflow.errors import refuse
from cohortflow.indicators.run import Keys, Measure, Run, Series, select


def _between_tables(label: str, unit: str, dataset: str, *own_keys: str) -> Measure:
    def interpolated(run: Run, keys: Keys) -> Series:
        chosen = select(run.array(dataset, "value"), keys)
        if several := [dim for dim, size in chosen.sizes.items() if dim != "year" and size > 1]:
            raise refuse(f"this measure needs one {several[0]}", "Name it in the cell.")
        known = chosen["year"].to_numpy().astype(int)
        years = np.arange(known[0], known[-1] + 1)
        values = np.interp(years, known, chosen.to_numpy().ravel())
        return dict(zip(years.tolist(), values.tolist(), strict=True))

    return Measure(label, unit, ("sex", *own_keys), interpolated, dataset, any_year=True)


MEASURES = {
    "table_survival_ratio": _between_tables("Survival ratio", "", "table_survival", "age"),
    "table_newborn_survival": _between_tables("Survival of births", "", "table_newborn_survival"),
    "table_life_expectancy": _between_tables(
        "Life expectancy", "years", "table_life_expectancy", "age"
    ),
}

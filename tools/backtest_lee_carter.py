"""Fit Lee-Carter to the Social Security life tables up to 1989, and compare 1990-2017.

Usage: python tools/backtest_lee_carter.py MALE_LIFE_TABLES.csv FEMALE_LIFE_TABLES.csv
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd
import yaml

from cohortflow.starters.folder import create_project

FIRST_YEARS = (1900, 1950)
SEXES = ("male", "female")


def forecast(files: list[Path], root: Path) -> pd.DataFrame:
    settings = {
        "format": 1,
        "base_date": "1989-01-01",
        "last_year": 2017,
        # Life expectancy depends on neither of these two.
        "population": {"counts": "raw/main/population.csv"},
        "fertility": {"rates": "raw/main/fertility.csv"},
        "mortality": {"method": "lee_carter", "rates": [f"raw/main/{s}.csv" for s in SEXES]},
        "uncertainty": {"paths": 5000, "fertility": {"sd": 0}},
        "scenarios": {str(y): {"mortality": {"fit_years": [y, 1989]}} for y in FIRST_YEARS},
    }
    people = "".join(f"{sex},{ages},1000\n" for sex in SEXES for ages in ("0-19", "20-64", "65+"))
    contents: dict[str, Path | str] = {
        "config/studies/main.yaml": yaml.safe_dump(settings),
        "raw/main/population.csv": f"sex,age,persons\n{people}",
        "raw/main/fertility.csv": "age,asfr\n20-39,0.1\n",
        **{f"raw/main/{sex}.csv": file for sex, file in zip(SEXES, files, strict=True)},
    }
    create_project(root, "main", contents)
    command = [sys.executable, "-m", "cohortflow", "run", "--only", "data", "--dir", str(root)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return pd.read_parquet(root / "results/main/uncertainty.parquet")


def main() -> None:
    files = [Path(name) for name in sys.argv[1:]]
    with tempfile.TemporaryDirectory() as folder:
        quantiles = forecast(files, Path(folder))
    for first in FIRST_YEARS:
        for sex, file in zip(SEXES, files, strict=True):
            tables = pd.read_csv(file, skiprows=4)
            observed = tables[tables["x"] == 0].set_index("Year")["e(x)"].loc[1990:2017]
            rows = quantiles.query(f"scenario == '{first}' and measure == 'life_expectancy_{sex}'")
            fan = rows.pivot_table("value", "year", "quantile").loc[observed.index]
            error = fan[0.5] - observed
            inside = [
                observed.between(fan[a], fan[b]).sum() for a, b in ((0.1, 0.9), (0.025, 0.975))
            ]
            print(
                f"| {first}-1989 | {sex} | {observed[2017]:.1f} | {fan[0.5][2017]:.1f} "
                f"({fan[0.1][2017]:.1f} to {fan[0.9][2017]:.1f}) | {error.mean():+.2f} | "
                f"{error.abs().max():.2f} | {inside[0]} | {inside[1]} |"
            )


if __name__ == "__main__":
    main()

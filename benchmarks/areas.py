"""Time and memory from CSV files to population.parquet, for 300 and 3,000 areas.

Each area has 4 groups, 2 sexes and 101 ages, and is projected 30 years by the real command.
Run as `python -m benchmarks.areas [CASE ...]`.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import psutil
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet
import xarray as xr
import yaml

from cohortflow import store
from cohortflow.starters.folder import create_project

CASES = {
    "counts": "population, birth rates and migrants by area and group; death rates by group",
    "calibrated": "two censuses and registered events by area and group; controlled to the sum",
    "local_mortality": "as counts, with death rates by area and group too",
}
SIZES = (300, 3000)
GROUPS, YEARS, OPEN_AGE = 4, 30, 100


def _write(array: xr.DataArray, name: str, path: Path) -> None:
    order = [dim for dim in ("year", "area", "group", "sex", "age") if dim in array.dims]
    rows = pa.concat_tables(store.tidy_chunks(array.transpose(*order).to_dataset(name=name)))
    pyarrow.csv.write_csv(rows, path, pyarrow.csv.WriteOptions(quoting_style="none"))


def write_project(root: Path, areas: int, case: str) -> None:
    """Write a project of invented areas."""
    random = np.random.default_rng(0)
    places = {
        "area": [f"area {n}" for n in range(areas)],
        "group": [f"group {n}" for n in range(GROUPS)],
    }

    def by_place(low: float, high: float) -> xr.DataArray:
        return xr.DataArray(random.uniform(low, high, (areas, GROUPS)), places, list(places))

    labels = [*map(str, range(OPEN_AGE)), f"{OPEN_AGE}+"]
    age = xr.DataArray(np.arange(OPEN_AGE + 1.0), {"age": labels}, ["age"])
    sex = xr.DataArray([1.3, 1.0], {"sex": ["male", "female"]}, ["sex"])
    persons = (by_place(50, 2000) * np.exp(-((age / 80) ** 5)) * sex**0).round()
    level = by_place(0.8, 1.2) if case == "local_mortality" else by_place(0.8, 1.2)[0]
    files = {
        "persons": persons,
        "mx": (level * sex * (0.0005 + 0.00003 * np.exp(0.095 * age))).round(6),
        "asfr": (by_place(0.09, 0.14) * np.exp(-(((age - 29) / 9) ** 2)))[..., 15:50].round(5),
    }
    settings: dict[str, Any] = {
        "format": 1,
        "base_date": "2020-01-01",
        "last_year": 2020 + YEARS,
        "population": {"counts": "persons.csv"},
        "mortality": {"rates": "mx.csv"},
        "fertility": {"rates": "asfr.csv"},
    }
    if case == "calibrated":
        files["persons"] = persons.expand_dims(year=[2019, 2020])
        size = persons.sum(["sex", "age"]).expand_dims(year=[2019])
        files |= {"births": (0.012 * size).round(), "deaths": (0.009 * size).round()}
        settings["calibration"] = {"births": "births.csv", "deaths": "deaths.csv"}
        settings |= {"migration": {"rates": "history"}, "controls": {}}
    else:
        files["net_migration"] = (persons * by_place(-0.01, 0.01)).round(2)
        settings["migration"] = {"counts": "net_migration.csv"}
    create_project(root, "main", {"config/studies/main.yaml": yaml.safe_dump(settings)})
    for name, array in files.items():
        _write(array, name, root / f"{name}.csv")


def measure(root: Path) -> tuple[float, float, float]:
    """Return a run's seconds, its CPU seconds, and the peak GB of all its processes together."""
    command = [sys.executable, "-m", "cohortflow", "run", "--only", "data", "--dir", str(root)]
    start, peak = time.perf_counter(), 0
    cpu: dict[int, float] = {}
    run = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while run.poll() is None:
        with suppress(psutil.Error):
            family = [psutil.Process(run.pid), *psutil.Process(run.pid).children(recursive=True)]
            peak = max(peak, sum(process.memory_info().rss for process in family))
            cpu |= {process.pid: sum(process.cpu_times()[:2]) for process in family}
        time.sleep(0.05)
    if run.returncode:
        raise subprocess.CalledProcessError(run.returncode, command)
    return time.perf_counter() - start, sum(cpu.values()), peak / 1e9


def main() -> None:
    for case in sys.argv[1:] or CASES:
        print(f"{case}: {CASES[case]}")
        for areas in SIZES:
            with tempfile.TemporaryDirectory() as folder:
                root = Path(folder) / "project"
                write_project(root, areas, case)
                start = time.time()
                seconds, cpu, peak = measure(root)
                result = root / "results/main/population.parquet"
                rows = pyarrow.parquet.read_metadata(result).num_rows
                ready = result.stat().st_mtime - start
            print(
                f"  {areas:>5,} areas: {rows:>10,} rows after {ready:5.1f} s; all results after "
                f"{seconds:5.1f} s ({cpu:5.1f} s of CPU), in {peak:.2f} GB",
                flush=True,
            )


if __name__ == "__main__":
    main()

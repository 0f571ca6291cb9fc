"""Projects to test on, and ways to build them."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

from cohortflow.pipeline.execution import execute
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.starters.example import example_files
from cohortflow.starters.folder import create_project

# Seconds after which a command is taken to have hung.
HUNG = 300


def cohortflow(*arguments, fails=False, **options):
    """Run the real command, through Snakemake. Takes seconds: prefer `build` where it will do."""
    command = [sys.executable, "-m", "cohortflow", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=HUNG, **options)
    assert "Traceback" not in done.stderr + done.stdout, done.stderr
    assert bool(done.returncode) == fails, done.stdout + done.stderr
    return done


def snakemake(root, *arguments, fails=False, **options):
    """Run plain Snakemake in a project, and return all that it prints."""
    command = [sys.executable, "-m", "snakemake", *map(str, arguments)]
    done = subprocess.run(
        command, cwd=root, capture_output=True, text=True, timeout=HUNG, **options
    )
    assert bool(done.returncode) == fails, done.stderr
    return done.stdout + done.stderr


def build(root, *overrides, only_data=False):
    """Run a project's stale jobs in this process, and return their ids."""
    plan = Plan(root, Request((), overrides, only_data))
    stale = plan.stale_jobs()
    for job in stale:
        execute(root, job.as_data())
    plan.sweep()
    return [job.id for job in stale]


def example(folder, study, scenarios=None):
    """Make a project of a shipped study. With `scenarios`, keep only those, and no report."""
    files = example_files(study)
    if scenarios:
        file = f"config/studies/{study}.yaml"
        settings = yaml.safe_load(files[file].read_text())
        settings["scenarios"] = {name: settings["scenarios"][name] for name in scenarios}
        files[file] = yaml.safe_dump(settings, sort_keys=False)
        del files[f"config/reports/{study}.yaml"]
    create_project(folder, study, files)
    return folder


TINY_SETTINGS = """\
format: 1
base_date: 2020-01-01
last_year: 2030
population: {counts: raw/main/population.csv}
fertility: {rates: raw/main/fertility.csv}
mortality: {rates: raw/main/mortality.csv}
migration: {net: 500}
scenarios:
  baseline: {}
  low: {fertility: {scale: 0.8}}
"""
TINY_REPORT = """\
title: A small town
tables:
  - {number: 1, title: Population, measure: population, rows: year, columns: scenario}
figures:
  - {number: 1, kind: lines, title: Population, measure: population, x: year, series: scenario}
"""


def tiny(folder, report=True):
    """Make a project of an invented town: study `main`, scenarios `baseline` and `low`."""
    firsts = range(0, 90, 5)
    labels = [f"{age}-{age + 4}" for age in firsts[:-1]] + ["85+"]
    rows = [
        (s, k, a, n)
        for s, k in (("male", 1.3), ("female", 1))
        for a, n in zip(firsts, labels, strict=True)
    ]
    files = {
        "raw/main/population.csv": "sex,age,persons\n"
        + "".join(f"{sex},{label},{5000 - 40 * age}\n" for sex, _, age, label in rows),
        "raw/main/mortality.csv": "sex,age,mx\n"
        + "".join(
            f"{sex},{label},{k * (0.0005 + 0.00005 * np.exp(0.092 * age)):.6f}\n"
            for sex, k, age, label in rows
        ),
        "raw/main/fertility.csv": "age,asfr\n15-19,0.02\n20-24,0.08\n25-29,0.12\n30-34,0.11\n"
        "35-39,0.05\n40-44,0.02\n",
        "config/studies/main.yaml": TINY_SETTINGS,
    }
    create_project(
        folder, "main", files | ({"config/reports/main.yaml": TINY_REPORT} if report else {})
    )
    return folder


def edit(path, old, new):
    """Replace text that must be there."""
    text = Path(path).read_text()
    assert old in text
    Path(path).write_text(text.replace(old, new, 1))


def contents(folder):
    """Return every file's bytes, by its path in a folder."""
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }


def assert_books_balance(results):
    """Check the design's identities on results/<study>."""
    population = pd.read_parquet(results / "population.parquet")
    events = pd.read_parquet(results / "events.parquet")
    assert np.isfinite(population["persons"]).all() and (population["persons"] >= 0).all()
    assert not events.isna().any().any()
    counts = events.filter(["births", "deaths", "marriages", "divorces", "widowings"])
    assert (counts >= 0).all().all()

    places = [key for key in ("scenario", "area", "group") if key in population]
    totals = population.groupby([*places, "year"])["persons"].sum()
    change = (totals.groupby(places).shift(-1) - totals).dropna()
    flows = events.set_index([*places, "year"]).loc[change.index]
    net = flows["births"] - flows["deaths"] + flows["net_migration"] + flows.get("adjustment", 0)
    assert len(change) and (abs(change - net) <= 1e-9 * (totals.loc[change.index] + 1)).all()

    if "marital_status" in population:
        married = population[population["marital_status"] == "married"]
        by_sex = married.groupby(["scenario", "year", "sex"])["persons"].sum().unstack()
        grid = pd.read_parquet(results / "couples.parquet")
        assert (grid["couples"] >= 0).all()
        couples = grid.groupby(["scenario", "year"])["couples"].sum()
        for sex in ("male", "female"):
            np.testing.assert_allclose(by_sex[sex], couples, rtol=1e-9)

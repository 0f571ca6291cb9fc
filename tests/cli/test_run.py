"""The commands as a user types them."""

import re

import pandas as pd
import pytest

from support import cohortflow, contents, edit


def test_one_assumption_rebuilds_what_depends_on_it_and_a_plain_run_restores_it(tmp_path):
    root = tmp_path / "x"
    cohortflow("init", root, "--example", "ssa1996")
    cohortflow("run", "--dir", root)
    published = contents(root / "results")

    done = cohortflow(
        "run", "ssa1996", "--set", "scenarios.II.fertility.ultimate_tfr=1.7", cwd=root
    )
    ran = set(re.findall(r"\] ssa1996: (.*)", done.stdout))
    assert {"fertility II", "project II", "tables", "figures"} <= ran
    assert not [
        job for job in ran if re.search(r"life_tables|ingest|migration|\b(I|III)(_|$)", job)
    ]
    assert "no longer as published" in done.stderr
    changed = contents(root / "results")
    for name, moves in (("table_22", True), ("table_3", True), ("table_9", False)):
        file = f"ssa1996/tables/{name}.parquet"
        assert (changed[file] != published[file]) == moves

    cohortflow("run", "--dir", root)
    assert contents(root / "results") == published
    assert "Nothing to do" in cohortflow("run", "--dir", root).stdout


FAULTS = {
    "misspelt key": ("config/studies/main.yaml", "net:", "nett:", ["line 7", "mean 'net'"]),
    "negative rate": ("raw/main/fertility.csv", ",0.08", ",-0.08", ["line 3", "negative"]),
    "missing group": ("raw/main/population.csv", "\nmale,35-39,3600", "", ["35-39"]),
    "missing file": (
        "config/studies/main.yaml",
        "mortality.csv",
        "gone.csv",
        ["raw/main/gone.csv"],
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_bad_input_stops_the_run_before_any_projection(tiny, fault):
    file, old, new, expected = FAULTS[fault]
    edit(tiny / file, old, new)
    message = cohortflow("run", "--dir", tiny, fails=True).stderr
    assert all(part in message for part in expected), message
    assert fault == "missing file" or file in message
    assert not list(tiny.glob("intermediate/main/projection/*")) + list(tiny.glob("results/*/*"))


def test_check_lists_every_problem_at_once(tiny):
    assert "in order" in cohortflow("check", "--dir", tiny).stdout
    for file, old, new, _ in FAULTS.values():
        edit(tiny / file, old, new)
    message = cohortflow("check", "--dir", tiny, fails=True).stderr
    assert all(part in message for *_, expected in FAULTS.values() for part in expected), message


def test_a_note_names_the_scenarios_that_it_is_true_of(tiny):
    edit(tiny / "config/studies/main.yaml", "low: {", "low: {migration: {net: null}, ")
    assert "in scenario low: No migration is set" in cohortflow("check", "--dir", tiny).stdout


def test_check_says_that_old_death_rates_are_not_improved_up_to_the_base_year(tiny):
    file = tiny / "raw/main/mortality.csv"
    pd.read_csv(file).assign(year=2012).to_csv(file, index=False)
    said = cohortflow("check", "--set", "mortality.improvement=0.01", "--dir", tiny).stdout
    assert "given up to 2012. They hold until the improvement starts" in said


def test_check_finds_a_mistake_in_the_reports_list(tiny):
    edit(tiny / "config/reports/main.yaml", "measure: population", "measure: populaton")
    message = cohortflow("check", "--dir", tiny, fails=True).stderr
    assert "config/reports/main.yaml, line 3, table 1" in message and "mean 'population'" in message
    assert not (tiny / "results").exists()


def test_a_dry_run_lists_jobs_and_writes_nothing(tiny):
    before = contents(tiny)
    listed = cohortflow("run", "--dry-run", "--only", "data", "--dir", tiny).stdout
    assert "project low" in listed and "tables\n" not in listed.replace("life_tables", "")
    assert contents(tiny) == before


def test_mistaken_folders_and_names_are_explained(tiny, tmp_path):
    assert "not a project folder" in cohortflow("run", "--dir", tmp_path, fails=True).stderr
    assert "mean 'main'" in cohortflow("run", "mian", "--dir", tiny, fails=True).stderr
    before = contents(tiny)
    assert (
        "overwrites nothing" in cohortflow("init", tiny, "--example", "ssa1996", fails=True).stderr
    )
    assert contents(tiny) == before

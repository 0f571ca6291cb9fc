"""What must hold for every study that ships."""

import re
import shutil

import pandas as pd
import pytest
import yaml

from cohortflow.pipeline.published import changed_scenarios, record_file
from cohortflow.resources import SHIPPED
from cohortflow.settings.loading import load_study, study_names
from cohortflow.settings.project import load_project
from render.readers import assert_formats_agree
from support import assert_books_balance, build, example

STUDIES = study_names(SHIPPED)
NUMBERS = {
    "ssa1996": (range(1, 25), range(1, 11)),
    "ssa1980": (range(1, 10), []),
    "census1964": ([*"ABCDEFGHJKLMNOPQRSTUV", *range(1, 9), "A-1", "E-5"], range(1, 11)),
    "nchs1983": ([*range(1, 15), "I", "II", "III", "IV", "V"], range(1, 12)),
    "nymtc1999": (range(1, 10), range(1, 5)),
}
each_study = pytest.mark.parametrize("study", STUDIES)


def test_make_builds_every_study():
    assert sorted(load_project(SHIPPED).studies) == STUDIES == sorted(NUMBERS)


def test_the_package_names_no_study():
    files = [p for p in (SHIPPED / "workflow").rglob("*") if p.suffix in (".py", ".smk", ".yaml")]
    assert files and not [p for p in files if re.search("|".join(STUDIES), p.read_text())]


@each_study
def test_every_raw_file_has_its_source(study):
    for path in (SHIPPED / "raw" / study).rglob("*.csv"):
        entry = yaml.safe_load(path.with_name("sources.yaml").read_text())["files"][path.name]
        assert entry["source"] and entry["unit"], path
        assert entry["basis"] in ("printed", "borrowed", "estimated", "inferred"), path


@each_study
def test_every_printed_result_is_compared_and_within_its_tolerance(study, built_example):
    assert (SHIPPED / record_file(study)).is_file()
    assert changed_scenarios(SHIPPED, load_study(SHIPPED, study)) == []
    rows = pd.read_parquet(built_example(study) / f"results/{study}/validation.parquet")
    printed = sum(len(pd.read_csv(p)) for p in (SHIPPED / f"raw/{study}/printed").glob("*.csv"))
    assert (rows["item"] != "sum of absolute errors").sum() == printed > 0
    assert rows["ok"].all()


@each_study
def test_every_numbered_table_and_figure_is_there(study, built_example):
    results = built_example(study) / "results" / study
    for kind, numbers in zip(("table", "figure"), NUMBERS[study], strict=True):
        for suffix in ("png", "parquet"):
            names = [path.stem for path in results.glob(f"{kind}s/*.{suffix}")]
            absent = [
                n for n in numbers if not any(re.fullmatch(f"{kind}_{n}[a-z]?", s) for s in names)
            ]
            assert not absent


@each_study
def test_the_books_balance_and_the_formats_agree(study, built_example):
    assert_books_balance(built_example(study) / "results" / study)
    assert_formats_agree(built_example(study) / "results" / study)


@each_study
def test_the_population_owes_nothing_to_the_printed_results(study, built_example, tmp_path):
    root = example(tmp_path, study)
    shutil.rmtree(root / f"raw/{study}/printed")
    build(root, only_data=True)
    file = f"results/{study}/population.parquet"
    assert (root / file).read_bytes() == (built_example(study) / file).read_bytes()


@each_study
def test_each_scale_moves_its_component_and_the_books_still_balance(study, tmp_path):
    settings = load_study(SHIPPED, study)
    first = next(iter(settings.scenarios))
    events = {"fertility": "births", "mortality": "deaths", "migration": "net_migration"}
    if settings.has_couples:
        events |= {"marriage": "marriages", "divorce": "divorces"}
    cases = [(part, scale) for part in events for scale in (0.5, 2)]
    cases += [("migration", 0), ("migration", -1)]
    root = example(tmp_path, study, [first])
    scenarios = [
        f"scenarios.s{at}={{extends: {first}, {part}: {{scale: {scale}}}}}"
        for at, (part, scale) in enumerate(cases)
    ]
    build(root, *scenarios, only_data=True)
    assert_books_balance(root / "results" / study)
    table = pd.read_parquet(root / f"results/{study}/events.parquet")
    opening = table[table["year"] == table["year"].min()].groupby("scenario").sum(numeric_only=True)
    for at, (part, scale) in enumerate(cases):
        # Events are not quite proportional to rates, as they use up those at risk.
        moved = opening.loc[f"s{at}", events[part]] / opening.loc[first, events[part]]
        assert moved == pytest.approx(scale, rel=0.15, abs=1e-9), (part, scale)


@each_study
def test_the_books_balance_at_extreme_fertility(study, tmp_path):
    first = next(iter(load_study(SHIPPED, study).scenarios))
    root = example(tmp_path, study, [first])
    scenarios = [
        f"scenarios.{name}={{extends: {first}, fertility: {{ultimate_tfr: {level}}}}}"
        for name, level in (("few", 1.0), ("many", 3.5))
    ]
    build(root, *scenarios, only_data=True)
    assert_books_balance(root / "results" / study)
    events = pd.read_parquet(root / f"results/{study}/events.parquet")
    births = events.groupby("scenario")["births"].sum()
    assert births["few"] < births[first] < births["many"]

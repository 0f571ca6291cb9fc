"""save and diff."""

import json
import shutil
from itertools import permutations
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import support
from cohortflow.audit.shapley import shapley_values
from cohortflow.errors import InputError
from cohortflow.pipeline.comparison import compare_project
from cohortflow.pipeline.saving import save_project
from cohortflow.pipeline.verification import verify_project
from support import build, cohortflow, contents, edit

CAUSES = {"base_population", "fertility", "mortality", "migration", "marriage", "divorce", "other"}
STUDY = "config/studies/main.yaml"


@pytest.fixture(scope="module")
def saved_town(tmp_path_factory):
    root = support.tiny(tmp_path_factory.mktemp("saved") / "town", report=False)
    edit(root / STUDY, "  low: {fertility: {scale: 0.8}}\n", "")
    build(root)
    save_project(root, "before", print)
    return root


@pytest.fixture
def town(saved_town, tmp_path):
    """A town of one scenario, built and saved as `before`."""
    return shutil.copytree(saved_town, tmp_path / "town")


def figures(root, study="main"):
    """The four measures, worked out without the code under test."""
    people = pd.read_parquet(root / "results" / study / "population.parquet")
    events = pd.read_parquet(root / "results" / study / "events.parquet")

    def total(rows, column="persons"):
        return rows.groupby(["scenario", "year"])[column].sum()

    ratio = total(people.query("age >= 65")) / total(people.query("20 <= age < 65"))
    measures = {"population": total(people), "old_age_dependency": ratio}
    measures |= {name: total(events, name) for name in ("births", "deaths")}
    return pd.concat(measures, names=["measure"])


def split(root, name="before", study="main"):
    """Return the change by cause, having checked that it adds up, and what diff said."""
    said = []
    compare_project(root, name, (), said.append)
    changes = pd.read_parquet(root / "results" / study / "changes.parquet")
    assert list(changes) == ["scenario", "year", "measure", "cause", "change"]
    causes = changes.pivot(index=["measure", "scenario", "year"], columns="cause", values="change")
    assert set(causes) == CAUSES
    before = figures(root / "saved" / name, study)
    whole = (figures(root, study) - before).dropna()
    assert set(causes.index) == set(whole.index)
    error = (causes.sum(axis=1) - whole).abs()
    assert (error <= 1e-9 * whole.abs()[error.index] + 1e-14 * before[error.index]).all()
    return causes.loc[:, causes.any()], "\n".join(said)


def test_shapley_values_are_the_mean_over_all_orders():
    worth = np.random.default_rng(1).normal(size=(2, 2, 2, 2, 3))

    def outcome(chosen):
        return worth[tuple(int(cause in chosen) for cause in "abcd")]

    shares = shapley_values("cadb", outcome)
    for cause in "abcd":
        befores = [set(order[: order.index(cause)]) for order in permutations("abcd")]
        effects = [outcome(before | {cause}) - outcome(before) for before in befores]
        np.testing.assert_allclose(shares[cause], np.mean(effects, axis=0))


def test_fertility_alone_gets_the_whole_change(built):
    cohortflow("save", "before <b>", cwd=built, fails=True)
    cohortflow("save", "before", cwd=built)
    build(built, "fertility.scale=1.1")
    said = cohortflow("diff", "before", cwd=built).stdout
    assert "scenarios.baseline.fertility.scale  1      1.1" in said
    assert "Table 1   10 of 22 values changed" in said
    assert list(split(built)[0]) == ["fertility"]
    page = (built / "results/main/changes.html").read_text()
    assert page.count("data:image/svg+xml") == 1 and "fertility.scale" in page


def test_three_causes_get_their_mean_effects(town, tmp_path):
    changes = {"fertility": "fertility.scale=1.3", "mortality": "mortality.scale=0.5"}
    edit(town / "raw/main/population.csv", "female,25-29,4000", "female,25-29,4900")
    build(town, *changes.values())
    causes, said = split(town)
    assert set(causes) == {*changes, "base_population"}
    assert "raw/main/population.csv  changed" in said

    # The base population's mean effect over the six orders, from eight ordinary runs.
    effect = 0
    for weight, others in ((2, []), (1, ["fertility"]), (1, ["mortality"]), (2, list(changes))):
        for sign, origin in ((1, town), (-1, town / "saved/before")):
            shutil.copytree(origin / "raw", tmp_path / "mix/raw", dirs_exist_ok=True)
            shutil.copytree(origin / "config", tmp_path / "mix/config", dirs_exist_ok=True)
            build(tmp_path / "mix", *(changes[other] for other in others), only_data=True)
            effect += sign * weight / 6 * figures(tmp_path / "mix")
    np.testing.assert_allclose(causes["base_population"], effect[causes.index], atol=1e-8)


def test_a_later_base_date_belongs_to_the_base_population(town):
    build(town, "base_date=2021-01-01", "last_year=2032")
    causes, _ = split(town)
    assert list(causes) == ["base_population"]
    assert set(causes.loc["population"].index.unique("year")) == set(range(2021, 2031))


def test_changes_that_cannot_be_made_apart_go_to_other(town):
    for name in ("population", "fertility"):
        rows = pd.read_csv(town / f"raw/main/{name}.csv")
        areas = pd.concat({"North": rows, "South": rows}, names=["area"]).droplevel(1)
        areas.to_csv(town / f"raw/main/{name}.csv")
    edit(town / STUDY, "migration: {net: 500}", "")
    build(town, "mortality.scale=0.9")
    causes, said = split(town)
    assert {"other", "mortality"} <= set(causes) and "fertility" not in causes
    assert "cannot be projected one at a time" in said


def test_changes_are_expected_by_verify_until_the_results_move_on(town):
    causes, said = split(town)
    assert causes.empty and "nothing has changed" in said
    build(town)
    verify_project(town, (), False, print)
    page = (town / "results/main/changes.html").read_bytes()
    build(town, "migration.net=0")
    assert not list(town.glob("results/main/changes.*"))
    (town / "results/main/changes.html").write_bytes(page)
    with pytest.raises(InputError, match=r"changes\.html: unexpected"):
        verify_project(town, (), False, print)


def test_a_save_holds_what_was_built_and_not_later_edits(town):
    edit(town / "raw/main/fertility.csv", "0.12", "0.15")
    edit(town / STUDY, "net: 500", "net: 0")
    warnings = []
    save_project(town, "again", warnings.append)
    assert "raw/main/fertility.csv" in warnings[0] and STUDY in warnings[0]
    for folder in ("raw", "config", "results"):
        assert contents(town / "saved/again" / folder) == contents(town / "saved/before" / folder)
    verify_project(town / "saved/again", (), True, print)

    shutil.rmtree(town / "intermediate")
    with pytest.raises(InputError, match=r"fertility\.csv: changed"):
        save_project(town, "third", print)


def test_nothing_overwrites_a_save(town):
    before = contents(town / "saved")
    for name in ("before", "../raw", "", ".hidden"):
        with pytest.raises(InputError):
            save_project(town, name, print)
    assert "nothing overwrites" in cohortflow("run", cwd=town / "saved/before", fails=True).stderr
    assert contents(town / "saved") == before


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("saved.json", '"format": 1', '"format": 2', "newer cohortflow"),
        ("saved.json", "{", "", "damaged"),
        ("raw/main/fertility.csv", "0.12", "0.13", "changed since it was saved"),
        ("results/main/manifest.json", "2030", "2031", "changed since it was saved"),
    ],
)
def test_a_newer_or_damaged_save_is_refused(town, file, old, new, message):
    edit(town / "saved/before" / file, old, new)
    with pytest.raises(InputError, match=f"saved/before/{file}: .*{message}"):
        split(town)


def test_a_save_of_format_1_opens_in_this_release(town):
    """Never renew this archive: it stands for the saves that users have."""
    shutil.unpack_archive(Path(__file__).with_name("save_format_1.zip"), town / "saved/old")
    assert json.loads((town / "saved/old/saved.json").read_text())["format"] == 1
    build(town, "fertility.scale=1.1", "migration.net=900")
    causes, _ = split(town, "old")
    assert (causes.loc["population", ["fertility", "migration"]].iloc[-1] > 1000).all()

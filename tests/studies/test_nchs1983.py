"""The study's indicators on another study's population."""

import shutil

import pandas as pd
import pytest
import yaml

from cohortflow.resources import SHIPPED
from support import build, example

REPORT = """\
title: Health care in the 1996 projection
tables:
  - number: 1
    title: Nursing homes
    where: {scenario: II, year: 2040}
    rows: {measure: [nursing_home_residents, nursing_home_spending]}
    columns: {age: 65+}
"""


def test_the_indicators_apply_to_the_1996_population_by_settings_alone(tmp_path):
    root = example(tmp_path / "project", "ssa1996", ["II"])
    shutil.copytree(SHIPPED / "raw/nchs1983", root / "raw/nchs1983", dirs_exist_ok=True)
    shutil.rmtree(root / "raw/ssa1996/printed")
    indicators = yaml.safe_load((SHIPPED / "config/studies/nchs1983.yaml").read_text())["demand"]
    with (root / "config/studies/ssa1996.yaml").open("a") as settings:
        yaml.safe_dump({"demand": indicators}, settings)
    (root / "config/reports").mkdir(exist_ok=True)
    (root / "config/reports/ssa1996.yaml").write_text(REPORT)
    build(root, "last_year=2040")

    people = pd.read_parquet(root / "results/ssa1996/population.parquet").query("year == 2040")
    by_age = people.groupby(pd.cut(people["age"], [64, 74, 84, 100]))["persons"].sum()
    residents_per_person = [0.0145, 0.068, 0.2166]
    residents = by_age.dot(residents_per_person)
    # Table 12's $506 a head, over the residents among Table 3's people of 1978.
    census = pd.Series([14_915, 6_892, 2_134])
    price = 506 * census.sum() / census.dot(residents_per_person)
    table = pd.read_parquet(root / "results/ssa1996/tables/table_1.parquet")
    assert table["value"].tolist() == pytest.approx([residents, residents * price])

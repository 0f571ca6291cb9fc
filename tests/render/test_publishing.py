"""A user's own study, through the pipeline."""

import json

import pandas as pd
import pytest

from cohortflow.audit.account import agreement_sections, stand_ins
from cohortflow.audit.sources import Provenance
from cohortflow.settings.tolerances import Tolerances
from render.readers import Page, assert_formats_agree, pdf_pages
from support import build, edit, tiny

OWN_TABLE = """\
tables:
  - number: 2
    title: Women
    measure: population
    where: {sex: female, scenario: low}
    rows: {age: [total, 0-19, 20-64, 65+]}
    columns: {year: [2010, 2020..2030 by 5]}
    unit: thousands
    decimals: 1
"""


@pytest.fixture
def town(tmp_path):
    root = tiny(tmp_path / "town")
    history = root / "raw/main/history"
    history.mkdir()
    (history / "census.csv").write_text(
        "measure,year,sex,value,unit\npopulation,2010,female,55,thousands\n"
    )
    (history / "unused.csv").write_text("measure,year,value,unit\nbirths,2010,900,\n")
    (root / "raw/main/sources.yaml").write_text(
        "files: {fertility.csv: {title: Birth rates, source: The next town, basis: borrowed}}"
    )
    build(root)
    return root


def test_adding_a_table_reruns_no_projection_and_reaches_every_format(town):
    edit(town / "config/reports/main.yaml", "tables:\n", OWN_TABLE)
    rerun = {"tabulate", "tables", "figures", "annotate", "report_pdf", "report_page", "workbook"}
    assert set(build(town)) - {"manifest"} == rerun
    assert assert_formats_agree(town / "results/main") == 22 + 13

    women = pd.read_parquet(town / "results/main/tables/table_2.parquet")
    assert women.query("year == 2020 and age == '0-19'")["value"].item() == pytest.approx(18.8)
    provenance = json.loads((town / "intermediate/main/context.json").read_bytes())["provenance"]
    assert provenance["table_2"]["History and outside data"] == ["raw/main/history/census.csv"]
    assert not provenance["table_1"]["History and outside data"]
    assert "fertility.csv: The next town (borrowed)" in Page(town / "results/main/report.html").text


def test_the_report_states_the_assumptions_in_force(town):
    build(town, "scenarios.low.fertility.scale=0.65")
    text = " ".join(" ".join(pdf_pages(town / "results/main/report.pdf")).split())
    assert "from 1 January 2020 to 2030" in text
    assert "scale 0.65 low" in text
    assert "net 500 All" in text
    assert "raw/main/fertility.csv borrowed Birth rates" in text
    assert "Agreement" not in text
    assert "./main/report.pdf" in (town / "results/index.html").read_text()


def test_the_agreement_owns_up_to_misses_and_to_changed_scenarios():
    validation = pd.DataFrame(
        {"table": "7", "scenario": "I", "year": [2000, 2010], "item": "births", "check": "Births"}
        | {"printed": 4000.0, "error": [10.0, -50.0], "tolerance": 40.0, "ok": [True, False]}
    )
    validation.attrs["not_as_published"] = ["II"]
    rules = Tolerances.model_validate({"cells": [{"name": "Births", "relative": 0.01}]})
    [section] = agreement_sections(validation, rules)
    assert "of II are no longer" in section.paragraphs[0]
    assert "Outside their tolerance: 1." in section.paragraphs[1]
    assert section.table[1] == [
        "Births",
        "2",
        "1",
        "1%",
        "Table 7, I, 2010, births",
        "4,000",
        "−50",
    ]
    rule = {"name": "Births", "relative": 0.01, "hindsight": True}
    [marked] = agreement_sections(validation, Tolerances.model_validate({"cells": [rule]}))
    assert marked.table[1][3] == "1%†"
    assert "errors already known" in marked.paragraphs[-1]


def test_a_file_printed_in_another_study_counts_as_borrowed():
    known = Provenance(title="Births", source="Table 4", basis="printed")
    [section] = stand_ins("ours", {"raw/ours/a.csv": known, "raw/theirs/b.csv": known})
    assert section.table[1:] == [["raw/theirs/b.csv", "borrowed", "Births. Table 4"]]

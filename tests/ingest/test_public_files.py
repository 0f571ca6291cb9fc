"""Agencies' files, unedited and under another name, against figures printed in them."""

import pandas as pd
import pytest

from cohortflow.errors import InputError
from cohortflow.ingest import read
from cohortflow.settings.source import Source

ATLANTIC = "area == 'Atlantic County'"
# The file, its kind, some of its rows, and their sum.
FIGURES = [
    (
        "ssa/PerLifeTables_F_Hist_TR2020.csv",
        "mortality",
        "year == 1900 & age == 0 & sex == 'female'",
        0.119694,
    ),
    (
        "ssa/PerLifeTables_M_Hist_TR2020.csv",
        "mortality",
        "year == 1900 & age == 0 & sex == 'male'",
        0.145957,
    ),
    ("ssa/SSPopJul_TR2024.csv", "population", "year == 2100 & age_width.isna()", 1424826),
    ("census/nc-est2024-agesex-res.csv", "population", "year == 2024 & sex == 'female'", 171773106),
    ("census/cc-est2019-agesex-34.csv", "population", f"year == 2010 & {ATLANTIC}", 274648),
    ("census/cc-est2019-agesex-34.csv", "population", "year == 2019", 8882190),
    (
        "census/co-est2019-alldata-34.csv",
        "signed_table",
        "year == 2010 & component == 'births'",
        106677,
    ),
    ("hmd/JPN.Mx_1x1.txt", "mortality", "year == 1947 & age == 0 & sex == 'male'", 0.094254),
    ("hfd/USAasfrRR.txt", "fertility", "year == 1933 & age == 12 & age_width == 1", 0.00004),
    ("hfd/JPNasfrRR.txt", "fertility", "year == 2024 & age == 55 & age_width == 1", 0.00002),
    (
        "wpp/australia/mortality.csv",
        "mortality",
        "year == 2095 & age == 100 & sex == 'male'",
        0.48032411,
    ),
]


@pytest.mark.parametrize(("file", "kind", "rows", "total"), FIGURES)
def test_agency_layout(public_data, reading, file, kind, rows, total):
    frame, _, warnings = reading((public_data / file).read_bytes(), kind)
    assert frame.query(rows, engine="python").iloc[:, -1].sum() == pytest.approx(total, rel=1e-12)
    assert not warnings


def test_life_table_without_its_title(public_data, reading, refusal):
    content = (public_data / "hmd/mltper_1x1.txt").read_bytes()
    assert "mortality.sex=male" in refusal(content, "mortality")
    assert reading(content, "mortality", sex="male").frame["mx"][0] == 0.13825
    assert reading(content, "mortality", sex="male", measure="qx").frame["qx"][0] == 0.12604


def test_centenarians_without_a_rate_take_the_one_below(reading):
    rates = [0.1] * 100 + [0.5, 0, ".", "."]
    text = "age mx\nTotal 0.01\n" + "".join(f"{age} {rate}\n" for age, rate in enumerate(rates))
    assert reading(text, "mortality", sex="male").frame["mx"].tolist()[-5:] == [0.1, *[0.5] * 4]


def read_case(folder, name):
    return read(Source(file=name), name.split(".")[0].split("_")[0], folder).frame


@pytest.mark.parametrize(
    "name",
    [
        "population_ages_as_dates.csv",
        "population_date_cells.xlsx",
        "population_title_and_totals.csv",
        "population_semicolons.csv",
        "population_in_thousands.csv",
        "population_sorted_as_text.csv",
        "population_eurostat.tsv",
        "mortality_per_100000.csv",
        "mortality_first_ages.txt",
        "fertility_per_1000.csv",
    ],
)
def test_case_reads_as_the_clean_file(input_cases, name):
    clean = read_case(input_cases, name.split("_")[0] + ".csv")
    pd.testing.assert_frame_equal(read_case(input_cases, name)[clean.columns], clean, rtol=1e-12)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("population_gap.csv", "35-39 is missing"),
        ("population_twice.csv", "20-24 is given twice"),
        ("population_suppressed.csv", "'Suppressed'"),
        ("population_sex_codes.csv", "coded 1 and 2.*sex_codes"),
        ("mortality_m_or_q.csv", "mx.*qx.*measure"),
        ("mortality_q_above_one.csv", "probability '1.27'"),
        ("mortality_adults_only.csv", "under 20 are missing"),
        ("mortality_open_age_zero.csv", r"nobody aged 85\+ would ever die"),
    ],
)
def test_case_is_refused(input_cases, name, message):
    with pytest.raises(InputError, match=message):
        read_case(input_cases, name)

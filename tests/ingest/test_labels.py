import pytest

from cohortflow.ingest.headings import split_unit
from cohortflow.ingest.labels import TOTAL, UNKNOWN, parse_age, parse_year

AGES = {
    "0": ["0", "<1", "< 1 year", "Under 1", "Y_LT1", "Less than 1 year", "0.0", "Age 0"],
    "0-4": ["Under 5", ".Under 5 years", "00-04", "0 – 4", "Y_LT5", "[0,5)", "4 and under"],
    "1-4": ["1-Apr", "4-Jan", "Jan-04", "1/4/2024", "2004-01-01", "01.04.2024"],
    "5-9": ["5 to 9 years", "Y5-9", "5-Sep", "9-May", "05. Sep", "2024-05-09", "45421", "'5-9"],
    "10-14": ["Oct-14", "14-Oct", "Okt 14", "2014-10-01", "10/14/2024", "10 bis unter 15 Jahre"],
    "85+": [
        "85+",
        "85 and over",
        "85 years and older",
        "Y_GE85",
        "≥85",
        "85 ans et plus",
        "over 84",
        "over 85",
        "85+ (1)",
        "85+¹",
    ],
    TOTAL: ["Total", "All ages", "TOTAL"],
    UNKNOWN: ["UNK", "Not stated"],
    None: ["", "9-5", "2.5", "-1", "<0", "999", "over 87", "3 months", "6-Jun", "Median age"],
}


@pytest.mark.parametrize("tidy", AGES)
def test_ages(tidy):
    assert {text: parse_age(text) for text in AGES[tidy]} == dict.fromkeys(AGES[tidy], tidy)


def test_years():
    same = ["2020", "2020.0", "2020-07-01", "1 July 2020", "July 1, 2020", "mid-2020", "2020 [p]"]
    assert {parse_year(text) for text in same} == {"2020"}
    assert {parse_year(text) for text in ["2020–2025", "2020-25", "2020 to 2025"]} == {"2020-2025"}
    assert parse_year("2019/20") == "2019-2020"
    assert {parse_year(text) for text in ["20", "2025-2020", "12020", ""]} == {None}


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Deaths per 100,000", "per_100000"),
        ("births per 1 000 women", "per_1000"),
        ("Males per 100 females", "per_100"),
        ("Population ('000)", "thousands"),
        ("persons_thousands", "thousands"),
        ("Rounded to the nearest thousand", None),
        ("Functions at 2.3 percent interest", None),
        ("Births in the 2000s", None),
        ("Figures are rounded to thousands", None),
        ("Excludes thousands of visitors", None),
        ("Population in 1000 households", None),
        ("Thousands of persons", "thousands"),
        ("Unit: thousand", "thousands"),
        ("Population (1,000 persons)", "thousands"),
        ("Towns of 5 thousand persons", None),
        ("Deaths per 1,000,000", None),
    ],
)
def test_units(text, unit):
    assert split_unit(text)[1] == unit

"""Forms in which people save a table, each against the values it must give."""

import io
from datetime import date

import openpyxl
import pandas as pd
import pytest

WIDE = "Age,Male,Female\n0-4,1200,1100\n5-9,2300,2200\n10-14,3400,3300\n15+,4500,4400\n"
EXPECTED = pd.DataFrame(
    {
        "sex": ["male"] * 4 + ["female"] * 4,
        "age": [0, 5, 10, 15] * 2,
        "age_width": pd.array([5, 5, 5, None] * 2, "Int64"),
        "persons": [1200.0, 2300, 3400, 4500, 1100, 2200, 3300, 4400],
    }
)
FORMS = {
    "ages as dates": WIDE.replace("5-9", "5-Sep").replace("10-14", "Oct-14"),
    "titles, totals and notes": (
        "\ufeffTable 1. People,,,\n,,,\nAge group,Both sexes,Males,Females\n"
        'All ages,"22,400","11,400","11,000"\n.Under 5 years,"2,300","1,200","1,100"\n'
        '.5 to 9 years,"4,500","2,300","2,200"\n.10 to 14 years,"6,700","3,400","3,300"\n'
        '.15 years and over,"8,900","4,500","4,400"\n,,,\n.Under 10,"6,800","3,500","3,300"\n'
        "Source: Office, 2020, table 3\n"
    ),
    "semicolons": (
        "Région;;\r\nAge;Male;Female\r\n0–4;1.200,0;1.100\r\n5–9;2.300;2.200\r\n"
        "10–14;3.400;3.300\r\n15+;4.500;4.400\r\n"
    ).encode("cp1252"),
    "thousands": "In thousands\nAge,M,F\n0-4,1.2,1.1\n5-9,2.3,2.2\n10-14,3.4,3.3\n15+,4.5,4.4",
    "sorted as text": "Age,M,F\n0-4,1200,1100\n10-14,3400,3300\n15+,4500,4400\n5-9,2300,2200\n",
    "first ages in UTF-16": (
        "x\tMen\tWomen\r0\t1200\t1100\r5\t2300\t2200\r10\t3400\t3300\r15+\t4500\t4400\r"
    ).encode("utf-16"),
    "wide by age": "sex,0-4,5-9,10-14,15+\nm,1200,2300,3400,4500\nf,1100,2200,3300,4400\n",
    "sections": (
        "Age,Persons\nMales,\n0-4,1200\n5-9,2300\n10-14,3400\n15+,4500\n"
        "Females,\n0-4,1100\n5-9,2200\n10-14,3300\n15+,4400\n"
    ),
    "merged cells and a grand total": (
        "sex,age,count\nmale,0-4,1200\n,5-9,2300\n,10-14,3400\n,15+,4500\n"
        "female,0-4,1100\n,5-9,2200\n,10-14,3300\n,15+,4400\nTotal,,22400\n"
    ),
    "shares beside counts": (
        "Age,Male,Male %,Female,Female %\n0-4,1200,11,1100,10\n5-9,2300,20,2200,20\n"
        "10-14,3400,30,3300,30\n15+,4500,39,4400,40\n"
    ),
    "a median under the ages": WIDE + "Median age,38.2,40.1\n",
    "ages between birthdays": (
        "Age,M,F\n0-5,1200,1100\n5-10,2300,2200\n10-15,3400,3300\n15+,4500,4400\n"
    ),
    "a marked open age": WIDE.replace("15+", "Over 14 (a)"),
    "no heading over the ages": WIDE.removeprefix("Age"),
    "full-width digits": WIDE.replace("1200", "１２００"),
    "our own output": EXPECTED.to_csv(index=False),
}


@pytest.mark.parametrize("form", FORMS)
def test_form_gives_the_clean_values(reading, form):
    pd.testing.assert_frame_equal(reading(FORMS[form]).frame, EXPECTED)


def test_rates_times_a_thousand_are_divided(reading):
    assert reading("age,asfr x 1000\n20-24,58\n", "fertility").frame["asfr"].tolist() == [0.058]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.active.append(["About these tables"])
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def test_date_cells_and_the_choice_of_sheet(reading, refusal):
    rows = [line.split(",") for line in WIDE.splitlines()]
    rows[2][0], rows[3][0] = date(2024, 5, 9), date(2014, 10, 1)
    pd.testing.assert_frame_equal(reading(workbook(North=rows)).frame, EXPECTED)
    both = workbook(North=rows[:2], South=rows)
    assert "population.sheet=North" in refusal(both)
    pd.testing.assert_frame_equal(reading(both, sheet="South").frame, EXPECTED)


def test_a_stored_number_is_not_read_as_thousands(reading):
    rows = [["age", "male", "female"], ["0+", 1.234, "1.234,5"]]
    assert reading(workbook(Data=rows)).frame["persons"].tolist() == [1.234, 1234.5]


def test_header_on_two_rows(reading):
    text = ",2020,,2021,\nAge,Male,Female,Male,Female\n0-4,1,2,3,4\n5+,5,6,7,8\n"
    frame = reading(text).frame.set_index(["year", "sex", "age"])["persons"]
    assert (frame[2020, "female", 0], frame[2021, "male", 5]) == (2, 7)


def test_eurostat_layout(reading):
    rows = {"Y_LT1": "10 p", "Y1": "20 ep", "Y_OPEN": "30 ", "UNK": "5 ", "TOTAL": "65 p"}
    text = "freq,unit,sex,age,geo\\TIME_PERIOD\t2023 \t2024 \n" + "".join(
        f"A,NR,{sex},{age},XX\t: \t{value}\n" for sex in "FM" for age, value in rows.items()
    )
    frame, _, warnings = reading(text, select={"year": 2024})
    assert frame["persons"].tolist() == [10, 20, 30] * 2
    assert frame["age_width"].isna().tolist() == [False, False, True] * 2
    assert warnings == ["Rows of unknown age are left out; they sum to 10."]


def test_rates_with_a_unit_in_the_heading(reading):
    deaths = reading('Age,Sex,"Deaths per 100,000"\n< 1 year,M,520.0\n1+,M,24.6\n', "mortality")
    assert deaths.frame["mx"].tolist() == pytest.approx([0.0052, 0.000246])
    births = reading("Age of mother;Births per 1000 women\n15-19;14,2\n20-24;58\n", "fertility")
    assert births.frame["asfr"].tolist() == pytest.approx([0.0142, 0.058])
    assert "The unit is per 1000, as the file says." in births.notes


def test_abridged_first_ages(reading):
    text = "Sex x nMx\n" + "".join(f"Men {age} 0.01\n" for age in [0, 1, *range(5, 75, 5)])
    widths = reading(text, "mortality").frame["age_width"]
    assert widths.fillna(0).tolist() == [1, 4, *[5] * 13, 0]


def test_open_ends_of_fertility_are_one_group_wide(reading):
    frame = reading("age,asfr\nUnder 20,0.01\n20-24,0.1\n25+,0.05\n", "fertility").frame
    assert (frame["age"].tolist(), frame["age_width"].tolist()) == ([15, 20, 25], [5, 5, 5])


@pytest.mark.parametrize("periods", [("2020-2025", "2025-2030"), ("2020-2024", "2025-2029")])
def test_periods(reading, periods):
    frame = reading("age,{},{}\n20-24,0.1,0.2\n".format(*periods), "fertility").frame
    assert (frame["year"].tolist(), frame["year_width"].tolist()) == ([2020, 2025], [5, 5])


def test_selection_by_key_and_by_another_column(reading, refusal):
    text = "variant,year,srb\nlow,2020,1.04\nhigh,2020,1.06\nhigh,2021,1.07\nhigh,2022,n/a\n"
    assert "select={variant: low}" in refusal(text, "sex_ratio")
    chosen = reading(text, "sex_ratio", select={"variant": "High", "year": "2020-2021"})
    assert chosen.frame["males_per_female"].tolist() == [1.06, 1.07]
    assert "runs from 2020 to 2022" in refusal(text, "sex_ratio", select={"year": 1999})


def test_names_of_areas_stay_as_written(reading):
    text = "area,net_migration\nNA,1\n007,(2)\n#1 District,−3\nTotal,-4\n"
    frame = reading(text, "migration").frame
    assert frame.to_numpy().tolist() == [["NA", 1], ["007", -2], ["#1 District", -3]]


def test_generic_table_may_be_sparse_and_overlap(reading):
    text = "cause,wife_age,rate_per_1000\nb,15-44,2.125\na,20-24,3\na,65+,0\n"
    frame = reading(text, "table").frame
    assert frame.columns.tolist() == ["cause", "wife_age", "wife_age_width", "rate"]
    assert frame["rate"].tolist() == [0.002125, 0.003, 0]

"""Faulty and ambiguous files: the message gives the place, the cause and the way out."""

import gzip
import io
import zipfile

import openpyxl
import pytest

from cohortflow.errors import InputError
from cohortflow.ingest import read, read_cells
from cohortflow.settings.limits import LIMITS
from cohortflow.settings.source import Source


def males(*rows, value="persons"):
    return f"sex,age,{value}\n" + "".join(f"male,{row}\n" for row in rows)


FAULTS = [
    ("population", males("0-4,1", "10+,1"), "line 3: Age 5-9 is missing"),
    ("population", males("0,1", "1,1", "3,1", "4+,1"), "Age 2 is missing"),
    ("population", males("0,1", "5,1", "15,1", "20+,1"), "Age 10-14 is missing"),
    ("population", males("0-4,1", "5-9,1", "15+,1", "5+,3"), "Age 10-14 is missing"),
    ("population", males("0-5,1", "5+,1"), "Ages 0-5 and 5+ overlap"),
    ("population", males("0-4,1", "0-4,1", "5+,1"), "male, 0-4 is given twice, first on line 2"),
    ("population", males("0-4,1", "5-9,1"), "Ages 10 and over are missing"),
    ("population", males("0-4,Suppressed", "5+,1"), "line 2: 'Suppressed' under 'persons'"),
    ("population", males("0-4,1", "5+,"), "line 3: The cell under 'persons' (male, 5+) is empty"),
    ("population", males("0-4,-1", "5+,1"), "is negative"),
    ("population", males("0-4,12¹", "5+,1"), "'12¹' under 'persons' (male, 0-4) is not a number"),
    ("population", males("0-4,1,200", "5+,1"), "line 2: '200' stands under no heading"),
    ("population", males("0-4,1", "five,1"), "line 3: The age 'five' cannot be read"),
    ("population", males("0-4,11", "5+,11", "Total,32"), "is 32, but its parts sum to 22"),
    ("population", males("0-4,11", "5+,11") + "Total,,32", "is 32, but its parts sum to 22"),
    ("population", males('0-4,"1', "5+,1"), "line 2: A quotation mark is never closed"),
    ("population", males("0+,1", value="mx"), "No column holds 'persons'"),
    ("population", "area,sex,age,n\nA,m,0+,1\nA,f,0+,1\nB,m,0+,1", "no rows for 'female' (B)"),
    ("population", "sex,age,n\n\x1b[2J,0+,1", "'\\x1b[2J'"),
    ("mortality", males("20-24,0.1", "25+,0.2", value="mx"), "Ages under 20 are missing"),
    ("mortality", males("0,0.1", "1+,0", value="mx"), "nobody aged 1+ would ever die"),
    ("mortality", males("0,1.27", "1+,1", value="qx"), "The probability '1.27'"),
    ("mortality", males("0,12", "1+,90", value="deaths"), "No column holds death rates"),
    ("mortality", males("0,1,90", "1+,9,80", value="deaths,population"), "are counts, not rates"),
    ("fertility", "age,births,women\n20-24,5,90\n", "the events divided by 'women'"),
    ("mortality", "Per million\n" + males("0,9", "1+,80", value="mx"), "The unit 'per million'"),
    ("population", "In hundreds\n" + males("0+,9"), "The unit 'in hundreds'"),
    ("population", males("0-4,1", "5-9,1", "over 15,1"), "Age 10-14 is missing"),
    ("population", males("0-4,1", "5-10,1", "over 9,1"), "overlap"),
    ("population", "band,male,female\nyoung,1,2\n", "No column holds the age"),
    ("population", "variant,sex,age,n\nLow,m,0+,1\nHigh,m,0+,2\n", "among 'Low', 'High'"),
    ("migration", "year,immigrants,emigrants\n2020,9,5\n", "No column holds net migration"),
    ("migration", "year,immigrants\n2020,5\n", "'immigrants' does not seem to hold"),
    ("migration", "year,emigrants\n2020,5\n", "'emigrants' does not seem to hold"),
    ("migration", "year,Net migration rate\n2020,5\n", "'Net migration rate' does not seem"),
    ("fertility", "age,percent\n20-24,50\n", "'percent' does not seem"),
    ("sex_ratio", "year,Females per 1000 males\n2020,943\n", "to hold males per female"),
    ("table", "cause,factor\na,1\na,2\n", "line 3: The value for a is given twice"),
    ("table", "cause,factor\na,1\nb,n/a\n", "line 3: 'n/a'"),
    ("population", "", "The file is empty"),
    ("population", "sex,age,persons\n", "no values under the header"),
    ("population", "<!DOCTYPE html><p>Not found", "web page"),
    ("population", gzip.compress(b"sex,age")[:-5], "damaged"),
    ("population", b"PAR1 and no more", "damaged"),
    ("population", b"PK\x03\x04 and no more", "damaged"),
]


@pytest.mark.parametrize(("kind", "content", "message"), FAULTS, ids=[f[2] for f in FAULTS])
def test_fault_is_named(refusal, kind, content, message):
    assert message in refusal(content, kind)


QUESTIONS = [
    (
        "population",
        "Edad;H;M\n0+;5;6\n",
        "sex_codes={H: male, M: female}",
        {"sex_codes": {"H": "male", "M": "female"}},
        {"sex": "male", "persons": 5},
    ),
    ("mortality", males("0+,0.1", value="value"), "measure=mx", {"measure": "qx"}, {"qx": 0.1}),
    ("mortality", "age,mx\n0+,0.1\n", "sex=male", {"sex": "female"}, {"sex": "female"}),
    ("fertility", "age,asfr\n20-24,58\n", "unit=per_1000", {"unit": "per_1000"}, {"asfr": 0.058}),
    ("population", "sex;age;n\nm;0+;1.234\n", "decimal=", {"decimal": "comma"}, {"persons": 1234}),
    ("population", males("0+,1,2", value="a,b"), "column=b", {"column": "b"}, {"persons": 2}),
    (
        "population",
        "sex,age,n\n1,0+,5\n2,0+,6\n",
        "sex_codes={1: male, 2: female}",
        {"sex_codes": {1: "female", 2: "male"}},
        {"sex": "male", "persons": 6},
    ),
    (
        "migration",
        "area,n\nŤrnava,5\n".encode("cp1250"),
        "encoding=",
        {"encoding": "cp1250"},
        {"area": "Ťrnava"},
    ),
]


@pytest.mark.parametrize(("kind", "content", "flag", "options", "first_row"), QUESTIONS)
def test_ambiguity_names_the_option_that_settles_it(
    reading, refusal, kind, content, flag, options, first_row
):
    assert f"{kind}.{flag}" in refusal(content, kind)
    assert first_row.items() <= reading(content, kind, **options).frame.iloc[0].to_dict().items()


def test_all_problems_come_at_once(refusal):
    message = refusal(males("0-4,x", "5-9,-1", "5-9,1", "15+,1"))
    assert sorted(line.split(":")[0] for line in message.splitlines()) == [
        f"input, line {line}" for line in (2, 3, 4, 5)
    ]


def test_decimals_in_persons_hint_at_an_unstated_unit(reading):
    assert "unit=thousands" in reading(males("0+,1329.2")).warnings[0]
    assert not reading(males("0+,1329.2"), unit="plain").warnings


def test_rounded_totals_pass(reading):
    assert reading(males("0-4,1200", "5+,1300", "Total,2400")).frame["persons"].sum() == 2500


def test_missing_file_suggests_its_neighbour(tmp_path):
    (tmp_path / "population.csv").touch()
    with pytest.raises(InputError, match=r"does not exist. Did you mean 'population.csv'"):
        read(Source(file="populaton.csv"), "population", tmp_path)


@pytest.mark.parametrize(
    "name", ["file_size", "unpacked_size", "rows", "columns", "years", "areas"]
)
def test_limit_is_named(refusal, monkeypatch, name):
    monkeypatch.setitem(LIMITS, name, LIMITS[name]._replace(most=2))
    text = "year,area,net_migration\n2020,a,1\n2021,b,1\n2022,c,1\n"
    assert f"limit of 2 {LIMITS[name].of}" in refusal(gzip.compress(text.encode()), "migration")


def test_far_cell_is_refused_before_the_sheet_is_loaded(refusal):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    book.save(saved := io.BytesIO())
    assert "cells in a sheet" in refusal(saved.getvalue())


def test_zip_archive(refusal):
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("population.csv", males("0+,1"))
    assert "Unpack it" in refusal(saved.getvalue())


def test_cells_keep_their_printed_precision(tmp_path):
    text = "measure,year,sex,value,unit\npopulation,2000,,52831,thousands\ne0,2000,male,19.30,\n"
    (tmp_path / "cells.csv").write_text(text)
    assert read_cells("cells.csv", tmp_path).to_numpy().tolist() == [
        ["population", "2000", "", 52831, "thousands", 0, 2],
        ["e0", "2000", "male", 19.3, "", 2, 3],
    ]
    (tmp_path / "cells.csv").write_text(text + "e0,2000,male,x,thousand\n")
    with pytest.raises(InputError) as caught:
        read_cells("cells.csv", tmp_path)
    assert [problem.line for problem in caught.value.problems] == [4, 4, 4]

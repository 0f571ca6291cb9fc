"""The PDF, the workbook and the web page, read back."""

import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

from cohortflow.render.context import Context, Section
from cohortflow.settings.report import Report
from render.fake_run import FakeRun, publish
from render.readers import Page, assert_formats_agree, pdf_pages

AWKWARD = [
    "=1+1",
    "<script>",
    "#set page",
    "$x$",
    "Côte d'Ivoire",
    "Łódź",
    "</script><b>",
    "@SUM(A1)",
    "_a *b* \\c",
    "<r>x</r>",
    "../../up",
]
HALVES = {"a": 1.005, "b": 0.125, "c": -2.675, "d": -0.004}


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """A report with awkward text wherever text can stand, and numbers that end in a half."""
    text = " ".join(AWKWARD)
    common = {"title": text, "notes": AWKWARD, "measure": "population", "where": {"year": 2000}}
    by_area = common | {"where": {"year": 2000, "scenario": "a"}}
    report = {
        "title": text,
        "summary": AWKWARD,
        "tables": [
            by_area | {"number": 1, "rows": "area"},
            common | {"number": 2, "rows": "sex", "columns": {"scenario": AWKWARD}},
            {"number": 3, "title": "Words", "text": [["=1+1"], *([name] for name in AWKWARD)]},
            common
            | {"number": 4, "measure": "growth", "rows": {"scenario": list(HALVES)}, "decimals": 2},
        ],
        "figures": [by_area | {"number": 1, "kind": "bars", "x": "sex", "series": "area"}],
    }
    run = FakeRun(dict.fromkeys(AWKWARD, 0.0) | HALVES, AWKWARD)
    context = Context([Section(text, AWKWARD, [AWKWARD[:2]] * 2)], [], {"table_1": {text: AWKWARD}})
    return publish(Report.model_validate(report), run, tmp_path_factory.mktemp("awkward"), context)


def test_every_format_shows_the_parquets_numbers(sample, awkward):
    assert assert_formats_agree(sample) > 1000
    assert assert_formats_agree(awkward) == 3 * len(AWKWARD) + len(HALVES)


def test_the_pdf_has_its_parts_with_true_page_numbers_and_vector_figures(sample):
    pages = pdf_pages(sample / "report.pdf")
    assert "Office of the Sample Actuary" in pages[0]
    for name in ("List of tables", "List of figures", "Assumptions in force", "Agreement with"):
        assert name in pages[1]
    [entry] = [line for line in pages[1].splitlines() if line.startswith("Table A-2")]
    assert "Table A-2. " in pages[int(entry.split()[-1].strip(".")) - 1]
    assert sum("Table 2. " in page and "Life expectancy" in page for page in pages) == 2
    assert any("Projection" in page and "Figure 1. " in page for page in pages)
    reader = PdfReader(sample / "report.pdf")
    assert not any(page.images for page in reader.pages)
    assert sum(page.mediabox.width > page.mediabox.height for page in reader.pages) == 1


def test_the_workbook_links_its_sheets_and_freezes_their_headers(sample):
    book = openpyxl.load_workbook(sample / "tables.xlsx")
    links = [cell.hyperlink.location for cell in book["Contents"]["A"] if cell.hyperlink]
    assert links == [f"'{name}'!A1" for name in book.sheetnames[1:]]
    sheet = book["Table 1"]
    assert (sheet.freeze_panes, sheet["A2"].value) == ("B6", "Thousands of persons")
    assert "Population on 1 January." in [cell.value for cell in sheet["A"]]


def test_the_index_links_files_that_exist(sample):
    links = {a["href"] for tag, a in Page(sample.parent / "index.html").tags if tag == "a"}
    assert len(links) == 3
    assert all((sample.parent / link).is_file() for link in links)


def test_awkward_text_stays_text(awkward):
    page = Page(awkward / "report.html")
    book = openpyxl.load_workbook(awkward / "tables.xlsx")
    pages = pdf_pages(awkward / "report.pdf")
    [table_page] = [text for text in pages if "Table 1. " in text]
    svg = Page(awkward.parents[1] / "drawings" / "figure_1.svg")
    stubs = [line[0] for line in page.downloads["table_1.csv"] if line]
    for text in AWKWARD:
        assert page.text.count(text) > 5
        assert table_page.count(text) >= 3
        assert text in svg.text
        assert [cell.value for cell in book["Table 1"]["A"]].count(text) == 2
        assert stubs.count(f"'{text}" if text[0] in "=@" else text) == 2
    assert [tag for tag, _ in page.tags].count("script") == 2
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    fields = [field for lines in page.downloads.values() for line in lines for field in line]
    assert not any(field.startswith(("=", "@", "+")) for field in fields)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_shows_the_same_text_and_rounds_alike(awkward, tmp_path):
    every_sheet_as_shown = (
        "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1"
    )
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", every_sheet_as_shown]
    subprocess.run(
        [*command, awkward / "tables.xlsx"], cwd=tmp_path, check=True, capture_output=True
    )

    def lines(number):
        with (tmp_path / f"tables-Table {number}.csv").open(encoding="utf-8") as file:
            return list(csv.reader(file))

    assert [line[0] for line in lines(1)[4 : 4 + len(AWKWARD)]] == AWKWARD
    assert [line[1] for line in lines(4)[4:8]] == ["1.01", "0.13", "-2.68", "0.00"]


def test_a_rebuild_elsewhere_gives_the_same_bytes_and_leaves_home_alone(sample, tmp_path):
    home = tmp_path / "home"
    home.mkdir()
    (tmp_path / "matplotlibrc").write_text("lines.linewidth: 9\naxes.facecolor: red\n")
    paths = os.pathsep.join([str(Path(__file__).parents[1]), *sys.path])
    settings = {"TZ": "Asia/Tokyo", "LC_ALL": "C", "PYTHONHASHSEED": "7", "PYTHONUTF8": "0"}
    code = "from render.fake_run import *; publish(sample_report(), FakeRun(), Path('other'))"
    environment = {"HOME": str(home), "PYTHONPATH": paths, **settings}
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, env=environment, check=True)
    for path in sample.parent.rglob("*.*"):
        again = tmp_path / "other" / "results" / path.relative_to(sample.parent)
        assert again.read_bytes() == path.read_bytes(), path.name
    assert not list(home.iterdir())

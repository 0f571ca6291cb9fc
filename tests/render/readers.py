"""Read a report's files back, with other libraries than those that wrote them."""

import base64
import csv
import io
import re
from decimal import ROUND_HALF_UP, Decimal
from html.parser import HTMLParser

import openpyxl
import pandas as pd
from pypdf import PdfReader


def at_precision(number, decimals):
    return Decimal(f"{number:.15g}").quantize(
        Decimal(10) ** -decimals if decimals > 0 else Decimal(f"1e{-decimals}"), ROUND_HALF_UP
    )


def as_number(text):
    text = text.strip().replace(",", "").replace("−", "-")
    return Decimal(text) if re.fullmatch(r"-?\d+(\.\d+)?", text) else None


class Page(HTMLParser):
    """The text, and for each exhibit its data cells and its download."""

    def __init__(self, path):
        super().__init__()
        self.text, self.tags, self.cells, self.downloads = "", [], {}, {}
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.append((tag, attributes))
        self.tag = tag
        if tag == "article":
            self.article = self.cells.setdefault(attributes.get("id"), [])
        if "download" in attributes:
            text = base64.b64decode(attributes["href"].split(",")[1]).decode("utf-8-sig")
            self.downloads[attributes["download"]] = list(csv.reader(io.StringIO(text)))

    def handle_endtag(self, tag):
        self.tag = None
        if tag == "article":
            self.article = None

    def handle_data(self, data):
        tag = getattr(self, "tag", None)
        if tag not in ("script", "style"):
            self.text += data
        if tag == "td" and getattr(self, "article", None) is not None:
            self.article.append(data)


def pdf_pages(path):
    return [page.extract_text() for page in PdfReader(path).pages]


def sheet_numbers(sheet):
    """Return a sheet's numbers as its formats display them."""
    return [
        at_precision(cell.value, len(cell.number_format.split(";")[0].partition(".")[2]))
        for row in sheet.iter_rows()
        for cell in row
        if cell.data_type == "n" and cell.value is not None
    ]


def assert_formats_agree(folder):
    """Every number of every table's Parquet is in each format, at the precision shown."""
    page = Page(folder / "report.html")
    book = openpyxl.load_workbook(folder / "tables.xlsx")
    pages = pdf_pages(folder / "report.pdf")
    checked = 0
    for path in sorted(folder.glob("tables/*.parquet")):
        cells, label = pd.read_parquet(path), path.stem.replace("table_", "Table ")
        if "origin" not in cells:
            continue
        cells = cells.dropna(subset="value")
        expected = list(map(at_precision, cells["value"], cells["decimals"].tolist()))
        shown = [n for n in map(as_number, page.cells[path.stem]) if n is not None]
        assert shown == expected, label
        assert sheet_numbers(book[label]) == expected, label

        header, *lines = page.downloads[f"{path.stem}.csv"]
        first = 1 + sum(bool(re.fullmatch(r"Part|Group \d+", name)) for name in header)
        downloaded = [Decimal(text) for line in lines for text in line[first:-1] if text]
        assert sorted(downloaded) == sorted(expected), label

        own = " ".join(text for text in pages if f"{label}. " in text)
        assert not set(expected) - set(map(as_number, own.split())), label
        checked += len(expected)
    assert checked
    return checked

"""The web page, driven in headless Chromium."""

import csv
import shutil

import pandas as pd
import pytest
from playwright.sync_api import sync_playwright

from render.fake_run import FakeRun

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on the PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)


@pytest.fixture
def page(browser, sample):
    """The report, which must cause no error and ask for nothing but itself."""
    address, faults = (sample / "report.html").as_uri(), []
    page = browser.new_page()
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda r: r.url.startswith((address, "data:")) or faults.append(r.url))
    page.goto(address)
    yield page
    page.close()
    assert faults == []


def test_the_slider_and_the_switch_change_the_pyramid(page):
    def youngest_boys():
        bar = page.locator("#pyramid-chart rect.male").first
        return bar.bounding_box()["width"], bar.locator("title").text_content()

    def expected(scenario, year):
        keys = {"scenario": scenario, "year": year, "sex": "male", "age": "0-4"}
        return FakeRun().value({"measure": "population", **keys}).number

    scale = youngest_boys()[0] / expected("I", "2080")
    page.locator("#year").fill("25")
    for scenario in ("I", "III"):
        page.locator("#scenario").select_option(label=f"Scenario {scenario}")
        width, hint = youngest_boys()
        assert hint == f"Male, 0–4: {expected(scenario, '2020'):,.0f}"
        assert width == pytest.approx(scale * expected(scenario, "2020"), rel=0.01)


def test_the_download_holds_the_table(page, sample):
    with page.expect_download() as download:
        page.locator("#table_1").get_by_text("Download CSV").click()
    assert download.value.suggested_filename == "table_1.csv"
    with download.value.path().open(encoding="utf-8-sig") as file:
        header, *lines = csv.reader(file)
    cells = pd.read_parquet(sample / "tables" / "table_1.parquet")
    assert header[1:-1] == list(cells["column"].unique())
    assert [int(text) for line in lines[:4] for text in line[1:-1]] == list(cells["value"].round())


def test_provenance_is_a_click_away(page):
    source = page.get_by_text("raw/sample/population.csv")
    assert not source.is_visible()
    page.locator("#table_1").get_by_text("Provenance").click()
    assert source.is_visible()


def test_on_a_phone_nothing_widens_the_page_and_figures_load_with_alt_text(page):
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    images = page.evaluate("[...document.images].map(image => [image.naturalWidth, image.alt])")
    assert len(images) == 8
    assert all(width > 0 and len(alt) > 40 for width, alt in images)

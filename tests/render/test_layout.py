"""Pages and drawings."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from cohortflow.render.canvas import DASHES, FILLS, HATCHES, house_style
from cohortflow.render.content import Exhibit, Grid, Line, Shown
from cohortflow.render.diagram import route
from cohortflow.render.figures import write_figures
from cohortflow.render.paginate import lay_out
from cohortflow.render.tabulate import tabulate
from cohortflow.settings.report import Report
from render.fake_run import FakeRun


def numbered(groups, rows, columns):
    """A table whose cells count up, under headings for groups of rows and pairs of columns."""
    lines = [Line([f"Group {g}", f"Row {r}"]) for g in range(groups) for r in range(rows)]
    heads = [Line([f"Pair {c // 2}", f"Column {c}"]) for c in range(columns)]
    count = range(len(lines) * columns)
    cells = [[Shown(str(n), n) for n in count[i : i + columns]] for i in count[::columns]]
    return Exhibit("table", "1", "Title", "", ["A note."], [Grid("", "Stub", lines, heads, cells)])


def blocks_of(layout):
    bands = [band for sheet in layout["sheets"] for band in sheet]
    return [b | {"folds": band["folds"]} for band in bands for f in band["frames"] for b in f]


@settings(derandomize=True, max_examples=25, deadline=None, database=None)
@given(st.integers(1, 5), st.integers(1, 70), st.integers(1, 45))
def test_every_cell_is_set_once_under_its_heading_and_within_the_page(groups, rows, columns):
    layout = lay_out(numbered(groups, rows, columns), "a4")
    seen = []
    for block in blocks_of(layout):
        assert block["rows"][0]["cells"] is None
        assert block["rows"][-1]["cells"] is not None
        assert sum(block["widths"]) * layout["size"] <= layout["width"] / block["folds"] + 0.01
        assert sum(block["heights"]) * layout["size"] < (470 if layout["turned"] else 715) - 50
        for row in block["rows"]:
            if row["cells"] is None:
                group = int(row["text"].split()[1])
            for text in row["cells"] or []:
                assert int(text) // (rows * columns) == group
                seen.append(int(text))
    assert sorted(seen) == list(range(groups * rows * columns))


@pytest.mark.parametrize(
    ("rows", "columns", "folded", "turned", "split"),
    [
        (10, 8, False, False, False),
        (100, 2, True, False, False),
        (10, 20, False, True, False),
        (10, 44, False, False, True),
    ],
)
def test_narrow_tables_fold_and_wide_ones_turn_or_split(rows, columns, folded, turned, split):
    layout = lay_out(numbered(1, rows, columns), "a4")
    widths = [len(block["widths"]) - 1 for block in blocks_of(layout)]
    assert (blocks_of(layout)[0]["folds"] > 1, layout["turned"], widths[0] < columns) == (
        folded,
        turned,
        split,
    )
    assert all(width % 2 == 0 for width in widths)


def test_a_narrow_part_folds_above_a_wide_one_on_the_same_page():
    table = numbered(1, 80, 1)
    table.grids += numbered(1, 12, 9).grids
    [sheet] = lay_out(table, "a4")["sheets"]
    assert [band["folds"] for band in sheet] == [3, 1]


def test_each_exhibit_has_its_files_and_a_long_table_its_pages(sample):
    stems = [f"table_{n}" for n in ("1", "2", "A-1", "A-2", "A-3", "V")]
    stems += [f"figure_{n}" for n in range(1, 10)]
    expected = {f"{stem}.{kind}" for stem in stems for kind in ("png", "parquet")}
    assert {path.name for path in sample.glob("*/*")} == expected | {"table_2_p2.png"}


def test_nothing_reaches_the_edge_of_an_image(sample):
    for path in sample.glob("*/*.png"):
        with Image.open(path) as image:
            left, top, right, bottom = image.convert("L").point(lambda v: v < 250).getbbox()
            assert min(left, top, image.width - right, image.height - bottom) > 20, path.name


def test_a_line_chart_marks_where_history_ends(sample):
    svg = (sample.parents[1] / "drawings" / "figure_1.svg").read_text(encoding="utf-8")
    assert ">History<" in svg
    assert ">Projection<" in svg


def test_the_list_can_say_where_history_ends(tmp_path):
    chart = {"kind": "lines", "title": "T", "measure": "population", "where": {"scenario": "II"}}
    chart |= {"x": {"year": "1995..2000"}}
    figures = [chart | {"number": 1}, chart | {"number": 2, "history_ends": 1997}]
    content = tabulate(
        Report.model_validate({"title": "R", "figures": figures}), FakeRun(), tmp_path
    )
    write_figures(tmp_path, tmp_path / "figures", tmp_path / "drawings")
    drawn = [(tmp_path / f"drawings/{f.name}.svg").read_text("utf-8") for f in content.figures]
    assert [">History<" in svg for svg in drawn] == [False, True]


def test_series_differ_in_grey():
    greys = [Image.new("RGB", (1, 1), fill).convert("L").getpixel((0, 0)) for fill in FILLS]
    plain = sorted(grey for grey, hatch in zip(greys, HATCHES, strict=False) if not hatch)
    assert min(b - a for a, b in pairwise(plain)) >= 35
    assert len(set(DASHES)) == len(DASHES)


def test_a_scenario_keeps_its_look_from_chart_to_chart():
    def chart(names):
        return [Grid("", "", [], [Line([name], key="scenario") for name in names], [])]

    seen = {}
    with house_style():
        from cohortflow.render.chart import assign_looks

        assert assign_looks(chart("ABC"), seen) == {"A": 0, "B": 1, "C": 2}
        assert assign_looks(chart("YAC"), seen) == {"Y": 1, "A": 0, "C": 2}
        assert assign_looks(chart("BY"), seen) == {"B": 1, "Y": 0}


def test_arrows_go_round_boxes():
    boxes = [(2, 2), (4, 2), (6, 2)]
    assert route((2, 2), (4, 2), boxes, []) == [(2, 2), (3, 2), (4, 2)]
    assert (4, 2) not in route((2, 2), (6, 2), boxes, [])

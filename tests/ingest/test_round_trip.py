"""Random tables, written in random forms, read back as they were."""

import csv
import gzip
import io
import random
from itertools import pairwise, product

import pandas as pd
import pytest
import xlwt

from cohortflow.errors import InputError

HEADINGS = {
    "population": {"persons": 1, "Population": 1, "Population (thousands)": 1e3},
    "mortality": {"mx": 1, "nMx": 1, "qx": 1, "Deaths per 100,000": 1e-5},
    "fertility": {"ASFR": 1, "Births per 1,000 women": 1e-3},
    "migration": {"net_migration": 1, "Net migrants": 1},
}
FIRST_AGES = [range(0, 90, 5), [0, 1, *range(5, 75, 5)], range(0, 80, 10), range(12)]
SEXES = [("male", "female"), ("M", "F"), ("Men", "Women"), ("MALES", "FEMALES")]
# The form of a single age, a group and an open group.
AGE_FORMS = [
    ("{0}", "{0}-{1}", "{0}+"),
    ("{0} years", "{0} to {1} years", "{0} years and over"),
    ("Y{0}", "Y{0}-{1}", "Y_GE{0}"),
    ("Age {0}", "{0} – {1}", "{0} plus"),
]
DATES = {"1-4": "1-Apr", "5-9": "9-May", "10-14": "Oct-14"}
MARKS = [("", "."), (",", "."), ("", ","), (".", ","), ("\u00a0", ","), ("'", ".")]


def random_table(kind, rng):
    """Return the keys' names, and a plain value for each combination of their labels."""
    if kind == "fertility":
        ages = [(age, 5) for age in range(15, 50, 5)]
    else:
        firsts = list(rng.choice(FIRST_AGES))
        ages = [(a, b - a) for a, b in pairwise(firsts)] + [(firsts[-1], None)]
    levels = {"year": [2019, 2020], "area": ["Côte Nord", "Sud"], "sex": ["male", "female"]}
    levels = {key: levels[key] for key in ("year", "area") if rng.random() < 0.4} | (
        {} if kind == "fertility" else {"sex": levels["sex"]}
    )
    levels["age"] = ages
    most = rng.choice([900, 90_000, 9_000_000])
    draw = {
        "population": lambda: rng.randrange(most),
        "migration": lambda: rng.randrange(-most, most),
    }.get(kind, lambda: rng.randrange(1, 300_000) / 1e6)
    return list(levels), {labels: draw() for labels in product(*levels.values())}


def random_rows(kind, keys, values, heading, rng):
    """Lay a table out long or wide, perhaps with totals, titles and notes."""
    sexes = dict(zip(("male", "female"), rng.choice(SEXES), strict=True))
    forms, dates = rng.choice(AGE_FORMS), DATES if rng.random() < 0.3 else {}

    def spell(label):
        if not isinstance(label, tuple):
            return sexes.get(label, str(label))
        first, width = label
        text = forms[{1: 0, None: 2}.get(width, 1)].format(first, first + (width or 0) - 1)
        return dates.get(text, text)

    cells = {tuple(map(spell, labels)): value for labels, value in values.items()}
    for key in ("sex", "age") if kind in ("population", "migration") else ():
        if rng.random() < 0.3:
            at = keys.index(key)
            for labels, value in list(cells.items()):
                total = (*labels[:at], "Total", *labels[at + 1 :])
                cells[total] = cells.get(total, 0) + value
    cells = {labels: round(v / HEADINGS[kind][heading], 6) for labels, v in cells.items()}
    case = rng.choice([str, str.upper, str.title])
    wide = rng.choice([None, *(key for key in keys if key != "area" and len(keys) > 1)])
    if wide:
        at, lines = keys.index(wide), {}
        for labels, value in cells.items():
            lines.setdefault((*labels[:at], *labels[at + 1 :]), {})[labels[at]] = value
        header = [*(case(key) for key in keys if key != wide), *next(iter(lines.values()))]
        body = [[*labels, *line.values()] for labels, line in lines.items()]
    else:
        header, body = [*map(case, keys), heading], [[*labels, v] for labels, v in cells.items()]
    if rng.random() < 0.5:
        rng.shuffle(body)
    titles = [[f"Table 3. {heading}"], []] if wide or rng.random() < 0.3 else []
    return [*titles, header, *body, *rng.choice([[], [[], ["Source: a survey, 2021"]]])]


def as_text(rows, rng):
    thousands, decimal = rng.choice(MARKS)
    marks, pad = str.maketrans({",": thousands, ".": decimal}), rng.choice(["", " "])
    rows = [
        [c if isinstance(c, str) else f"{c:,f}".rstrip("0").rstrip(".").translate(marks) for c in r]
        for r in rows
    ]
    delimiter, end = rng.choice([",", ";", "\t", "|", None]), rng.choice(["\n", "\r\n", "\r"])
    if delimiter:
        writer = csv.writer(out := io.StringIO(), delimiter=delimiter, lineterminator=end)
        writer.writerows([pad + cell + pad for cell in row] for row in rows)
        text = out.getvalue()
    else:
        text = end.join("  ".join(cell.rjust(14) for cell in row) for row in rows)
    data = text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]))
    return gzip.compress(
        data
    ) if rng.random() < 0.2 else data, "comma" if decimal == "," else "point"


def as_binary(rows, rng):
    saved, container = io.BytesIO(), rng.choice(["openpyxl", "odf", "xls", "parquet"])
    if container == "parquet" and all(len(row) == len(rows[0]) for row in rows):
        pd.DataFrame(rows[1:], columns=rows[0]).to_parquet(saved)
    elif container in ("xls", "parquet"):
        sheet = (book := xlwt.Workbook()).add_sheet("Data")
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                sheet.write(r, c, cell)
        book.save(saved)
    else:
        pd.DataFrame([dict(enumerate(row)) for row in rows]).to_excel(
            saved, engine=container, header=False, index=False
        )
    return saved.getvalue(), None


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("kind", HEADINGS)
def test_round_trip(reading, kind, seed):
    rng = random.Random(f"{kind} {seed}")
    keys, values = random_table(kind, rng)
    heading = rng.choice(list(HEADINGS[kind]))
    save = rng.choice([as_text, as_text, as_binary])
    data, decimal = save(random_rows(kind, keys, values, heading, rng), rng)
    try:
        frame = reading(data, kind).frame
    except InputError as error:
        # The only question that a sound table may raise.
        assert f"{kind}.decimal=" in str(error)
        frame = reading(data, kind, decimal=decimal).frame
    found = {
        (*row[:-3], (row[-3], None if pd.isna(row[-2]) else row[-2])): row[-1]
        for row in frame.itertuples(index=False)
    }
    assert len(frame) == len(values)
    assert found == pytest.approx(values, rel=1e-9)
    assert (frame.columns[-1] == "qx") == (heading == "qx")

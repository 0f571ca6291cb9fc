"""Measures on a population simple enough to work out by arithmetic."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from cohortflow.errors import InputError
from cohortflow.indicators.catalogue import MEASURES
from cohortflow.indicators.lookup import StudyLookup
from cohortflow.indicators.reprints import History, Inputs
from cohortflow.indicators.run import Run
from cohortflow.settings.frame import Frame
from cohortflow.settings.measures import DerivedMeasure

FRAME = Frame(base_date="2000-01-01", last_year=2002)
SEXES = ["male", "female"]


def even_run(growth):
    """One man and three women of each age 0-99, growing by a factor each year."""
    persons = np.multiply.outer(growth ** np.arange(3), np.outer([1, 3], [1.0] * 100 + [0]))
    axes = {"year": FRAME.years, "sex": SEXES, "age": FRAME.ages}
    births = (("year", "sex"), [[5.0, 4], [7, 6]])
    return Run(
        FRAME,
        {
            "population": xr.Dataset({"persons": (list(axes), persons)}, axes),
            "events_by_sex": xr.Dataset({"births": births}, {"year": [2000, 2001], "sex": SEXES}),
        },
    )


@pytest.fixture(scope="module")
def ask():
    history = pd.DataFrame(
        [
            ["population", "1990", 0.2, "thousands"],
            ["population", "2002", 9, ""],
            ["cars", "2002", 7, ""],
        ],
        columns=["measure", "year", "value", "unit"],
    )
    table = pd.DataFrame(
        {"sex": SEXES * 2, "age": [0, 0, 5, 5], "age_width": [5, 5, 5, 5], "n": [1, 2, 4, 8]}
    )
    population = {"measure": "population"}
    derived = {
        "share": DerivedMeasure(label="", of=population, over={"age": "all"}),
        "gain": DerivedMeasure(label="", of=population | {"year": "end"}, minus={"year": "start"}),
        "circle": DerivedMeasure(label="", of={"measure": "circle"}),
    }
    runs = {"flat": even_run(1.0), "double": even_run(2.0)}
    inputs = Inputs({"raw/n.csv": lambda: table})
    lookup = StudyLookup(FRAME, runs, MEASURES, derived, History(history), inputs, 2000)
    return lambda measure, **keys: lookup.value({"measure": measure, **keys})


@pytest.mark.parametrize(
    ("measure", "keys", "expected"),
    [
        ("population", {"sex": "female", "age": "20-64"}, 135),
        ("population", {"age": "0-19,65+"}, 220),
        ("median_age", {}, 50),
        ("median_age", {"age": "65+"}, 82.5),
        ("sex_ratio", {}, 1 / 3),
        ("old_age_dependency", {}, 35 / 45),
        ("old_age_dependency", {"age": "70"}, 30 / 50),
        ("total_dependency", {}, 55 / 45),
        ("retirement_age", {"ratio": "0.25"}, 84),
        ("share", {"age": "0-9"}, 0.1),
        ("births", {"year": "2000-2002"}, 22),
        ("gain", {"year": "1990-2002", "scenario": "double"}, 1400),
        ("input", {"file": "raw/n.csv", "year": None, "age": "0-9", "sex": "female"}, 10),
    ],
)
def test_measures_by_arithmetic(ask, measure, keys, expected):
    cell = {k: v for k, v in ({"scenario": "flat", "year": "2001"} | keys).items() if v}
    assert ask(measure, **cell).number == pytest.approx(expected)


def test_history_never_stands_in_for_a_projected_year(ask):
    assert ask("population", year="1990") == (200, "history")
    assert ask("population", year="2002", scenario="flat") == (400, "computed")
    assert ask("cars", year="2002", scenario="flat") == (7, "history")
    assert ask("population", year="1980").origin == "missing"
    assert ask("population", year="2000") == (400, "computed")


@pytest.mark.parametrize(
    ("measure", "keys", "expected"),
    [
        ("populaton", {}, "mean 'population'"),
        ("population", {"sex": "femal"}, "mean 'female'"),
        ("population", {"agee": "5"}, "mean 'age'"),
        ("population", {"age": "95-104"}, "cuts through the group 100"),
        ("population", {"marital_status": "single"}, "no marital_status in this study"),
        ("population", {"scenario": "flatt"}, "mean 'flat'"),
        ("population", {"scenario": None}, "differs between scenarios"),
        ("population", {"year": "2000-2002"}, "no value over the span"),
        ("circle", {}, "defined by itself"),
    ],
)
def test_a_cell_that_has_no_answer_is_refused(ask, measure, keys, expected):
    cell = {k: v for k, v in ({"scenario": "flat", "year": "2001"} | keys).items() if v}
    with pytest.raises(InputError, match=expected):
        ask(measure, **cell)

"""`mortality.improvement` in each of its forms, from settings and files to death rates."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from cohortflow.errors import InputError
from support import build, tiny

KEY = "mortality.improvement"
ELAPSED = np.arange(10)
FILES = {
    "mix": "cause,deaths\nheart,300\ncancer,100\n",
    "by_cause": "cause,reduction_percent\ncancer,-1\nheart,2\n",
    "by_age": "sex,age,reduction\nmale,0-64,0.03\nmale,65+,0.01\nfemale,0-64,0\nfemale,65+,0\n",
    "epidemic": "year,sex,age,mx_per_100000\n"
    + "".join(f"{y},{s},0+,{n}\n" for y, n in ((2020, 50), (2025, 0)) for s in ("male", "female")),
    "misspelt": "cause,reduction\nhaert,0.02\ncancer,0.01\n",
    "too_few": "cause,reduction\nheart,0.02\n",
    "unscaled": "sex,reduction\nmale,2\nfemale,1\n",
    "gap": "age,reduction\n0-14,0.02\n65+,0.01\n",
    "no_deaths": "age,cause,deaths\n0-64,heart,0\n65+,heart,5\n",
    "too_high": "year,sex,age,mx\n2020,male,0+,0.5\n2020,female,0+,0.5\n",
}


@pytest.fixture(scope="module")
def death_rates(tmp_path_factory):
    """Return a function from the setting, where @name is a file above, to men's rates by age."""
    root = tiny(tmp_path_factory.mktemp("improvement") / "town", report=False)
    for name, text in FILES.items():
        (root / f"raw/main/{name}").with_suffix(".csv").write_text(text)

    def rates(setting):
        for name in FILES:
            setting = setting.replace(f"@{name}", f"raw/main/{name}.csv")
        build(root, f"{KEY}={setting}", only_data=True)
        table = pd.read_parquet(
            root / "intermediate/main/rates/baseline/life_tables/death_rates.parquet"
        )
        men = table[table["sex"] == "male"].pivot(index="year", columns="age", values="mx")
        return men.reindex(range(2020, 2030))

    return rates


def fall(rates, age="70-74"):
    return (rates[age] / rates[age].iloc[0]).to_numpy()


def test_one_number_compounds_yearly(death_rates):
    assert_allclose(fall(death_rates("0.02")), 0.98**ELAPSED)


def test_each_age_takes_the_reduction_of_its_group(death_rates):
    rates = death_rates("@by_age")
    assert_allclose(fall(rates, "60-64"), 0.97**ELAPSED)
    assert_allclose(fall(rates, "65-69"), 0.99**ELAPSED)


def test_causes_are_matched_by_name_and_fall_from_their_shares(death_rates):
    rates = death_rates("{ultimate: @by_cause, cause_mix: @mix}")
    assert_allclose(fall(rates), 0.75 * 0.98**ELAPSED + 0.25 * 1.01**ELAPSED)


def test_a_transition_sets_out_after_the_given_year(death_rates):
    move = "{starting: 0.02, falls: 2, hold_until: 2024, ultimate_year: 2027}"
    rates = fall(death_rates(f"{{ultimate: 0.01, after_year: 2022, transition: {move}}}"))
    assert_allclose(100 - 100 * rates[1:] / rates[:-1], [0, 0, 4, 4, 3, 2, 1, 1, 1], atol=1e-9)


def test_a_separate_cause_keeps_its_own_path(death_rates):
    rates = death_rates("{ultimate: 0.02, separate_rates: @epidemic}")["70-74"]
    epidemic = np.maximum(0.0005 - 0.0001 * ELAPSED, 0)
    assert_allclose(rates, (rates.iloc[0] - 0.0005) * 0.98**ELAPSED + epidemic)


def test_reductions_after_the_last_year_change_nothing(death_rates):
    assert_allclose(fall(death_rates("{ultimate: 0.02, after_year: 2029}")), 1)


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("2", "less than or equal to 0.2"),
        ("{ultimat: 0.01}", "ultimat: unknown key.*'ultimate'"),
        ("@by_cause", "by_cause.csv.*need each cause's share"),
        ("{ultimate: @misspelt, cause_mix: @mix}", "no 'haert'.*'heart'"),
        ("{ultimate: @too_few, cause_mix: @mix}", "no reduction for 'cancer'"),
        ("@unscaled", "unscaled.csv.*_percent"),
        ("@gap", "gap.csv.*0-14"),
        ("{ultimate: 0, cause_mix: @no_deaths}", "no cause has any deaths at sex male, age 0-4"),
        ("{ultimate: 0, separate_rates: @too_high}", "above that of all causes"),
        ("{ultimate: 0, after_year: 2019}", "after_year.*from 2020"),
        ("{ultimate: 0, transition: {starting: 0, ultimate_year: 2020}}", "never apply"),
        (
            "{ultimate: 0, transition: {starting: 0, hold_until: 2026, ultimate_year: 2025}}",
            "hold_until must be before",
        ),
    ],
)
def test_a_faulty_setting_is_refused_with_its_cause(death_rates, setting, message):
    with pytest.raises(InputError, match=message):
        death_rates(setting)

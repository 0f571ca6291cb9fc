import pytest

from cohortflow.errors import InputError
from cohortflow.settings.loading import load_study, masked_overrides
from support import edit

FILE = "config/studies/main.yaml"


def refusal(root, *overrides):
    with pytest.raises(InputError) as error:
        load_study(root, "main", overrides)
    return str(error.value)


def add(root, text):
    with (root / FILE).open("a") as file:
        file.write(text)


def test_a_scenario_starts_from_the_one_it_extends(tiny):
    add(tiny, "  lower: {extends: low, migration: {net: {2020: 1, 2025: 2}}}\n")
    add(tiny, "  lowest: {extends: lower, migration: {net: {2030: 3}}}\n")
    scenarios = load_study(tiny, "main").scenarios
    assert [s.fertility.scale for s in scenarios.values()] == [1, 0.8, 0.8, 0.8]
    assert scenarios["lowest"].migration.net == {2030: 3}


def test_set_changes_one_scenario_even_through_an_alias(tiny):
    add(tiny, "  a: &same {fertility: {scale: 0.5}}\n  b: *same\n")
    scenarios = load_study(tiny, "main", ["scenarios.a.fertility.scale=2"]).scenarios
    assert (scenarios["a"].fertility.scale, scenarios["b"].fertility.scale) == (2, 0.5)


def test_common_settings_fill_in_where_a_study_is_silent(tiny):
    with (tiny / "config/config.yaml").open("a") as file:
        file.write("common: {open_age: 90, last_year: 2099}\n")
    frame = load_study(tiny, "main").frame
    assert (frame.open_age, frame.last_year) == (90, 2030)


def test_a_set_that_a_scenario_hides_is_pointed_out(tiny):
    (warning,) = masked_overrides(tiny, "main", ["fertility.scale=2", "mortality.scale=2"])
    assert "scenarios.low.fertility.scale" in warning


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("scale: 0.8", "scael: 0.8", ["line 10", "scenarios.low.fertility.scael", "mean 'scale'"]),
        ("migration:", "migartion:", ["line 7", "unknown key", "mean 'migration'"]),
        ("scale: 0.8", "scale: -1", ["line 10", "-1 is not allowed", "greater than or equal to 0"]),
        ("scale: 0.8", "scale: .nan", ["line 10", "finite"]),
        ("scale: 0.8", "scale: yes", ["line 10", "not yes or no"]),
        ("net: 500", "net: lots", ["line 7", "migration.net", "lots is not allowed"]),
        ("2020-01-01", "2020-02-31", ["line 2", "base_date"]),
        ("2030", "2010", ["last_year", "-10 years"]),
        ("format: 1", "format: 2", ["line 1", "newer cohortflow"]),
        ("baseline: {}", "low: {}", ["line 10", "given twice, first on line 9"]),
        ("baseline: {}", "../x: {}", ["line 9", "not a usable name"]),
        ("baseline: {}", "LOW: {}", ["differ only in case"]),
        ("baseline: {}", "a: {extends: lwo}", ["line 9", "mean 'low'"]),
        ("baseline: {}", "a: {extends: a}", ["line 9", "circle"]),
        ("baseline: {}", "a: {extend: low}", ["line 9", "mean 'extends'"]),
        ("baseline: {}", "a: {last_year: 2040}", ["line 9", "whole study"]),
        ("baseline: {}", "baseline: {", ["not valid YAML"]),
        ("raw/main/population.csv", "../population.csv", ["line 4", "leaves the project"]),
    ],
)
def test_wrong_settings_are_placed_and_explained(tiny, old, new, expected):
    edit(tiny / FILE, old, new)
    message = refusal(tiny)
    assert message.count("\n") == 0 and message.startswith(FILE)
    assert all(part in message for part in expected), message


def test_every_problem_is_listed_at_once(tiny):
    edit(tiny / FILE, "net: 500", "nett: 500")
    edit(tiny / FILE, "scale: 0.8", "ultimate_tfr: 40")
    add(tiny, "titel: x\n")
    assert len(refusal(tiny).splitlines()) == 3


@pytest.mark.parametrize(
    ("override", "expected"),
    [
        ("fertility.ultimate_trf=2", "mean 'ultimate_tfr'"),
        ("fertilty.scale=2", "mean 'fertility'"),
        ("scenarios.lwo.fertility.scale=2", "mean 'low'"),
        ("scenarios.low.fertility.scale=-2", "-2 is not allowed"),
        ("fertility.scale", "not KEY=VALUE"),
        ("fertility.scale=[", "not a YAML value"),
        ("marriage.scale=2", "marriage"),
    ],
)
def test_a_wrong_set_is_blamed_on_the_command_line(tiny, override, expected):
    message = refusal(tiny, override)
    assert message.startswith("--set") and expected in message, message


def test_aliases_cannot_stand_for_a_huge_file(tiny):
    add(tiny, "a0: &a0 [x, x, x, x, x, x, x, x, x]\n")
    add(tiny, "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 10)))
    assert "limit of 200,000 values" in refusal(tiny)


def test_too_many_scenarios_name_the_limit(tiny):
    add(tiny, "".join(f"  s{n}: {{}}\n" for n in range(500)))
    assert "limit of 500" in refusal(tiny)

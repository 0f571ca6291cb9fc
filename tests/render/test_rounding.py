import pytest

from cohortflow.render.rounding import fitting_decimals, printed


@pytest.mark.parametrize(
    ("number", "decimals", "text"),
    [
        (2.5, 0, "3"),
        (-2.5, 0, "−3"),
        (0.125, 2, "0.13"),
        (1.005, 2, "1.01"),
        (1234567.891, 1, "1,234,567.9"),
        (-0.04, 1, "0.0"),
        (1250, -2, "1,300"),
        (49, -2, "0"),
        (1e-12, 9, "0.000000000"),
        (1e30, 0, "1" + ",000" * 10),
    ],
)
def test_halves_go_away_from_zero(number, decimals, text):
    assert printed(number, decimals) == text


@pytest.mark.parametrize(
    ("numbers", "decimals"),
    [
        ([1234.5], 0),
        ([3, 40], 0),
        ([-76.25, 1], 1),
        ([1.9], 2),
        ([0.2134], 3),
        ([0.0087], 5),
        ([], 0),
    ],
)
def test_default_decimals_show_three_digits(numbers, decimals):
    assert fitting_decimals(numbers) == decimals

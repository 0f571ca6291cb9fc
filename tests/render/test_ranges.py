import pytest

from cohortflow.errors import InputError
from cohortflow.render.pyramid import five_year_groups
from cohortflow.render.ranges import expand

LEVELS = {
    "year": [str(year) for year in range(1994, 2016)],
    "age": [*map(str, range(12)), "12+"],
    "cohort": ["2022", "2027", "2032", "2037"],
    "sex": ["male", "female"],
}


@pytest.mark.parametrize(
    ("key", "written", "labels"),
    [
        ("year", "1994..1996", "1994 1995 1996"),
        ("year", "2000..2012 by 5", "2000 2005 2010"),
        ("year", "first..last by 10", "1994 2000 2010 2015"),
        ("year", "last", "2015"),
        ("year", "1960-1965..1970-1975", "1960-1965 1965-1970 1970-1975"),
        ("year", "1960-1961..1970-1971 by 5", "1960-1961 1965-1966 1970-1971"),
        ("year", "2005-2010..last", "2005-2010 2010-2015 2015-2020"),
        ("cohort", "first..last", "2022 2027 2032 2037"),
        ("cohort", "first..last by 10", "2022 2032 2037"),
        ("age", "0-4..10-14", "0-4 5-9 10-14"),
        ("age", "0-4..10+", "0-4 5-9 10+"),
        ("age", "0-4..last", "0-4 5-9 10+"),
        ("age", "8..10+", "8 9 10+"),
        ("wife_age", "15-24..35-44", "15-24 25-34 35-44"),
        ("sex", "all", "male female"),
    ],
)
def test_ranges(key, written, labels):
    assert expand(key, written, lambda: LEVELS[key]) == labels.split()


@pytest.mark.parametrize(
    ("key", "written"),
    [
        ("year", "2010..2000"),
        ("year", "2000..2010 by 0"),
        ("year", "2000..2010 step 5"),
        ("year", "1..99999999"),
        ("age", "0-4..12-16"),
        ("age", "0-4..10-19"),
        ("sex", "first..last"),
    ],
)
def test_bad_ranges_are_refused(key, written):
    with pytest.raises(InputError):
        expand(key, written, lambda: LEVELS[key])


@pytest.mark.parametrize(
    ("ages", "groups"),
    [
        ("0 1-4 5-9 10+", "0-4 5-9 10+"),
        ("0 0-19 1 2 3 4 5 5+ 6 7+", "0-4 5+"),
        ("0-9 10+", "0-9 10+"),
    ],
)
def test_pyramid_takes_the_finest_ages_in_fives(ages, groups):
    assert five_year_groups(ages.split()) == groups.split()

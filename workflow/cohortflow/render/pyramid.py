"""The numbers behind the web page's population pyramid."""

import math
from collections.abc import Sequence

from cohortflow.ages import AgeGroup
from cohortflow.axes import SEXES
from cohortflow.errors import InputError
from cohortflow.indicators.cells import Lookup
from cohortflow.render.content import Pyramid
from cohortflow.render.rounding import rounded
from cohortflow.render.wording import chosen_wording, default_wording
from cohortflow.settings.report_axis import Labels

GROUP_WIDTH = 5


def five_year_groups(labels: Sequence[str]) -> list[str]:
    """Merge the finest of some age groups, which may overlap, into groups of five years."""
    widest_first = sorted(map(AgeGroup.parse, labels), key=lambda group: -(group.width or math.inf))
    finest = {group.first: group for group in widest_first}
    groups = []
    first = age = min(finest)
    while age in finest and (stop := finest[age].stop) is not None:
        age = stop
        if age % GROUP_WIDTH == 0:
            groups.append(AgeGroup(first, age - first))
            first = age
    if age in finest or age > first:
        groups.append(AgeGroup(first, None if age in finest else age - first))
    return [str(group) for group in groups]


def pyramid_of(lookup: Lookup, labels: Labels) -> Pyramid | None:
    """Return the population in each computed year. A year that a scenario lacks is empty."""
    try:
        scenarios, years, ages = (
            lookup.levels("population", k) for k in ("scenario", "year", "age")
        )
    except InputError:
        return None
    ages = five_year_groups(ages)

    def cell(scenario: str, year: str, **keys: str) -> dict[str, str]:
        return {"measure": "population", "scenario": scenario, "year": year, **keys}

    def count(scenario: str, year: str, **keys: str) -> int:
        number = lookup.value(cell(scenario, year, **keys)).number
        return int(rounded(number, 0)) if math.isfinite(number) else 0

    def persons(scenario: str, year: str, sex: str) -> list[int]:
        return [count(scenario, year, sex=sex, age=age) for age in ages]

    computed = {
        scenario: [y for y in years if lookup.value(cell(scenario, y)).origin == "computed"]
        for scenario in scenarios
    }
    scenarios = [scenario for scenario in scenarios if computed[scenario]]
    if not scenarios:
        return None
    years = [year for year in years if any(year in held for held in computed.values())]
    return Pyramid(
        [default_wording("age", age) for age in ages],
        [chosen_wording("scenario", name, [labels]) or name for name in scenarios],
        years,
        [
            [[persons(name, y, sex) for sex in SEXES] if y in computed[name] else [] for y in years]
            for name in scenarios
        ],
        [[count(name, year) for year in years] for name in scenarios],
    )

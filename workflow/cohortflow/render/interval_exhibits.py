"""The table and fan charts that a report gains when its study has probability intervals."""

from collections.abc import Mapping
from typing import Any

from cohortflow.indicators.cells import Lookup
from cohortflow.settings.frame import Frame

_QUANTILES = {"0.025": "2.5%", "0.1": "10%", "0.5": "Median", "0.9": "90%", "0.975": "97.5%"}
_MOST_YEARS = 5
# Known on the last date too, when no step starts.
_STOCKS = ("population", "old_age_dependency")


def with_intervals(
    report: dict[str, Any], paths: Mapping[str, int], frame: Frame, lookup: Lookup
) -> dict[str, Any]:
    """Return a report's list with Table U-1 and Figure U-1 for the first scenario that has paths,
    U-2 for the next, and so on. A number that the list already has is left to it."""
    for at, (scenario, count) in enumerate(paths.items(), 1):
        quantities = _quantities(scenario, frame.years[0], lookup)
        common = {
            "number": f"U-{at}",
            "title": f"Probability intervals, scenario {scenario}",
            "where": {"scenario": scenario},
            "notes": f"From {count:,} random paths, on which the assumptions vary around the "
            "scenario's. Each year's percentiles are taken separately.",
        }
        table = {
            "rows": [q | {"year": _round_years(q["measure"], frame)} for q in quantities],
            "columns": {"label": "Percentile", "quantile": list(_QUANTILES)},
            "labels": {"quantile": _QUANTILES},
        }
        fans = {
            "kind": "fan",
            "x": {"year": list(frame.step_years)},
            "panels": quantities,
            "same_scale": False,
        }
        for kind, exhibit in (("tables", table), ("figures", fans)):
            own = report.get(kind) or []
            if all(str(entry["number"]).upper() != common["number"] for entry in own):
                report = report | {kind: [*own, common | exhibit]}
    return report


def _quantities(scenario: str, year: int, lookup: Lookup) -> list[dict[str, Any]]:
    size = lookup.value({"measure": "population", "scenario": scenario, "year": str(year)}).number
    # Further digits would be sampling noise.
    stocks = {"unit": "millions", "decimals": 1} if size > 5e7 else _count_unit(size)
    people: dict[str, dict[str, str]] = {"Population": {}, "Aged 65 and over": {"age": "65+"}}
    if "married" in lookup.levels("population", "marital_status"):
        people |= {
            s.capitalize(): {"marital_status": s} for s in ("married", "widowed", "divorced")
        }
    return [
        *(
            {"label": label, "measure": "population", **keys, **stocks}
            for label, keys in people.items()
        ),
        {"label": "Births", "measure": "births", **_count_unit(size / 100)},
        {"label": "Deaths", "measure": "deaths", **_count_unit(size / 100)},
        {"label": "Old-age dependency", "measure": "old_age_dependency", "decimals": 3},
        {"label": "Life expectancy at birth", "measure": "life_expectancy", "decimals": 1},
    ]


def _count_unit(size: float) -> dict[str, Any]:
    return {"unit": "thousands" if size > 5e5 else "plain", "decimals": 0}


def _round_years(measure: str, frame: Frame) -> list[int]:
    """Return a few projected years, round ones where the steps allow, and the last."""
    years = frame.years if measure in _STOCKS else frame.step_years
    for every in (1, 5, 10, 20, 25, 50, 100, 200):
        shown = [year for year in years[1:-1] if year % every == 0]
        if len(shown) < _MOST_YEARS:
            break
    return [*shown, years[-1]]

"""The table and fan charts that a report gains when its study has probability intervals."""

import math
from typing import Any

from cohortflow.settings.study import Study

_QUANTILES = {"0.025": "2.5%", "0.1": "10%", "0.5": "Median", "0.9": "90%", "0.975": "97.5%"}
_NOTE = (
    "Percentiles of random paths on which fertility, mortality, migration and any marriage and "
    "divorce vary around the scenario. Four paths in five lie between 10% and 90%."
)


def with_intervals(report: dict[str, Any], study: Study) -> dict[str, Any]:
    """Return a report's list with Table U-1 and Figure U-1 for the first scenario that has paths,
    U-2 for the next, and so on. A number that the list already has is left to it."""
    scenarios = [name for name, assumed in study.scenarios.items() if assumed.uncertainty.paths]
    for kind, exhibit in (("tables", _table), ("figures", _figure)) if scenarios else ():
        own = report.get(kind) or []
        taken = {str(entry["number"]).upper() for entry in own}
        added = [{"number": f"U-{at}"} | exhibit(study, s) for at, s in enumerate(scenarios, 1)]
        report = report | {kind: own + [entry for entry in added if entry["number"] not in taken]}
    return report


def _quantities(study: Study) -> list[dict[str, Any]]:
    people = [("Population", {}), ("Aged 65 and over", {"age": "65+"})]
    if study.has_couples:
        people += [(s.capitalize(), {"marital_status": s}) for s in ("married", "divorced")]
    counts = [{"label": label, "measure": "population", **keys} for label, keys in people]
    return [
        *counts,
        {"label": "Births", "measure": "births"},
        {"label": "Deaths", "measure": "deaths"},
        {"label": "Old-age dependency ratio", "measure": "old_age_dependency", "decimals": 3},
        {"label": "Life expectancy at birth", "measure": "life_expectancy", "decimals": 1},
    ]


def _table(study: Study, scenario: str) -> dict[str, Any]:
    years = study.frame.step_years
    shown = years[:: -math.ceil(len(years) / 4)][::-1]
    return {
        "title": f"Probability intervals, scenario {scenario}",
        "where": {"scenario": scenario},
        "rows": [quantity | {"year": shown} for quantity in _quantities(study)],
        "columns": [{"quantile": list(_QUANTILES)}],
        "labels": {"quantile": _QUANTILES},
        "notes": [_NOTE, f"{study.scenarios[scenario].uncertainty.paths:,} paths."],
    }


def _figure(study: Study, scenario: str) -> dict[str, Any]:
    return {
        "kind": "fan",
        "title": f"Probability intervals, scenario {scenario}",
        "where": {"scenario": scenario},
        "x": [{"year": study.frame.step_years}],
        "panels": _quantities(study),
        "same_scale": False,
        "notes": [_NOTE],
    }

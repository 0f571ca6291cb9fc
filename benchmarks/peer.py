"""Random projections, and the same put to leapfrog-py, a cohort-component engine in C++."""

from typing import Any

import leapfrog_py
import numpy as np

from cohortflow.axes import Array
from cohortflow.projection.step import StepRates

# The peer's fixed ages: 0 to 80+, with births at 15 to 49.
AGES, MOTHERS, YEARS, FIRST_YEAR = 81, slice(15, 50), 80, 1970


def random_projections(count: int) -> tuple[Array, StepRates]:
    """Return base populations and 80 years of rates, different for each of `count` projections."""
    random = np.random.default_rng(0)
    shape = (YEARS, count, 2, AGES)
    hazard = 0.001 + 0.00008 * np.exp(0.088 * np.arange(AGES))
    birth_rate = np.zeros((YEARS, count, AGES))
    birth_rate[..., MOTHERS] = random.uniform(0.03, 0.09, (YEARS, count, 35))
    boys = random.uniform(0.50, 0.52, shape[:2])
    return random.uniform(5e4, 1e5, shape[1:]), StepRates(
        survival=np.exp(-hazard * random.uniform(0.8, 1.2, shape)),
        newborn_survival=random.uniform(0.98, 1.0, shape[:3]),
        birth_rate=birth_rate,
        sex_shares=np.stack([boys, 1 - boys], axis=-1),
        late_migrants=random.uniform(-100, 300, shape),
    )


def peer_inputs(base: Array, rates: StepRates, one: int) -> dict[str, Any]:
    """Return one projection in the peer's layout: years last, each step under its end year."""

    def by_year(rate: Array) -> Array:
        return np.asfortranarray(np.concatenate([rate[:1, one], rate[:, one]]).T)

    assert rates.late_migrants is not None
    own = slice(one, one + 1)
    survival = np.concatenate([rates.newborn_survival[:, own, :, None], rates.survival[:, own]], -1)
    asfr = by_year(rates.birth_rate)[MOTHERS]
    return {
        "basepop": np.asfortranarray(base[one].T),
        "Sx": np.asfortranarray(np.concatenate([survival[:1, 0], survival[:, 0]]).T),
        "netmigr_adj": by_year(rates.late_migrants),
        "asfr": np.asfortranarray(asfr),
        "births_sex_prop": by_year(rates.sex_shares),
        "tfr": asfr.sum(axis=0),
        "projection_start_year": FIRST_YEAR,
        "projection_period": "calendar",
        "t_ART_start": 0,
        "hts_per_year": 10,
    }


def run_peer(inputs: dict[str, Any]) -> dict[str, Array]:
    years = range(FIRST_YEAR, FIRST_YEAR + YEARS + 1)
    return leapfrog_py.run_model(inputs, "DemographicProjection", years)

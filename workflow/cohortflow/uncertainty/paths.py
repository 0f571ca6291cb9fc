"""Random paths of one scenario. Each depends on the seed and its own number, and nothing else."""

from dataclasses import replace

import numpy as np
import xarray as xr

from cohortflow.axes import Array
from cohortflow.projection.aligner import Aligner, Rates, Schedule
from cohortflow.projection.drivers import local_model, step_rates
from cohortflow.projection.fast_marital import project_marital_fast
from cohortflow.projection.fast_totals import project_totals_fast
from cohortflow.projection.marital_scenario import marital_base, marital_rates
from cohortflow.projection.scenario import control_totals, with_migrants_placed
from cohortflow.projection.step import StepRates, adjusted_survival
from cohortflow.projection.totals import project_totals
from cohortflow.rates.life_table import survival_ratios
from cohortflow.rates.regrouping import at_ages
from cohortflow.rates.time_series import Process, deviations
from cohortflow.uncertainty import summaries


def _along_time(series: Array, like: Array) -> Array:
    """Shape a value for each year to multiply an array that has time as its first axis."""
    return series[: len(like)].reshape(-1, *[1] * (like.ndim - 1))


class Sampler:
    """Prepares a scenario's rates once, then runs any of its paths."""

    def __init__(self, rates: Rates, schedule: Schedule, seed: int) -> None:
        self.schedule, self.seed = schedule, seed
        base = rates["base"]["persons"]
        start = base.sum("marital_status") if "base_couples" in rates else base
        rates = with_migrants_placed(rates, start)
        align = Aligner(base, schedule)
        self.start, self.ages = start.to_numpy(), start["age"].to_numpy()
        self.drivers = step_rates(rates, align)
        self.local = local_model(rates, align, control_totals(rates, start, schedule))
        self.marital = None
        if "base_couples" in rates:
            self.marital = marital_base(rates), marital_rates(rates, align)

        table = rates["variation"].to_dataframe()
        self.processes = {
            str(component): (
                Process(row["sd"], row["persistence"], row["drift_sd"]),
                int(row["lead"]),
            )
            for component, row in table.iterrows()
        }
        by_year = Aligner(base, replace(schedule, step_years=schedule.years, next_year_weight=0))
        self.yearly_births = by_year(rates["birth_rates"]["asfr"], "birth rates")
        person_years = by_year(rates["life_table"]["nLx"], "death rates")
        self.yearly_survival = survival_ratios(person_years, schedule.conventions.step_years)
        self.sensitivity = self._sensitivity(rates, align, start)
        self.migrant_shares = self._migrant_shares()

    def _sensitivity(self, rates: Rates, align: Aligner, start: xr.DataArray) -> Array:
        """How far the log death rate of each sex and age moves with mortality's series."""
        if "lee_carter" not in rates:
            return np.ones(start.shape[-2:])
        return align(at_ages(rates["lee_carter"]["b"], self.ages.tolist()), "death rates")

    def _migrant_shares(self) -> Array:
        """Extra migrants go where those assumed do, or else where people live."""
        late = self.drivers.late_migrants
        steps = len(self.drivers.survival)
        sizes = np.abs(np.broadcast_to(0.0 if late is None else late, (steps, *self.start.shape)))
        totals = sizes.sum(axis=tuple(range(1, sizes.ndim)), keepdims=True)
        residents = self.start / (self.start.sum() or 1.0)
        return np.where(totals > 0, sizes / np.where(totals > 0, totals, 1.0), residents)

    def draw(self, path: int) -> dict[str, Array]:
        """Return each component's deviation in each year of the stocks, or amid its step."""
        step = self.schedule.conventions.step_years
        years = np.subtract(self.schedule.years, self.schedule.years[0]) + step // 2
        drawn = {}
        for stream, (component, (process, lead)) in enumerate(self.processes.items()):
            random = np.random.default_rng([self.seed, path, stream])
            drawn[component] = deviations(process, lead + years[-1], random)[lead + years]
        return drawn

    def _survival(self, survival: Array, newborn: Array, deviation: Array) -> tuple[Array, Array]:
        """Multiplying the force of mortality raises survival to that power."""
        power = np.exp(_along_time(deviation, survival) * self.sensitivity)
        return survival**power, newborn ** power[..., 0]

    def _varied(self, drawn: dict[str, Array]) -> StepRates:
        rates = self.drivers
        survival, newborn = self._survival(
            rates.survival, rates.newborn_survival, drawn["mortality"]
        )
        extra = _along_time(drawn["migration"], self.migrant_shares) * self.migrant_shares
        extra *= self.schedule.conventions.step_years
        return rates._replace(
            survival=survival,
            newborn_survival=newborn,
            birth_rate=rates.birth_rate * np.exp(_along_time(drawn["fertility"], rates.birth_rate)),
            late_migrants=extra if rates.late_migrants is None else rates.late_migrants + extra,
        )

    def run(self, path: int) -> dict[str, Array]:
        """Return each summary of one path by year: one value a stock, or one a step."""
        drawn = self.draw(path)
        drivers, conventions = self._varied(drawn), self.schedule.conventions
        if self.local:
            totals = project_totals(self.start, drivers, conventions, self.local)
        else:
            totals = project_totals_fast(self.start, drivers, conventions)
        persons = totals.persons[: len(self.schedule.years)]
        survival = self._survival(*self.yearly_survival, drawn["mortality"])
        births = self.yearly_births * np.exp(_along_time(drawn["fertility"], self.yearly_births))
        found = summaries.of_totals(persons, self.ages, totals)
        found |= summaries.of_rates(persons, births, *survival, conventions.step_years)
        if self.marital:
            state, rates = self.marital
            marrying, parting = (
                level * np.exp(_along_time(drawn[component], level))
                for component, level in (
                    ("marriage", rates.marriage_level),
                    ("divorce", rates.divorce_level),
                )
            )
            rates = rates._replace(marriage_level=marrying, divorce_level=parting)
            marital = project_marital_fast(
                state, totals.persons, adjusted_survival(drivers)[0], rates
            )
            found |= summaries.of_statuses(marital, len(persons))
        return found

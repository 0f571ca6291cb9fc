"""Answers any cell from a study's runs, its history and its inputs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from cohortflow.errors import refuse, suggest
from cohortflow.indicators.cells import Cell, Value
from cohortflow.indicators.derived import MISSING, derived_value, year_span
from cohortflow.indicators.intervals import QUANTILES, quantile_series
from cohortflow.indicators.reprints import History, Inputs
from cohortflow.indicators.run import Measure, Run, Series, groups_of
from cohortflow.settings.frame import Frame
from cohortflow.settings.measures import DerivedMeasure

_NOT_KEYS = ("measure", "scenario", "year")
_DEEPEST_DEFINITION = 20


@dataclass
class StudyLookup:
    """History answers up to `history_until`. After that, what can be computed always is."""

    frame: Frame
    runs: Mapping[str, Run]
    measures: Mapping[str, Measure]
    derived: Mapping[str, DerivedMeasure]
    history: History
    inputs: Inputs
    history_until: int
    _series: dict[tuple[object, ...], Series] = field(default_factory=dict)

    def value(self, cell: Cell, depth: int = 0) -> Value:
        name = cell.get("measure", "")
        if name == "input":
            keys = {k: v for k, v in cell.items() if k not in ("measure", "file", "scenario")}
            number = self.inputs.get(cell.get("file", ""), keys)
            return MISSING if math.isnan(number) else Value(number, "input")
        self._check_name(name, depth)
        past = self.history.get(cell)
        if past is not None and not self._is_projected(cell):
            return Value(past, "history")
        if name in self.derived:
            if "quantile" in cell:
                raise refuse(f"there are no intervals for {name}, as quantiles do not combine")
            return derived_value(self.derived[name], cell, lambda term: self.value(term, depth + 1))
        number = self._computed(name, cell) if name in self.measures else math.nan
        return MISSING if math.isnan(number) else Value(number, "computed")

    def levels(self, measure: str, key: str) -> list[str]:
        if measure.startswith("input:"):
            return self.inputs.labels(measure.removeprefix("input:"), key)
        labels = self._own_levels(measure, key)
        if key == "year" or not labels:
            labels = list(
                dict.fromkeys([*labels, *self.history.labels.get(measure, {}).get(key, [])])
            )
        return sorted(labels, key=year_span) if key == "year" else labels

    def describe(self, measure: str) -> tuple[str, str]:
        if known := self.derived.get(measure) or self.measures.get(measure):
            return known.label, known.unit
        if measure.partition(":")[0] != "input":
            self._check_name(measure)
        return measure.partition(":")[0].replace("_", " ").capitalize(), ""

    def _check_name(self, name: str, depth: int = 0) -> None:
        if depth > _DEEPEST_DEFINITION:
            raise refuse(f"the measure '{name}' is defined by itself", key=f"measures.{name}")
        if (
            name not in self.measures
            and name not in self.derived
            and name not in self.history.labels
        ):
            names = [*self.measures, *self.derived, *self.history.labels, "input"]
            raise refuse(f"there is no measure '{name}'", suggest(name, names))

    def _is_projected(self, cell: Cell) -> bool:
        return (
            self._is_computable(cell["measure"])
            and cell.get("scenario", next(iter(self.runs))) in self.runs
            and "year" in cell
            and self.history_until < year_span(cell["year"])[0] <= self.frame.last_year
            and all(
                cell[key] in self._own_levels(cell["measure"], key)
                for key in ("area", "group")
                if key in cell
            )
        )

    def _is_computable(self, name: str, depth: int = 0) -> bool:
        if name in self.derived and depth <= _DEEPEST_DEFINITION:
            return self._is_computable(self.derived[name].of["measure"], depth + 1)
        return name in self.measures

    def _computed(self, name: str, cell: Cell) -> float:
        if "year" not in cell:
            raise refuse(
                f"a cell of {name} has no year", "Put year in the rows, columns or `where`."
            )
        first, last = year_span(cell["year"])
        in_frame = self.frame.years[0] <= first <= self.frame.last_year
        if not (in_frame or self.measures[name].any_year):
            return math.nan
        scenario = cell.get("scenario")
        if scenario is None:
            return self._common(name, cell, first)
        if scenario not in self.runs:
            if any(scenario in keys.get("scenario", ()) for keys in self.history.labels.values()):
                return math.nan
            raise refuse(f"there is no scenario '{scenario}'", suggest(scenario, self.runs))
        measure = self.measures[name]
        keys = {key: label for key, label in cell.items() if key not in _NOT_KEYS}
        identity = (name, scenario, *keys.items())
        if identity not in self._series:
            valid = ("area", "group", "quantile", *measure.keys)
            if unknown := [key for key in keys if key not in valid]:
                raise refuse(f"{name} has no key '{unknown[0]}'", suggest(unknown[0], valid))
            run = self.runs[scenario]
            self._series[identity] = (
                quantile_series(run, name, keys)
                if "quantile" in keys
                else measure.compute(run, keys)
            )
        values = self._series[identity]
        if first == last:
            return values.get(first, math.nan)
        steps = range(first, last, self.frame.step)
        if "quantile" in keys:
            raise refuse("quantiles cannot be added over years", "Name one year.")
        if measure.span is None or (last - first) % self.frame.step or not steps:
            raise refuse(f"{name} has no value over the span {cell['year']}", "Name one year.")
        total = math.fsum(values.get(year, math.nan) for year in steps)
        return total if measure.span == "sum" else total / len(steps)

    def _common(self, name: str, cell: Cell, year: int) -> float:
        """Answer a cell that names no scenario, which is sound only where they all agree."""
        numbers = [self._computed(name, {**cell, "scenario": scenario}) for scenario in self.runs]
        if max(numbers) - min(numbers) > 1e-9 * abs(numbers[0]):
            cause = f"{name} in {year} differs between scenarios, but the cell names none"
            raise refuse(cause, "Put scenario in the rows, columns or `where`.")
        return numbers[0]

    def _own_levels(self, name: str, key: str, depth: int = 0) -> list[str]:
        self._check_name(name, depth)
        if name in self.derived:
            return self._own_levels(self.derived[name].of["measure"], key, depth + 1)
        if name not in self.measures:
            return []
        if key == "scenario":
            return list(self.runs)
        if key == "quantile":
            return list(map(str, QUANTILES))
        data = next(iter(self.runs.values())).data
        for dataset in (self.measures[name].dataset, "population"):
            if dataset in data and key in data[dataset].dims:
                labels = data[dataset].indexes[key].tolist()
                return list(map(str, groups_of(labels) if key.endswith("age") else labels))
        return []

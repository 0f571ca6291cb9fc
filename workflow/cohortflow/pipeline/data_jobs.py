"""The jobs from raw files to a study's population, events, life tables and couples."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from cohortflow.pipeline.demand_jobs import demand_jobs
from cohortflow.pipeline.job import Job, file_checksums
from cohortflow.pipeline.uncertainty_jobs import quantiles_job, variation_job
from cohortflow.settings.files import InputFile, files_in
from cohortflow.settings.study import Assumptions, Study


def ingest_job(root: Path, study: str, file: InputFile) -> Job:
    return Job(
        "ingest",
        study,
        file.tidy_name(),
        [f"intermediate/{study}/inputs/{file.tidy_name()}.parquet"],
        {"kind": file.kind, "source": file.model_dump(mode="json")},
        file_checksums(root, [file.file]),
    )


def _conventions(assumed: Assumptions) -> dict[str, str]:
    return {
        "mothers": assumed.fertility.mothers,
        "arrival": assumed.migration.arrival,
        "migrant_ages_at": assumed.migration.ages_at,
    }


@dataclass
class DataJobs:
    """Plans a study's data jobs. Later stages ask it for the jobs they read from."""

    root: Path
    study: Study
    ingested: dict[str, Job] = field(default_factory=dict)
    # By scenario, then by rule.
    rates: dict[str, dict[str, Job]] = field(default_factory=dict)
    projections: dict[str, Job] = field(default_factory=dict)
    results: list[Job] = field(default_factory=list)

    def __post_init__(self) -> None:
        scenarios = self.study.scenarios
        self.rates = {name: self._rates(name, scenarios[name]) for name in scenarios}
        self.demand = demand_jobs(self.study, self.rates, self.ingest_all)
        self.history = self.cells("history")
        variations = {
            name: variation_job(
                self.study,
                name,
                [
                    self.history,
                    *self.ingest_all([assumed.fertility, assumed.mortality]),
                    *(self.rates[name][r] for r in ("base_population", "life_tables", "migration")),
                ],
            )
            for name, assumed in scenarios.items()
            if assumed.uncertainty.paths
        }
        self.checked = Job(
            "check_inputs",
            self.study.name,
            "",
            [f"{self.work}/checked.txt"],
            needs=[
                *self.ingested.values(),
                *self.demand,
                *variations.values(),
                *(j for js in self.rates.values() for j in js.values()),
            ],
        )
        self.projections = {name: self._projection(name, scenarios[name]) for name in scenarios}
        life_tables = [jobs["life_tables"] for jobs in self.rates.values()]
        projections = list(self.projections.values())
        controlled = {"adjustment": True} if any(s.controls for s in scenarios.values()) else {}
        self.results = [
            self._collect("population", "population", projections),
            self._collect("events", "events", projections, **controlled),
            self._collect("life_tables", "life_table", life_tables),
        ]
        self.quantiles = [
            quantiles_job(self.study, self.projections[name], variation)
            for name, variation in variations.items()
        ]
        if self.quantiles:
            self.results.append(self._collect("uncertainty", "uncertainty", self.quantiles))
        if with_trends := [self.projections[name] for name, s in scenarios.items() if s.trends]:
            self.results.append(self._collect("trends", "trends", with_trends))
        if self.study.has_couples:
            youngest = min(s.population.youngest_spouse for s in scenarios.values())
            self.results.append(self._collect("couples", "couples", projections, youngest=youngest))

    @property
    def work(self) -> str:
        return f"intermediate/{self.study.name}"

    @property
    def published(self) -> str:
        return f"results/{self.study.name}"

    @property
    def frame(self) -> dict[str, Any]:
        return self.study.frame.model_dump(mode="json")

    def ingest(self, file: InputFile) -> Job:
        name = file.tidy_name()
        if name not in self.ingested:
            self.ingested[name] = ingest_job(self.root, self.study.name, file)
        return self.ingested[name]

    def ingest_all(self, settings: object) -> list[Job]:
        """Return the ingest job of every file that some settings name."""
        return list(dict.fromkeys(self.ingest(file) for file in files_in(settings)))

    def cells(self, folder: str) -> Job:
        """Return a job that reads the study's `history` or `printed` folder."""
        paths = sorted((self.root / "raw" / self.study.name / folder).glob("*.csv"))
        files = file_checksums(self.root, [p.relative_to(self.root).as_posix() for p in paths])
        return Job(
            "ingest_cells",
            self.study.name,
            folder,
            [f"{self.work}/cells/{folder}.parquet"],
            files=files,
        )

    def _rates(self, scenario: str, assumed: Assumptions) -> dict[str, Job]:
        jobs: dict[str, Job] = {}

        def add(rule: str, settings: BaseModel, needs: Sequence[Job] = (), **more: Any) -> Job:
            jobs[rule] = Job(
                rule,
                self.study.name,
                scenario,
                [f"{self.work}/rates/{scenario}/{rule}"],
                {"frame": self.frame, "assumptions": settings.model_dump(mode="json"), **more},
                needs=[*self.ingest_all(settings), *needs],
            )
            return jobs[rule]

        base = add("base_population", assumed.population, with_couples=self.study.has_couples)
        add("life_tables", assumed.mortality, [base])
        add("fertility", assumed.fertility)
        add("migration", assumed.migration)
        population = assumed.population.model_dump(mode="json")
        if assumed.calibration:
            add("calibration", assumed.calibration, **self._history(assumed), population=population)
        if assumed.controls:
            add("controls", assumed.controls, [base])
        if assumed.trends:
            needs = [base, self.ingest(assumed.population.counts)]
            add("trends", assumed.trends, needs, population=population)
        if assumed.marriage and assumed.divorce:
            add("marriage", assumed.marriage, [base])
            add("divorce", assumed.divorce, [base])
        return jobs

    def _history(self, assumed: Assumptions) -> dict[str, Any]:
        """Return what calibration needs. What is assumed of the future must not reach the past."""
        fertility = assumed.fertility.model_copy(
            update={"scale": 1.0, "ultimate_tfr": None, "ultimate_year": None}
        )
        mortality = assumed.mortality.model_copy(
            update={"scale": 1.0, "improvement": None, "method": "path", "fit_years": None}
        )
        controls = assumed.controls
        return {
            "needs": self.ingest_all([assumed.population, fertility, mortality]),
            "fertility": fertility.model_dump(mode="json"),
            "mortality": mortality.model_dump(mode="json"),
            "conventions": _conventions(assumed),
            "parents": {"parents": controls.parents} if controls and not controls.totals else None,
        }

    def _projection(self, scenario: str, assumed: Assumptions) -> Job:
        return Job(
            "project",
            self.study.name,
            scenario,
            [f"{self.work}/projection/{scenario}"],
            {"frame": self.frame, "conventions": _conventions(assumed)},
            needs=list(self.rates[scenario].values()),
            after=[self.checked],
        )

    def _collect(self, result: str, dataset: str, needs: Sequence[Job], **more: Any) -> Job:
        return Job(
            "collect",
            self.study.name,
            result,
            [f"{self.published}/{result}.parquet"],
            {"dataset": dataset, "last_year": self.study.frame.last_year, **more},
            needs=needs,
            after=[self.checked],
        )

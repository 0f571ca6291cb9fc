"""Check that the inputs fit together, and record how each was understood, before any projection."""

from dataclasses import replace

from cohortflow import store
from cohortflow.errors import InputError, Problem, in_scenarios
from cohortflow.jobs.task import Task
from cohortflow.rates.places import mismatches

# The datasets that must cover the population's areas and groups: their wording, and their setting.
_BY_PLACE = {
    "survival": ("death rates", "mortality"),
    "birth_rates": ("birth rates", "fertility"),
    "sex_ratio": ("sex ratios", "fertility.sex_ratio_at_birth"),
    "migrants": ("migrants", "migration.counts"),
    "migration_rates": ("migration rates", "migration.rates"),
    "labour_migrants": ("labour migrants", "migration.labour.migrants"),
    "jobs": ("jobs", "migration.labour.jobs"),
    "participation": ("participation rates", "migration.labour.participation"),
}


def _missing_places(task: Task, scenario: str) -> list[Problem]:
    saved = store.Folder(*(path for path in task.inputs(name=scenario) if path.is_dir())).paths
    base = store.axes_of(saved["base"])
    return [
        problem
        for name, (what, key) in _BY_PLACE.items()
        if name in saved
        for problem in mismatches(store.axes_of(saved[name]), base, what, key)
    ]


def run(task: Task) -> None:
    scenarios = [job["name"] for job in task.needs if job["rule"] == "base_population"]
    found: dict[Problem, list[str]] = {}
    for name in scenarios:
        for problem in _missing_places(task, name):
            found.setdefault(problem, []).append(name)
    if found:
        raise InputError(
            *(replace(p, cause=in_scenarios(hit, scenarios) + p.cause) for p, hit in found.items())
        )
    said: dict[tuple[str, str], list[str]] = {}
    earlier = task.earlier_receipts()
    for kind in ("warnings", "notes"):
        for receipt in earlier:
            for text in receipt[kind]:
                said.setdefault((kind[:-1], text), []).append(receipt["name"])
    lines = (f"{kind}: {in_scenarios(by, scenarios)}{text}\n" for (kind, text), by in said.items())
    task.outputs[0].write_text("".join(lines), "utf-8")

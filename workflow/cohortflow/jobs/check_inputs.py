"""Check that the inputs fit together, and record how each was understood, before any projection."""

from cohortflow import store
from cohortflow.blame import problems_of, remarks_of
from cohortflow.errors import InputError, Problem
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
    if found := [(name, p) for name in scenarios for p in _missing_places(task, name)]:
        raise InputError(*problems_of(found, scenarios))
    earlier = task.earlier_receipts()
    lines = []
    for kind in ("warnings", "notes"):
        said = [(receipt["name"], text) for receipt in earlier for text in receipt[kind]]
        lines += [f"{kind[:-1]}: {text}\n" for text in remarks_of(said, scenarios)]
    task.outputs[0].write_text("".join(lines), "utf-8")

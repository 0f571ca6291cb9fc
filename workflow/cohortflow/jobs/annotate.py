"""Gather what a report says of its run: assumptions, agreement with the print, and provenance."""

from collections.abc import Iterable

import pandas as pd

from cohortflow.audit.account import agreement_sections, assumptions, stand_ins
from cohortflow.audit.sources import Provenance, sources_of
from cohortflow.jobs.task import Task
from cohortflow.receipts import Receipt
from cohortflow.render.content import Exhibit, load
from cohortflow.render.context import Context
from cohortflow.settings.frame import Frame
from cohortflow.settings.tolerances import Tolerances


def run(task: Task) -> None:
    settings = task.settings
    receipts = {receipt["id"]: receipt for receipt in task.earlier_receipts(all_the_way=True)}
    scenario_jobs = {name: _jobs_of(name, receipts) for name in settings["scenarios"]}
    sources = sources_of(task.root, _files(receipts.values()))

    def cited(files: Iterable[str]) -> list[str]:
        return [_citation(file, sources.get(file, Provenance())) for file in files]

    def provenance(exhibit: Exhibit) -> dict[str, list[str]]:
        asked = exhibit.asked
        shown = [name for name in asked.scenarios if name in scenario_jobs] or list(scenario_jobs)
        jobs = [job for name in shown for job in scenario_jobs[name] if "computed" in asked.origins]
        return {
            "Reprinted inputs": cited(asked.files),
            "History and outside data": cited(asked.history),
            "Rules behind these scenarios": list(dict.fromkeys(job["rule"] for job in jobs)),
            "Raw files behind these scenarios": cited(_files(jobs)),
        }

    frame = Frame.model_validate(settings["frame"])
    sections = assumptions(frame, settings["scenarios"], settings["citation"])
    used = _files(job for jobs in scenario_jobs.values() for job in jobs)
    sections += stand_ins(task.study, {file: sources[file] for file in used})

    agreement = []
    if "validate" in receipts:
        tolerances = Tolerances.model_validate(receipts["validate"]["settings"]["tolerances"])
        agreement = agreement_sections(pd.read_parquet(task.input("validate")), tolerances)

    exhibits = load(task.input("tabulate")).exhibits
    Context(sections, agreement, {e.name: provenance(e) for e in exhibits}).save(task.outputs[0])


def _citation(file: str, known: Provenance) -> str:
    basis = f" ({known.basis})" if known.basis else ""
    return f"{file}: {known.source}{basis}" if known.source else file + basis


def _jobs_of(scenario: str, receipts: dict[str, Receipt]) -> list[Receipt]:
    """Return the receipts of a scenario's projection and of all before it, earliest first."""
    found: dict[str, Receipt] = {}

    def visit(job_id: str) -> None:
        if job_id not in found:
            for earlier in receipts[job_id]["needs"]:
                visit(earlier["id"])
            found[job_id] = receipts[job_id]

    visit(f"project.{scenario}")
    return list(found.values())


def _files(jobs: Iterable[Receipt]) -> list[str]:
    return sorted({file for job in jobs for file in job["files"]})

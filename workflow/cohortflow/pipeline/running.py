"""A whole run: take the project, build what is stale, and remove what is left over."""

from collections.abc import Callable
from pathlib import Path

from cohortflow import receipts
from cohortflow.blame import remarks_of
from cohortflow.pipeline import lock
from cohortflow.pipeline.launch import Launch
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.pipeline.profiles import default_cores, find_profile
from cohortflow.pipeline.run_log import run_log
from cohortflow.settings.loading import masked_overrides


def build(
    root: Path,
    request: Request,
    cores: int | None,
    profile_name: str | None,
    tell: Callable[[str], None],
) -> Plan:
    """Bring the results up to date, and return the plan that was followed."""
    profile = find_profile(root, profile_name) if profile_name else None
    with lock.hold(root), run_log(root) as log:
        plan = Plan(root, request)
        if plan.stale_jobs():
            Launch(plan, log, tell).run(cores or default_cores(profile), profile)
        plan.sweep()
        for warning in warnings(plan):
            log.write(f"warning: {warning}\n")
    return plan


def warnings(plan: Plan) -> list[str]:
    """Return what the jobs warned of, whenever they last ran, and any --set that is hidden."""
    lines = []
    for name, study in plan.studies.items():
        found = [
            (job.name, warning)
            for job in plan.jobs
            if job.study == name and plan.is_done(job)
            for warning in (receipts.read(plan.root, name, job.id) or {}).get("warnings", [])
        ]
        masked = masked_overrides(plan.root, name, plan.request.overrides)
        lines += [f"{name}: {text}" for text in masked + remarks_of(found, study.study.scenarios)]
    return lines

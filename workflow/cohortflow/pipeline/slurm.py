"""Gives Snakemake's rules their groups, memory, time, account and partition for a cluster."""

import os
import re
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from cohortflow.pipeline.batches import Batches
from cohortflow.pipeline.job import Job
from cohortflow.pipeline.plan import Plan
from cohortflow.settings.project import load_project

_FAMILY = "cohortflow"


def equip_for_cluster(workflow: Any, plan: Plan, find_job: Callable[[str, Any], Job]) -> None:
    """What a profile's `groups` or `set-resources` gives a rule is left as it is."""
    batches = Batches(plan.root, plan.stale_jobs())
    # Snakemake would split a batch into the parts that the DAG connects.
    components = {**workflow.group_settings.group_components, _FAMILY: sys.maxsize}
    workflow.group_settings.group_components = components
    places = _places(workflow, plan) if workflow.is_main_process else {}

    def group(rule: str, wildcards: Any) -> str:
        # A cluster job is given one batch, and must not pack it anew.
        packed = batches.names if workflow.is_main_process else {}
        name = packed.get(find_job(rule, wildcards), _FAMILY)
        workflow.parent_groupids[name] = _FAMILY
        return name

    def amount(rule: str, of: Callable[[Job, int], int]) -> Callable[..., int]:
        return lambda wildcards, attempt: of(find_job(rule, wildcards), attempt)

    ours = {job.rule for job in plan.jobs}
    for rule in workflow.rules:
        wanted: dict[str, object] = dict(places)
        if rule.name in ours and not workflow.is_local(rule):
            rule.group = rule.group or partial(group, rule.name)
            wanted["mem_mb"] = amount(rule.name, batches.memory_mb)
            wanted["runtime"] = amount(rule.name, batches.minutes)
        given = (workflow.resource_settings.overwrite_resources or {}).get(rule.name, {})
        for name in wanted.keys() - set(given):
            rule.resources[name] = wanted[name]


def _places(workflow: Any, plan: Plan) -> dict[str, str]:
    slurm = load_project(plan.root).slurm
    places = {f"slurm_{key}": value for key, value in slurm if value}
    if hasattr(workflow.executor_settings, "status_command") and not _keeps_accounts():
        # The executor would wait for ever for sacct to list its jobs, and refuse any account.
        workflow.executor_settings.status_command = "squeue"
        if account := places.pop("slurm_account", None):
            os.environ["SBATCH_ACCOUNT"] = account
    return places


def _keeps_accounts() -> bool:
    asked = subprocess.run(["scontrol", "show", "config"], capture_output=True, text=True)
    if asked.returncode:
        sys.exit(f"error: Slurm does not answer: {' '.join(asked.stderr.split())}")
    return not re.search(r"AccountingStorageType\s*= (\S*/none|\(null\))", asked.stdout)

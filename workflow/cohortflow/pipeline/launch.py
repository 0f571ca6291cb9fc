"""Runs Snakemake on a plan, keeping its output in the run log and passing on each job's outcome."""

import json
import subprocess
import sys
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

from cohortflow.errors import InputError, Problem, refuse
from cohortflow.pipeline.plan import Plan
from cohortflow.resources import PROFILES, SHIPPED

# Starts each line by which a job tells `cohortflow run` how it went.
OUTCOME_MARK = "cohortflow-outcome "


def launch(plan: Plan, cores: int, on_job: Callable[[dict[str, Any]], None]) -> None:
    """Build what the plan asks for, or raise the problems that stopped it."""
    own = plan.root / "Snakefile"
    command = [
        *(sys.executable, "-P", "-m", "snakemake"),
        *("--snakefile", str(own if own.is_file() else SHIPPED / "Snakefile")),
        *("--workflow-profile", str(PROFILES / "default")),
        *("--cores", str(cores), "--rerun-incomplete", "--nocolor"),
        *("--config", f"request={plan.request.encode()}"),
    ]
    log_file = Path("logs") / f"run-{datetime.now():%Y%m%d-%H%M%S-%f}.log"
    (plan.root / log_file).parent.mkdir(exist_ok=True)
    problems: list[Problem] = []
    with (
        (plan.root / log_file).open("w", encoding="utf-8", buffering=1) as log,
        subprocess.Popen(
            command,
            cwd=plan.root,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as snakemake,
    ):
        for line in snakemake.stdout or ():
            log.write(line)
            if line.startswith(OUTCOME_MARK):
                outcome = json.loads(line.removeprefix(OUTCOME_MARK))
                problems += [Problem(**problem) for problem in outcome["problems"]]
                if not outcome["problems"]:
                    on_job(outcome)
    if problems:
        raise InputError(*problems)
    if snakemake.returncode or not all(map(plan.is_done, plan.jobs)):
        raise refuse(
            "Snakemake stopped before the end", "The end of this log says why.", file=str(log_file)
        )

import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from cohortflow import receipts
from cohortflow.pipeline.batches import Batches
from cohortflow.pipeline.plan import Plan, Request
from support import cohortflow, contents, edit


def run_on_slurm(root):
    """Return how the run went, and Slurm's own record of each job."""
    tools = ("slurmctld", "slurmd", "munged", "sbatch", "unshare", "ip")
    if missing := [tool for tool in tools if not shutil.which(tool)]:
        pytest.skip(f"no {', '.join(missing)} here: .ci/run installs slurm-wlm, munge and iproute2")
    if os.getuid() or subprocess.run(["unshare", "--net", "--pid", "--fork", "true"]).returncode:
        pytest.skip("a private Slurm needs root, with the right to make namespaces")
    edit(root / "workflow/profiles/slurm/config.yaml", "checks: 10", "checks: 1")
    cluster = root.with_name("cluster")
    command = [sys.executable, "-m", "cohortflow", "run", "--profile", "slurm", "--dir", root]
    script = Path(__file__).with_name("one_node_slurm.sh")
    done = subprocess.run(
        ["bash", script, cluster, "timeout", "600", *command], capture_output=True, text=True
    )
    lines = (cluster / "jobs.txt").read_text().splitlines()
    return done, [dict(re.findall(r"(\w+)=(\S*)", line)) for line in lines]


def test_slurm_gives_the_bytes_of_a_local_run(tiny, clean_build):
    with (tiny / "config/config.yaml").open("a") as settings:
        settings.write("slurm: {account: pensions, partition: actuaries}\n")
    done, jobs = run_on_slurm(tiny)
    assert done.returncode == 0, done.stderr
    assert contents(tiny / "results") == contents(clean_build / "results")
    assert 1 < len(jobs) <= 4 < done.stdout.count("] main: ")
    for job in jobs:
        assert (job["JobState"], job["ProcCnt"]) == ("COMPLETED", "1")
        assert (job["Account"], job["Partition"]) == ("pensions", "actuaries")
        assert 10 < int(job["TimeLimit"]) < 20


def test_bad_input_on_slurm_is_explained_and_keeps_the_results(built):
    before = contents(built / "results")
    edit(built / "raw/main/fertility.csv", "0.12", "many")
    done, _ = run_on_slurm(built)
    assert done.returncode and done.stderr.startswith("error: raw/main/fertility.csv, line 4")
    assert contents(built / "results") == before


def test_without_slurm_the_profile_is_refused(tiny):
    said = cohortflow(
        "run", "--profile", "slurm", cwd=tiny, fails=True, env=os.environ | {"PATH": ""}
    )
    assert "sbatch is not on the PATH" in said.stderr


def test_long_jobs_are_spread_by_what_they_took_and_retries_ask_for_more(built):
    for name in ("project.baseline", "project.low"):
        receipts.write(
            built, receipts.read(built, "main", name) | {"seconds": 900, "peak_mb": 3000}
        )
    jobs = Plan(built, Request(overrides=["mortality.scale=2"])).stale_jobs()
    batches = Batches(built, jobs)
    sizes = Counter(batches.names.values())
    # The rates; the two projections and, beside them, the life tables' file; and the rest.
    assert len(sizes) == 5
    for job in (job for job in jobs if job.rule == "project"):
        assert sizes[batches.names[job]] == 1
        assert batches.memory_mb(job, 2) == 2 * batches.memory_mb(job, 1) > 2 * 3000
        assert batches.minutes(job, 2) == 2 * batches.minutes(job, 1) > 2 * 15

    waits = TopologicalSorter()
    for job in jobs:
        earlier = {batches.names[other] for other in (*job.needs, *job.after) if other in jobs}
        waits.add(batches.names[job], *earlier - {batches.names[job]})
    assert len(list(waits.static_order())) == len(sizes)

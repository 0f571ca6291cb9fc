"""After any stop, the next run gives a clean build's bytes, and no file of the user's changes."""

import contextlib
import json
import os
import random
import resource
import shutil
import signal
import subprocess
import sys
import time

import pytest

from cohortflow.errors import InputError
from cohortflow.pipeline import lock
from cohortflow.pipeline.saving import save_project
from cohortflow.pipeline.verification import verify_project
from support import build, cohortflow, contents, edit, snakemake, tiny

RUN = [sys.executable, "-m", "cohortflow", "run", "--cores", "2"]
# Two states of one project, between which most jobs must run.
STATES = ([], ["mortality.scale=1.2"])


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    """Each state's results from a clean build. With no report, so that runs are short."""
    roots = [tiny(tmp_path_factory.mktemp("state") / "town", report=False) for _ in STATES]
    for root, overrides in zip(roots, STATES, strict=True):
        build(root, *overrides)
    return [contents(root / "results") for root in roots]


@pytest.fixture
def project(tmp_path):
    """Built in the second state, and saved. The test fails if a user's file changes."""
    root = tiny(tmp_path / "town", report=False)
    build(root, *STATES[1])
    save_project(root, "first", print)
    before = users_files(root)
    yield root
    assert users_files(root) == before


def users_files(root):
    return [contents(root / folder) for folder in ("raw", "config", "saved")]


def options(overrides):
    return [word for override in overrides for word in ("--set", override)]


@contextlib.contextmanager
def started(root, command=RUN):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, cwd=root, start_new_session=True, **pipes) as process:
        try:
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def await_line(process, start):
    assert any(line.startswith(start) for line in process.stdout), f"never printed {start}"


def assert_no_mix_is_accepted(root, clean):
    with contextlib.suppress(InputError):
        verify_project(root, (), False, print)
        assert contents(root / "results") in clean


def test_kills_at_ten_seeded_moments(project, clean):
    """Moments are counted in finished jobs, so that they fall alike on any machine."""
    draw = random.Random(20)
    for turn, jobs_done in enumerate(draw.sample(range(10), 10)):
        state = turn % 2
        with started(project, [*RUN, *options(STATES[state])]) as run:
            if jobs_done:
                await_line(run, f"[{jobs_done}/")
            time.sleep(draw.uniform(0, 0.1 if jobs_done else 2))
        assert_no_mix_is_accepted(project, clean)
        cohortflow("run", *options(STATES[state]), cwd=project)
        assert contents(project / "results") == clean[state]


def test_plain_snakemake_holds_the_project_and_recovers_from_a_kill(project, clean):
    with started(project, [sys.executable, "-m", "snakemake", "--cores", "2"]) as run:
        await_line(run, "Finished jobid")
        os.killpg(run.pid, signal.SIGSTOP)
        assert f"process {run.pid}" in cohortflow("run", cwd=project, fails=True).stderr
    assert list(project.glob(".snakemake/locks/*"))
    snakemake(project, "--cores", 2)
    assert contents(project / "results") == clean[0]


def test_the_next_run_outwaits_what_a_lone_kill_left_running(project, clean):
    with started(project) as run:
        await_line(run, "[1/")
        run.kill()
        run.stdout.close()
        cohortflow("run", cwd=project)
    assert contents(project / "results") == clean[0]


def test_a_run_whose_output_is_no_longer_read_ends(project, clean):
    with started(project) as run:
        await_line(run, "[1/")
        run.stdout.close()
        run.wait(timeout=120)
    build(project)
    assert contents(project / "results") == clean[0]


@pytest.mark.parametrize(
    ("send", "number"), [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM)]
)
def test_an_interrupt_ends_the_run_with_one_line(tmp_path, clean_build, send, number):
    root = tiny(tmp_path / "town")
    with started(root) as run:
        await_line(run, "[1/")
        send(run.pid, number)
        said = [line for line in run.stdout if not line.startswith("[")]
        assert run.wait() != 0
    assert said == ["error: the run was interrupted. Run again to go on from here.\n"]
    assert not list(root.rglob(".partial.*"))
    build(root)
    assert contents(root / "results") == contents(clean_build / "results")


def test_a_write_that_fails_part_way(project, clean):
    size = len(clean[0]["main/life_tables.parquet"]) - 1

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    assert "File too large" in cohortflow("run", cwd=project, fails=True, preexec_fn=limit).stderr
    assert not list(project.rglob(".partial.*"))
    assert_no_mix_is_accepted(project, clean)
    cohortflow("run", cwd=project)
    assert contents(project / "results") == clean[0]


def test_a_disk_that_fills_during_a_run(tmp_path, clean):
    private = ["unshare", "--map-root-user", "--mount"]
    if not shutil.which("unshare") or subprocess.run([*private, "true"]).returncode:
        pytest.skip("a small disk needs a mount namespace, which this user cannot make")
    root = tiny(tmp_path / "town", report=False)
    build(root)
    save_project(root, "first", print)
    shutil.rmtree(root / "intermediate")
    script = """
        mkdir disk && mount -t tmpfs -o size=20m tmpfs disk && cp -r town disk && cd disk/town
        head -c $(( ($(df -k --output=avail . | tail -1) - 300) * 1024 )) /dev/zero > ../filler
        "$@" 2> ../../errors && exit 1
        rm ../filler && "$@" && cp -r . ../../after
    """
    command = [*private, "bash", "-c", script, "bash", *RUN, *options(STATES[1])]
    subprocess.run(command, cwd=tmp_path, check=True)
    errors = (tmp_path / "errors").read_text()
    assert "No space left on device" in errors and "Traceback" not in errors
    assert contents(tmp_path / "after/results") == clean[1]
    assert users_files(tmp_path / "after") == users_files(root)


def test_of_two_runs_at_once_one_is_refused(project, clean):
    with started(project) as first, started(project) as second:
        ends = [(run.stdout.read(), run.wait(), run.pid) for run in (first, second)]
    (_, success, holder), (refusal, failure, _) = sorted(ends, key=lambda end: end[1])
    assert (success, failure) == (0, 1)
    assert "{user} on {host}".format(**lock.who_runs()) + f", process {holder}" in refusal
    assert contents(project / "results") == clean[0]


def test_a_held_project_refuses_writers_but_can_be_looked_at(project):
    with lock.hold(project):
        said = snakemake(project, "--cores", 1, fails=True)
        assert "locked by another run" in said and "Traceback" not in said
        assert "locked by another run" in cohortflow("verify", cwd=project, fails=True).stderr
        assert "would run" in cohortflow("run", "--dry-run", cwd=project).stdout


def test_another_hosts_lock_is_broken_only_where_locks_reach_all_hosts(project, monkeypatch):
    theirs = lock.who_runs() | {"host": "node7", "kernel": "another", "locks_shared": True}
    (project / lock.LOCK).write_text(json.dumps(theirs))
    with pytest.raises(InputError, match=r"on node7.*Only if it has ended"), lock.hold(project):
        pass
    assert json.loads((project / lock.LOCK).read_text()) == theirs

    mounts = f"/dev/sda / ext4 rw 0 0\nfiler:/home {project.parent} nfs4 rw,local_lock=none 0 0"
    monkeypatch.setattr(lock, "_system_file", lambda path: mounts if "mounts" in path else "ours")
    with lock.hold(project):
        assert "node7" not in (project / lock.LOCK).read_text()


def test_a_job_of_a_run_that_has_ended_does_not_start(project, monkeypatch):
    with lock.hold(project):
        earlier = os.environ[lock.RUN_VARIABLE]
    with lock.hold(project):
        monkeypatch.setitem(os.environ, lock.RUN_VARIABLE, earlier)
        with pytest.raises(InputError, match="has ended"), lock.assist(project):
            pass


def test_bad_input_keeps_the_results_and_names_its_scenario(built):
    before = contents(built / "results")
    (built / "raw/main/other.csv").write_text("area,age,asfr\nA,15-49,0.05\nB,15-49,0.06\n")
    edit(built / "config/studies/main.yaml", "scale: 0.8", "rates: raw/main/other.csv")
    assert "in scenario low: " in cohortflow("run", cwd=built, fails=True).stderr

    edit(built / "config/studies/main.yaml", "rates: raw/main/other.csv", "scale: 0.8")
    build(built)
    edit(built / "raw/main/fertility.csv", "0.12", "many")
    said = snakemake(built, "--cores", 1, fails=True)
    assert "error: raw/main/fertility.csv, line 4" in said
    assert "Traceback" not in said and 'File "' not in said
    assert contents(built / "results") == before

"""A run keeps to its threads and its folder, and leaves the project usable by its group."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from cohortflow.pipeline.workers import ONE_THREAD
from support import cohortflow, contents, snakemake, tiny

GROUP = 61000


def test_a_run_writes_only_in_the_project_and_logs_itself(tmp_path):
    root, home, scratch = tiny(tmp_path / "town"), tmp_path / "home", tmp_path / "scratch"
    home.mkdir()
    scratch.mkdir()
    plain = {key: value for key, value in os.environ.items() if not key.startswith(("XDG", "MPL"))}
    environment = plain | {"HOME": str(home), "TMPDIR": str(scratch)}
    progress = cohortflow("run", cwd=root, env=environment).stdout
    snakemake(root, "--cores", 1, "--forcerun", "draw_dag", env=environment)
    assert not [*home.iterdir(), *scratch.iterdir()]
    assert "] main: project baseline" in progress
    (log,) = root.glob("logs/run-*.log")
    for words in ("Started by", "main: project baseline took", "Succeeded at"):
        assert words in log.read_text()


def test_the_libraries_keep_to_one_thread():
    script = """
import os, time, numpy, pyarrow, scipy.linalg
square = numpy.ones((1200, 1200))
clock, cpu = time.perf_counter(), time.process_time()
square @ square, scipy.linalg.blas.dgemm(1, square, square)
busy = (time.process_time() - cpu) / (time.perf_counter() - clock)
print(pyarrow.cpu_count(), pyarrow.io_thread_count(), busy < 1.1)
"""
    environment = os.environ | ONE_THREAD
    said = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert said.split() == ["1", "1", "True"]


def test_a_colleague_with_no_home_can_rerun_verify_save_and_diff():
    def user(number):
        identity = {"user": number, "group": number, "extra_groups": [GROUP], "umask": 0o077}
        return identity | {"env": os.environ | {"HOME": "/nonexistent"}, "cwd": "/"}

    try:
        subprocess.run([sys.executable, "-c", "import cohortflow"], check=True, **user(61001))
    except (PermissionError, subprocess.CalledProcessError):
        pytest.skip("needs root, and an environment that other users can read")
    # pytest's own folders are closed to other users.
    folder = Path(tempfile.mkdtemp())
    try:
        folder.chmod(0o755)
        root = tiny(folder / "town", report=False)
        for path in (root, *root.rglob("*")):
            os.chown(path, 61001, GROUP)
            path.chmod(0o770 if path.is_dir() else 0o660)
        cohortflow("run", "--dir", root, **user(61001))
        cohortflow("save", "first", "--dir", root, **user(61001))
        first = contents(root / "results")
        cohortflow("run", "--set", "mortality.scale=1.2", "--dir", root, **user(61002))
        for command in (["verify"], ["save", "second"], ["diff", "first"]):
            cohortflow(*command, "--dir", root, **user(61002))
        cohortflow("run", "--dir", root, **user(61001))
        assert contents(root / "results") == first
    finally:
        shutil.rmtree(folder)

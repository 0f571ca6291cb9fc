"""A process that keeps the libraries loaded and forks once for each job.

Starting Python with pandas takes longer than most jobs do. A fork starts at once, yet gives the
job a process of its own, whose memory can be measured. Jobs arrive as lines of JSON on standard
input, and each is answered by one line. The worker ends with its input.
"""

import importlib
import json
import os
import signal
import sys
import tempfile
import traceback
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from cohortflow.errors import InputError, Problem
from cohortflow.pipeline import lock
from cohortflow.pipeline.execution import execute
from cohortflow.pipeline.outcome import Outcome

# Libraries that jobs import only when they need them, which forks would each load again.
_LOADED_LATE = {"cohortflow.rates.splitting": "scipy.interpolate"}


def _attempt(root: Path, job: dict[str, Any]) -> Outcome:
    def failed(*problems: Problem, bad_input: bool = False) -> Outcome:
        return Outcome(job["study"], job["id"], list(problems), bad_input)

    try:
        with (root / job["log"]).open("wb") as log:
            os.dup2(log.fileno(), 1)
            os.dup2(log.fileno(), 2)
        receipt = execute(root, job)
    except InputError as error:
        with suppress(OSError):
            print(error, flush=True)
        return failed(*error.problems, bad_input=True)
    except Exception as error:
        with suppress(OSError):
            traceback.print_exc()
        return failed(_diagnose(error, job))
    return Outcome(job["study"], job["id"], seconds=receipt["seconds"], peak_mb=receipt["peak_mb"])


def _diagnose(error: BaseException, job: dict[str, Any]) -> Problem:
    """Libraries wrap the system's errors in their own, so look through to the first cause."""
    cause: BaseException | None = error
    while cause:
        if isinstance(cause, MemoryError):
            return Problem(f"{job['id']} ran out of memory", "Free some, or use fewer cores.")
        if isinstance(cause, OSError):
            reason = os.strerror(cause.errno) if cause.errno else str(cause)
            remedy = "Check the folder's permissions and free space, and run again."
            return Problem(reason, remedy, file=str(cause.filename or job["outputs"][0]))
        cause = cause.__cause__ or cause.__context__
    fault = f"{job['id']} met a fault in cohortflow ({type(error).__name__}: {error})"
    return Problem(fault, "Please report it with the job's log.", file=job["log"])


def _in_fork(root: Path, job: dict[str, Any]) -> str:
    reading, writing = os.pipe()
    # A fork ends without cleaning up, so its temporary files go with this folder.
    with tempfile.TemporaryDirectory(prefix="cohortflow-") as scratch:
        child = os.fork()
        if child == 0:
            try:
                tempfile.tempdir = scratch
                with os.fdopen(writing, "w") as pipe:
                    pipe.write(json.dumps(asdict(_attempt(root, job)), default=int))
                sys.stdout.flush()
            finally:
                os._exit(0)
        os.close(writing)
        with os.fdopen(reading) as pipe:
            answer = pipe.read()
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    killed = Problem(
        f"{job['id']} was stopped (status {status})",
        "Check that there is enough memory and disk space, and run again.",
    )
    return answer or json.dumps(asdict(Outcome(job["study"], job["id"], [killed])))


def _preload(job: dict[str, Any]) -> None:
    """Do once what every fork would repeat. A job's module may have a `prepare` for its share."""
    # The job meets any fault again, and reports it with its log.
    with suppress(Exception):
        module = importlib.import_module(f"cohortflow.jobs.{job['rule']}")
        if hasattr(module, "prepare"):
            module.prepare(job["settings"])
        for user, library in _LOADED_LATE.items():
            if user in sys.modules:
                importlib.import_module(library)


def main() -> None:
    root = Path.cwd()
    # Ctrl-C, or the death of Snakemake, ends a worker at once and without a traceback.
    for number in (signal.SIGINT, signal.SIGPIPE):
        signal.signal(number, signal.SIG_DFL)
    with suppress(InputError), lock.assist(root):
        for line in sys.stdin:
            job = json.loads(line)
            _preload(job)
            print(_in_fork(root, job), flush=True)


if __name__ == "__main__":
    main()

"""Runs Snakemake on a plan, keeping its output in the run log and passing on each job's outcome."""

import os
import re
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from cohortflow.blame import problems_of
from cohortflow.errors import InputError, Problem
from cohortflow.pipeline.lock import who_runs
from cohortflow.pipeline.outcome import Outcome
from cohortflow.pipeline.plan import Plan
from cohortflow.pipeline.profiles import find_profile
from cohortflow.pipeline.run_log import RunLog
from cohortflow.pipeline.sweep import remove_scraps
from cohortflow.resources import SHIPPED

_SUBMITTED = re.compile(r"submitted with SLURM jobid (\S+) \(log: (.*)\)\.$")
_STOPPING = "Terminating processes on user request"
# How long another host's files may take to show here.
_LATENCY_SECONDS = 60


class Launch:
    """One run of Snakemake. `tell` is given a line of progress as each job ends."""

    def __init__(self, plan: Plan, log: RunLog, tell: Callable[[str], None]) -> None:
        self._plan, self._log, self._tell = plan, log, tell
        self._jobs = {(job.study, job.id): job for job in plan.jobs}
        self._total = len(plan.stale_jobs())
        self._done: set[tuple[str, str]] = set()
        self._failed: dict[tuple[str, str], Outcome] = {}
        # The log of each Slurm job, and how much of it has been read.
        self._remote_logs: dict[Path, int] = {}
        self._stop: threading.Timer | None = None
        self._is_interrupted = False

    def run(self, cores: int | None, profile: Path | None) -> None:
        """Build what the plan asks for, or raise the problems that stopped it."""
        with (
            self._noting_signals(),
            subprocess.Popen(
                self._command(cores, profile),
                cwd=self._plan.root,
                # Snakemake needs a user's name, and a container's user may have none.
                env={"LOGNAME": who_runs()["user"]} | dict(os.environ),
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
            ) as self._snakemake,
        ):
            self._listen()
        self._read_remote_logs()
        latency = _LATENCY_SECONDS if self._remote_logs else 0
        if self._snakemake.returncode or not self._plan.await_done(self._plan.jobs, latency):
            for study in self._plan.studies:
                remove_scraps(self._plan.root, study)
            raise InputError(*self._problems())

    def _command(self, cores: int | None, profile: Path | None) -> list[str]:
        root = self._plan.root
        own = root / "Snakefile"
        return [
            *(sys.executable, "-P", "-m", "snakemake"),
            *("--snakefile", str(own if own.is_file() else SHIPPED / "Snakefile")),
            *("--workflow-profile", str(find_profile(root, "default"))),
            *(("--profile", str(profile)) if profile else ()),
            *(("--cores", str(cores)) if cores else ()),
            *("--keep-going", "--nocolor"),
            *("--config", f"request={self._plan.request.encode()}"),
        ]

    def _listen(self) -> None:
        try:
            for line in self._snakemake.stdout or ():
                self._hear(line)
                self._read_remote_logs()
        except BaseException:
            # Snakemake hangs if nobody reads its output, as after `cohortflow run | head`.
            self._stop_snakemake()
            for _ in self._snakemake.stdout or ():
                pass
            raise
        finally:
            if self._stop:
                self._stop.cancel()

    def _hear(self, line: str) -> None:
        outcome = Outcome.in_line(line)
        if outcome is None:
            self._log.write(line)
            if submitted := _SUBMITTED.search(line):
                self._remote_logs[self._plan.root / submitted[2]] = 0
                self._tell(f"Submitted Slurm job {submitted[1]}")
            elif _STOPPING in line and self._stop:
                self._stop.cancel()
        elif (key := (outcome.study, outcome.job)) not in self._jobs:
            # The settings were edited, and Snakemake has planned other jobs than we did.
            self._log.write(line)
        elif outcome.problems:
            self._failed[key] = outcome
            if outcome.bad_input and self._remote_logs:
                # The profile's retries would only queue it again.
                self._stop_snakemake()
        else:
            self._failed.pop(key, None)
            self._done.add(key)
            title = self._jobs[key].title
            self._log.write(f"{title} took {outcome.seconds} s and {outcome.peak_mb} MB\n")
            self._tell(f"[{len(self._done)}/{max(self._total, len(self._done))}] {title}")

    def _read_remote_logs(self) -> None:
        for path, known in list(self._remote_logs.items()):
            if path.is_file() and path.stat().st_size > known:
                news = path.read_bytes()[known:].rpartition(b"\n")
                self._remote_logs[path] += len(news[0] + news[1])
                for line in news[0].decode(errors="replace").splitlines():
                    self._hear(line + "\n")

    def _stop_snakemake(self) -> None:
        """Ctrl-C reaches Snakemake by itself, and a second one would cut its cleaning short."""
        if self._stop is None:
            self._stop = threading.Timer(1, lambda: self._snakemake.send_signal(signal.SIGINT))
            self._stop.start()

    @contextmanager
    def _noting_signals(self) -> Iterator[None]:
        def note(*_: object) -> None:
            self._is_interrupted = True
            self._stop_snakemake()

        under_nohup = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
        numbers = [signal.SIGINT, signal.SIGTERM] + [signal.SIGHUP] * (not under_nohup)
        handlers = {number: signal.signal(number, note) for number in numbers}
        try:
            yield
        finally:
            for number, handler in handlers.items():
                signal.signal(number, handler)

    def _problems(self) -> list[Problem]:
        if self._is_interrupted:
            return [Problem("the run was interrupted", "Run again to go on from here.")]
        problems = []
        for name in dict.fromkeys(job.study for job in self._plan.jobs):
            found = [
                (job.name, problem)
                for key, job in self._jobs.items()
                if job.study == name and key in self._failed
                for problem in self._failed[key].problems
            ]
            study = self._plan.studies.get(name)
            problems += problems_of(found, study.study.scenarios if study else ())
        return problems or [self._log.why_it_stopped()]

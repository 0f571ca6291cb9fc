"""One job of the plan, and the fingerprint of everything that its outputs depend on."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from cohortflow import checksums, receipts
from cohortflow.pipeline.code import code_of, purpose_of

_OF_A_NEED = ("rule", "study", "name", "id", "fingerprint", "outputs")


@dataclass(frozen=True, eq=False)
class Job:
    """`cohortflow.jobs.<rule>.run` does the work. Paths are from the project folder."""

    rule: str
    study: str
    # The scenario, input or result that tells this job from the rule's others.
    name: str
    outputs: Sequence[str]
    # The only settings that the job is given, as plain data.
    settings: dict[str, Any] = field(default_factory=dict)
    # The raw files that it reads, with their checksums.
    files: dict[str, str] = field(default_factory=dict)
    needs: Sequence["Job"] = ()
    # Jobs that must succeed first, but whose outputs it does not read.
    after: Sequence["Job"] = ()

    @property
    def id(self) -> str:
        return f"{self.rule}.{self.name}" if self.name else self.rule

    @property
    def title(self) -> str:
        return f"{self.study + ': ' if self.study else ''}{self.rule} {self.name}".rstrip()

    @property
    def module(self) -> str:
        return f"cohortflow.jobs.{self.rule}"

    @cached_property
    def fingerprint(self) -> str:
        """Changes when, and only when, settings, files, code or an earlier job's fingerprint do."""
        earlier = [(job.id, job.fingerprint) for job in self.needs]
        return checksums.of_data(
            [self.id, self.outputs, self.settings, self.files, _code_checksum(self.module), earlier]
        )

    def is_done(self, root: Path) -> bool:
        """Return whether the job's own outputs are, at this moment, the planned ones."""
        return receipts.is_current(root, receipts.read(root, self.study, self.id), self.fingerprint)

    def as_data(self) -> dict[str, Any]:
        """Return what a worker is told, which is also the start of the job's receipt."""
        code, libraries = code_of(self.module)
        return {
            "rule": self.rule,
            "study": self.study,
            "name": self.name,
            "id": self.id,
            "fingerprint": self.fingerprint,
            "settings": self.settings,
            "files": self.files,
            "needs": [{key: getattr(job, key) for key in _OF_A_NEED} for job in self.needs],
            "does": purpose_of(self.module),
            "code": code,
            "libraries": libraries,
            "outputs": self.outputs,
        }


@cache
def _code_checksum(module: str) -> str:
    return checksums.of_data(code_of(module))


def file_checksums(root: Path, files: Sequence[str]) -> dict[str, str]:
    """Return each file's checksum, or "" where it cannot be read: its job will say why."""
    found = {}
    for file in files:
        try:
            found[file] = checksums.of_file(root / file) if (root / file).is_file() else ""
        except OSError:
            found[file] = ""
    return found


def ancestry(jobs: Sequence[Job]) -> list[Job]:
    """Return some jobs and all that come before them, each after what it waits for."""
    ordered: dict[Job, None] = {}

    def visit(job: Job) -> None:
        if job not in ordered:
            for earlier in (*job.needs, *job.after):
                visit(earlier)
            ordered[job] = None

    for job in jobs:
        visit(job)
    return list(ordered)

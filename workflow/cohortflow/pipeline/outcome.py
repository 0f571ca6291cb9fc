"""How a job went, and the line by which it tells `cohortflow run`, from any host."""

import json
from dataclasses import asdict, dataclass, field

from cohortflow.errors import Problem

_MARK = "cohortflow-outcome "


@dataclass(frozen=True)
class Outcome:
    study: str
    job: str
    problems: list[Problem] = field(default_factory=list)
    # Such a failure would only recur if the job were tried again.
    bad_input: bool = False
    seconds: float = 0.0
    peak_mb: int = 0

    @classmethod
    def from_json(cls, text: str) -> "Outcome":
        data = json.loads(text)
        return cls(**data | {"problems": [Problem(**problem) for problem in data["problems"]]})

    @classmethod
    def in_line(cls, line: str) -> "Outcome | None":
        try:
            return cls.from_json(line.removeprefix(_MARK)) if line.startswith(_MARK) else None
        except ValueError:
            # Cut short by a kill. The receipts show that the job is not done.
            return None

    def line(self) -> str:
        return f"\n{_MARK}{json.dumps(asdict(self))}\n"

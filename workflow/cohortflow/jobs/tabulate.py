"""Work out every cell of a report's tables and figures."""

from dataclasses import replace

import pandas as pd

from cohortflow.errors import InputError
from cohortflow.indicators.cells import Cell
from cohortflow.indicators.reprints import History, cells_of
from cohortflow.jobs.answers import lookup
from cohortflow.jobs.task import Task
from cohortflow.render.interval_exhibits import with_intervals
from cohortflow.render.tabulate import tabulate
from cohortflow.settings.document import Document
from cohortflow.settings.report import Report


class TracedHistory(History):
    """Remembers which files have answered, for each table's provenance."""

    def __init__(self, table: pd.DataFrame) -> None:
        super().__init__(table)
        self._files: dict[frozenset[tuple[str, str]], str] = {}
        for cell, file in zip(cells_of(table), table["source_file"], strict=True):
            self._files.setdefault(frozenset(cell.items()), file)
        self._used: set[str] = set()

    def get(self, cell: Cell) -> float | None:
        number = super().get(cell)
        if number is not None:
            common = frozenset(item for item in cell.items() if item[0] != "scenario")
            self._used.add(self._files.get(frozenset(cell.items())) or self._files[common])
        return number

    def take_used(self) -> list[str]:
        used, self._used = sorted(self._used), set()
        return used


def run(task: Task) -> None:
    answers = lookup(task, history_in_base_year=True)
    listed, paths = task.settings["report"], task.settings["paths"]
    report = Report.model_validate(with_intervals(listed, paths, answers.frame, answers))
    answers.history = traced = TracedHistory(pd.read_parquet(task.input("ingest_cells", "history")))
    file = f"config/reports/{task.study}.yaml"
    try:
        tabulate(report, answers, task.outputs[0], file, traced.take_used)
    except InputError as error:
        lines = _lines(Document.load(task.root, file), report)
        raise InputError(*(replace(p, line=lines.get(p.key)) for p in error.problems)) from None


def _lines(listed: Document, report: Report) -> dict[str, int | None]:
    """Return where each part of the list starts. A job's settings leave lines out, as they move."""
    lines = {key: listed.lines.get((key,)) for key in ("title", "summary")}
    for series, exhibits in (("table", report.tables), ("figure", report.figures)):
        for at, exhibit in enumerate(exhibits):
            lines[f"{series} {exhibit.number}"] = listed.lines.get((f"{series}s", str(at)))
    return lines

"""Ask the run, once, for all that a report shows. The writers read only what this leaves."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from cohortflow.errors import InputError, Problem
from cohortflow.indicators.cells import Lookup
from cohortflow.render.cell_file import write_cell_file
from cohortflow.render.content import Content
from cohortflow.render.exhibits import Builder, Series
from cohortflow.render.placeholders import Filler
from cohortflow.render.pyramid import pyramid_of
from cohortflow.render.wording import clean
from cohortflow.settings.report import Figure, Report, Table


def tabulate(
    report: Report,
    lookup: Lookup,
    out_dir: Path,
    file: str = "",
    history_used: Callable[[], list[str]] = list,
) -> Content:
    """Write the report's content and each exhibit's Parquet file to `out_dir`.

    Raises one InputError with every problem of the list, whose path `file` gives.
    `history_used` names the files of history that have answered since it was last called.
    """
    problems: list[Problem] = []

    @contextmanager
    def gathering(place: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            problems.extend(replace(p, file=file, line=None, key=place) for p in error.problems)

    filler = Filler(
        lookup, [table.number for table in report.tables], [f.number for f in report.figures]
    )
    content = Content("", "", clean(report.publisher), report.paper, [], [], [], None)
    with gathering("title"):
        content.title, content.subtitle = filler.text(report.title), filler.text(report.subtitle)
    for paragraph in report.summary:
        with gathering("summary"):
            content.summary.append(filler.phrases(paragraph))

    builder = Builder(filler, report.labels)
    listed: list[tuple[Series, Table | Figure]] = [("table", table) for table in report.tables]
    listed += [("figure", figure) for figure in report.figures]
    built = []
    for series, item in listed:
        with gathering(f"{series} {item.number}"):
            history_used()
            exhibit, cells = builder.build(series, item)
            if "history" in exhibit.asked.origins:
                exhibit.asked.history = history_used()
            built.append((exhibit, cells))
    if problems:
        raise InputError(*problems)

    content.pyramid = pyramid_of(lookup, report.labels)
    out_dir.mkdir(parents=True, exist_ok=True)
    for exhibit, cells in built:
        (content.tables if exhibit.series == "table" else content.figures).append(exhibit)
        write_cell_file(cells, exhibit, out_dir)
    content.save(out_dir)
    return content

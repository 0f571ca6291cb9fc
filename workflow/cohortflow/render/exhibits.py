"""Turn each table and figure of the report's list into its content and its cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import pyarrow as pa

from cohortflow.axes import SEXES
from cohortflow.render.alt_text import describe_chart, describe_flow
from cohortflow.render.cell_file import cell_table, word_table
from cohortflow.render.chart_limits import readable
from cohortflow.render.content import Asked, Exhibit, Flow, Plot
from cohortflow.render.grid import NO_NUMBER, Answered, answer_parts
from cohortflow.render.placeholders import Filler
from cohortflow.render.unit_notes import Units, shared_unit, usual_unit, with_units
from cohortflow.render.wording import clean, key_names, sentence, unit_phrase
from cohortflow.settings import report
from cohortflow.settings.report_axis import Entry, Labels

Series = Literal["table", "figure"]
_REPRINTED = {
    ("history",): "history or outside data",
    ("input",): "inputs",
    ("history", "input"): "inputs, history or outside data",
}


@dataclass(frozen=True)
class Builder:
    """Builds the exhibits of one report."""

    filler: Filler
    labels: Labels

    def build(
        self, series: Series, listed: report.Table | report.Figure
    ) -> tuple[Exhibit, pa.Table]:
        fill = self.filler.text
        notes = [*listed.notes, *([f"Source: {listed.source}"] if listed.source else [])]
        exhibit = Exhibit(
            series,
            listed.number,
            fill(listed.title),
            fill(listed.subtitle or ""),
            [fill(note) for note in notes],
        )
        if isinstance(listed, report.Diagram):
            return exhibit, self._diagram(exhibit, listed)
        if isinstance(listed, report.Chart):
            return exhibit, self._chart(exhibit, listed)
        if listed.text:
            exhibit.words = [[fill(text) for text in line] for line in listed.text]
            return exhibit, word_table(exhibit.words)
        return exhibit, self._table(exhibit, listed)

    def _table(self, exhibit: Exhibit, table: report.Table) -> pa.Table:
        axes = (table.parts, table.rows, table.columns)
        parts = answer_parts(table, axes, self.filler.lookup, self.labels)
        if table.drop_empty:
            parts = [kept for part in parts if (kept := part.without_empty()).rows]
        units = self._units(parts)
        cells = cell_table(parts, units)
        if table.subtitle is None:
            shared = shared_unit((answer for part in parts for answer in part), units)
            exhibit.subtitle = sentence(shared or "")
            if shared is None:
                usual = usual_unit(parts, units)
                exhibit.subtitle = sentence(f"{usual}, unless stated") if usual else ""
                parts = [with_units(part, units, usual) for part in parts]
        exhibit.grids = [part.grid(table.stub) for part in parts]
        exhibit.asked = _asked(parts)
        exhibit.italics, exhibit.legend = _legend(exhibit.asked.origins)
        return cells

    def _chart(self, exhibit: Exhibit, chart: report.Chart) -> pa.Table:
        series = chart.series
        if chart.kind == "pyramid":
            series = _under_each(series, Entry(keys=[("sex", list(SEXES))]))
        elif chart.kind == "fan":
            series = [Entry(keys=[("quantile", "all")])]
        parts = answer_parts(
            chart, (chart.panels, chart.x, series), self.filler.lookup, self.labels
        )
        units = self._units(parts)
        exhibit.asked = _asked(parts)
        unit = shared_unit((answer for part in parts for answer in part), units)
        if unit is None:
            parts = [with_units(part, units) for part in parts]
        if unit == "" and len(exhibit.asked.measures) == 1:
            unit = self.filler.lookup.describe(exhibit.asked.measures[0])[0]
        exhibit.grids = [part.grid() for part in parts]
        x_key = exhibit.grids[0].rows[-1].key
        x_name = "" if x_key in ("", "measure", "file") else key_names([x_key])
        exhibit.plot = Plot(
            chart.kind,
            x_name if chart.x_label is None else clean(chart.x_label),
            sentence(unit or "") if chart.y_label is None else clean(chart.y_label),
            chart.y_range,
            chart.log,
            chart.stacked,
            chart.horizontal,
            chart.same_scale,
            chart.history_ends,
        )
        exhibit.grids, left_out = readable(exhibit.plot, exhibit.grids)
        exhibit.notes += left_out
        exhibit.alt = self.filler.text(chart.alt) or describe_chart(exhibit.plot, exhibit.grids)
        return cell_table(parts, units)

    def _diagram(self, exhibit: Exhibit, diagram: report.Diagram) -> pa.Table:
        fill = self.filler.text
        boxes = {
            name: box.model_copy(update={"text": fill(box.text)})
            for name, box in diagram.boxes.items()
        }
        arrows = [[start, end, fill("".join(label))] for start, end, *label in diagram.arrows]
        exhibit.flow = Flow(boxes, arrows)
        exhibit.alt = fill(diagram.alt) or describe_flow(exhibit.flow)
        joined = {name for arrow in arrows for name in arrow[:2]}
        lines = [[boxes[start].text, boxes[end].text, label] for start, end, label in arrows]
        lines += [[box.text, "", ""] for name, box in boxes.items() if name not in joined]
        return word_table([["from", "to", "label"], *lines])

    def _units(self, parts: Sequence[Answered]) -> Units:
        pairs = {(answer.keys["measure"], answer.unit) for part in parts for answer in part}
        describe = self.filler.lookup.describe
        return {(measure, unit): unit_phrase(describe(measure)[1], unit) for measure, unit in pairs}


def _under_each(axis: Sequence[Entry], inner: Entry) -> list[Entry]:
    nested = [entry.model_copy(update={"each": _under_each(entry.each, inner)}) for entry in axis]
    return nested or [inner]


def _asked(parts: Sequence[Answered]) -> Asked:
    answers = [answer for part in parts for answer in part]

    def labels(key: str) -> list[str]:
        return list(dict.fromkeys(a.keys[key] for a in answers if key in a.keys))

    origins = sorted({answer.origin for answer in answers})
    return Asked(labels("measure"), labels("scenario"), labels("file"), origins)


def _legend(origins: Sequence[str]) -> tuple[bool, str]:
    """Return whether reprinted cells need italics, and the words that explain the marks."""
    reprinted = _REPRINTED.get(tuple(o for o in origins if o in ("history", "input")))
    italics = bool(reprinted) and "computed" in origins
    marks = []
    if italics:
        marks.append(f"Figures in italics are reprinted {reprinted}; the others are computed.")
    elif reprinted:
        marks.append(f"All figures are reprinted {reprinted}.")
    if "missing" in origins:
        marks.append(f"A dash ({NO_NUMBER}) means not available or not applicable.")
    return italics, " ".join(marks)

"""Spell out an axis of the report's list into its single rows, columns or parts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from cohortflow.errors import InputError, refuse
from cohortflow.indicators.cells import Lookup
from cohortflow.render import ranges
from cohortflow.render.wording import TOTAL, chosen_wording, clean, default_wording
from cohortflow.settings.report_axis import Entry, Labels

MOST_LEAVES = 50_000


@dataclass(frozen=True)
class Leaf:
    """One row, column or part, with all that it inherits from the entries above it."""

    keys: Mapping[str, str] = field(default_factory=dict)
    path: tuple[str, ...] = ()
    # The keys whose labels the path shows, outermost first.
    named: tuple[str, ...] = ()
    labels: tuple[Labels, ...] = ()
    unit: str | None = None
    decimals: int | None = None
    style: str | None = None
    priority: bool = False
    blank: bool = False
    rows: Sequence[Entry] = ()
    columns: Sequence[Entry] = ()
    stub: str | None = None


def first_given(*options: int | None) -> int | None:
    return next((option for option in options if option is not None), None)


def mentioned(key: str, entries: Sequence[Entry]) -> Iterator[str]:
    """Yield the labels that some entries, at any depth, write for a key."""
    for entry in entries:
        written = dict(entry.keys).get(key, [])
        yield from [written] if isinstance(written, str) else written
        yield from mentioned(key, [*entry.each, *entry.rows, *entry.columns])


@dataclass(frozen=True)
class Speller:
    """Spells out the axes of one table, given the keys and wording that hold around them."""

    lookup: Lookup
    around: Mapping[str, str]
    labels: tuple[Labels, ...] = ()
    # All of the table's entries: `year: all` may be in the rows and the measures in the columns.
    entries: Sequence[Entry] = ()

    def leaves(self, axis: Sequence[Entry], parent: Leaf | None = None) -> list[Leaf]:
        parent = parent or Leaf(labels=self.labels)
        return [leaf for entry in axis for leaf in self._entry(entry, parent)] or [parent]

    def labels_of(self, key: str, written: str, keys: Mapping[str, str]) -> list[str]:
        return ranges.expand(key, written, partial(self._levels, key, {**self.around, **keys}))

    def _entry(self, entry: Entry, parent: Leaf) -> list[Leaf]:
        leaves = [self._head(entry, parent)]
        for key, written in entry.keys:
            if ranges.is_several(written):
                items = [written] if isinstance(written, str) else written
                leaves = [
                    self._child(leaf, key, label)
                    for leaf in leaves
                    for item in items
                    for label in self.labels_of(key, item, leaf.keys)
                ]
                if len(leaves) > MOST_LEAVES:
                    raise refuse(f"an axis has over {MOST_LEAVES:,} labels", "Ask for fewer.")
        return [child for leaf in leaves for child in self.leaves(entry.each, leaf)]

    def _head(self, entry: Entry, parent: Leaf) -> Leaf:
        """Apply an entry's options and its keys with one label, which share a heading."""
        labels = (entry.labels, *parent.labels)
        single = {k: w for k, w in entry.keys if isinstance(w, str) and not ranges.is_several(w)}
        for key, written in single.items():
            [single[key]] = self.labels_of(key, written, {**parent.keys, **single})
        heading = entry.label
        if heading is None:
            shown = [key for key in single if single[key] != TOTAL] or list(single)[:1]
            heading = ", ".join(self._word(key, single[key], labels) for key in shown)
        is_total = bool(single) and set(single.values()) == {TOTAL}
        is_leaf = not entry.each and len(single) == len(entry.keys)
        return Leaf(
            keys={**parent.keys, **single},
            path=(*parent.path, clean(heading)) if heading else parent.path,
            named=(*parent.named, *(single if entry.label is None or is_leaf else ())),
            labels=labels,
            unit=entry.unit or parent.unit,
            decimals=first_given(entry.decimals, parent.decimals),
            style=entry.style or parent.style or ("total" if is_total and is_leaf else None),
            priority=entry.priority or parent.priority,
            blank=entry.blank or parent.blank,
            rows=entry.rows or parent.rows,
            columns=entry.columns or parent.columns,
            stub=parent.stub if entry.stub is None else entry.stub,
        )

    def _child(self, leaf: Leaf, key: str, label: str) -> Leaf:
        return replace(
            leaf,
            keys={**leaf.keys, key: label},
            path=(*leaf.path, self._word(key, label, leaf.labels)),
            named=(*leaf.named, key),
        )

    def _word(self, key: str, label: str, labels: Sequence[Labels]) -> str:
        word = chosen_wording(key, label, labels)
        if word is None:
            is_measure = key == "measure"
            word = self.lookup.describe(label)[0] if is_measure else default_wording(key, label)
        return clean(word)

    def _levels(self, key: str, keys: Mapping[str, str]) -> list[str]:
        def candidates(name: str) -> list[str]:
            return [keys[name]] if name in keys else list(mentioned(name, self.entries))

        measures = candidates("measure")
        if "input" in measures:
            measures = [m for m in measures if m != "input"]
            measures += [f"input:{file}" for file in candidates("file")]
        found: list[list[str]] = []
        errors = []
        for measure in dict.fromkeys(measures):
            try:
                found.append(self.lookup.levels(measure, key))
            except InputError as error:
                errors.append(error)
        labels = list(dict.fromkeys(label for levels in found for label in levels))
        if not labels:
            raise (
                errors[0]
                if errors
                else refuse(
                    f"no measure here has labels for '{key}'", "Name a measure, or list the labels."
                )
            )
        if len(found) > 1 and all(ranges.start_of(label) is not None for label in labels):
            labels.sort(key=lambda label: ranges.start_of(label) or 0)
        return labels

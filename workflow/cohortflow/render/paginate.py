"""Lay a table out in sheets, each of which fits a page. Lengths are in points, or marked as ems.

The layout is plain data for templates/exhibit.typ, so a user's text is never read as markup.
Breaking rows here, and not in Typst, lets a group's heading be repeated after a break.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, groupby, islice, repeat

from cohortflow.render.block import Block, Layout
from cohortflow.render.columns import Measured
from cohortflow.render.content import Exhibit
from cohortflow.render.headings import outline
from cohortflow.render.typeface import wrap
from cohortflow.render.word_table import word_layout

# The text area of each paper, upright and turned, within the margins of templates/report.typ.
_PAPERS = {"a4": ((495.0, 722.0), (740.0, 470.0)), "letter": ((510.0, 672.0), (690.0, 485.0))}
SIZES = (8.5, 8.0, 7.5)
TITLE_SIZE, NOTE_SIZE = 10.5, 7.5
NARROWEST = 320.0
FOLD_GAP = 16.0
ROWS_PER_FOLD = 36


@dataclass(frozen=True)
class Format:
    """How a table meets the page: its type size, and the area that it may fill."""

    size: float
    width: float
    height: float
    turned: bool = False
    rows_per_fold: int = ROWS_PER_FOLD

    def fold_ems(self, folds: int) -> float:
        return (self.width - FOLD_GAP * (folds - 1)) / folds / self.size


def text_width(paper: str) -> float:
    return _PAPERS[paper][0][0]


def caption(exhibit: Exhibit, width: float) -> Layout:
    """Return what stands above and below any table or figure."""
    return {
        "name": exhibit.name,
        "series": exhibit.series,
        "label": exhibit.label,
        "title": exhibit.title,
        "subtitle": exhibit.subtitle,
        "legend": exhibit.legend,
        "notes": exhibit.notes,
        "width": width,
        "turned": False,
    }


def lay_out(exhibit: Exhibit, paper: str, taken: float = 0) -> Layout:
    """Return a table's caption with its `words` or `sheets`, on pages that are partly `taken`."""
    if exhibit.words:
        width = text_width(paper)
        return caption(exhibit, width) | {"words": word_layout(exhibit.words, width)}
    parts = [Measured.of(grid) for grid in exhibit.grids]
    form = _format(parts, paper)
    room = max(form.height - taken - _caption_height(exhibit, form.width), form.height / 3)
    sheets = _sheets(parts, form, room / form.size, exhibit.italics)
    if len(sheets) in (2, 3):
        # One full page reads better than two half-empty ones.
        for size in (size for size in SIZES if size <= form.size):
            tight = replace(form, size=size, rows_per_fold=ROWS_PER_FOLD // 2)
            if len(fewer := _sheets(parts, tight, room / size, exhibit.italics)) < len(sheets):
                form, sheets = tight, fewer
                break
    return caption(exhibit, form.width) | {
        "turned": form.turned,
        "size": form.size,
        "sheets": sheets,
    }


def _sheets(
    parts: Sequence[Measured], form: Format, page: float, italics: bool
) -> list[list[Layout]]:
    """Return each sheet's bands of frames, for pages with `page` ems of room."""
    left = page
    sheets: list[list[Layout]] = [[]]
    for folds, alike in _folded(parts, form):
        blocks = [
            Block(part, run, _block_width(part, form, folds), italics)
            for part in alike
            for run in part.runs(form.fold_ems(folds))
        ]
        fresh = _bands(blocks, folds, page, page)
        bands = _bands(blocks, folds, left, page) if left < page else fresh
        # Go on from what stands above, unless that crams the page or breaks a part needlessly.
        crammed = max(map(_height, bands[0])) > left or (left < page / 4 and len(bands) > 1)
        if sheets[-1] and (crammed or len(bands) > len(fresh)):
            sheets.append([])
            bands, left = fresh, page
        for i, band in enumerate(bands):
            if i:
                sheets.append([])
                left = page
            frames = [[block.layout(rows) for block, rows in frame] for frame in band]
            sheets[-1].append({"folds": folds, "frames": frames})
            left -= max(map(_height, band))
    return sheets


def _format(parts: Sequence[Measured], paper: str) -> Format:
    (width, height), (turned_width, turned_height) = _PAPERS[paper]
    least = max(part.width for part in parts)
    for size in SIZES:
        if least * size <= width:
            whole = Format(size, width, height)
            roomy = max(part.roomy_width for part in parts) * size
            if roomy > 0.8 * width or any(folds > 1 for folds, _ in _folded(parts, whole)):
                return whole
            return Format(size, max(roomy, NARROWEST), height)
    for size in SIZES:
        if least * size <= turned_width:
            return Format(size, turned_width, turned_height, turned=True)
    return Format(SIZES[1], width, height)


def _folded(parts: Sequence[Measured], form: Format) -> Iterator[tuple[int, list[Measured]]]:
    """Yield runs of parts, each with the number of folds that its width allows and length needs."""

    def most_folds(part: Measured) -> int:
        return next((n for n in (4, 3, 2) if part.width + 1 <= form.fold_ems(n)), 1)

    for most, run in groupby(parts, most_folds):
        alike = list(run)
        rows = sum(len(outline(part.grid.rows)) for part in alike)
        yield min(most, math.ceil(rows / form.rows_per_fold)), alike


def _block_width(part: Measured, form: Format, folds: int) -> float:
    """A narrow part of a wide table is not stretched."""
    width = form.fold_ems(folds)
    is_narrow = folds == 1 and form.width > NARROWEST and part.roomy_width < 0.6 * width
    return max(part.roomy_width, width / 2) if is_narrow else width


def _caption_height(exhibit: Exhibit, width: float) -> float:
    def height(text: str, size: float) -> float:
        return len(wrap(text, width / size)) * size * 1.25 + 3 if text else 0

    title = height(f"{exhibit.label}. {exhibit.title} (continued)", TITLE_SIZE)
    notes = sum(height(note, NOTE_SIZE) for note in [exhibit.legend, *exhibit.notes])
    return title + height(exhibit.subtitle, SIZES[0]) + notes + 24


Frame = list[tuple[Block, range]]


def _frames(blocks: Sequence[Block], rooms: Iterator[float], page: float) -> list[Frame]:
    """Pour blocks into frames of the given heights. One that would fit a page is not broken."""
    frames: list[Frame] = [[]]
    left = next(rooms)
    for block in blocks:
        start, end = 0, len(block.rows)
        while start < end:
            stop = block.stop(start, left)
            if frames[-1] and stop < end and (left < page / 4 or block.stop(start, page) == end):
                frames.append([])
                left = next(rooms)
                continue
            stop = max(stop, start + 1)
            frames[-1].append((block, range(start, stop)))
            left = left - _height(frames[-1][-1:]) if stop == end else 0
            start = stop
    return frames


def _height(frame: Frame) -> float:
    return sum(
        b.head_height(rows.start) + sum(b.heights[rows.start : rows.stop]) for b, rows in frame
    )


def _bands(blocks: Sequence[Block], folds: int, first: float, page: float) -> list[list[Frame]]:
    """Return the frames that stand side by side on each page, with the last page's levelled."""

    def pour(full_pages: int, last: float) -> list[Frame]:
        pages = chain(islice(chain([first], repeat(page)), full_pages), repeat(last))
        rooms = (room for room in pages for _ in range(folds))
        return _frames(blocks, rooms, page if folds == 1 else last)

    frames = pour(1, page)
    if folds > 1:
        pages = math.ceil(len(frames) / folds)
        low, high = page / 6, page if pages > 1 else first
        while high - low > 0.5:
            middle = (low + high) / 2
            if len(trial := pour(pages - 1, middle)) <= pages * folds:
                frames, high = trial, middle
            else:
                low = middle
    return [frames[i : i + folds] for i in range(0, len(frames), folds)]

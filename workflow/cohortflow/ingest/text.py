"""Text files: their encoding, their delimiter, and their cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

import pandas as pd
import pyarrow as pa
from pyarrow import csv as arrow_csv

from cohortflow.ingest.headings import key_name
from cohortflow.ingest.log import Log
from cohortflow.ingest.table import TOP, header_row, header_score
from cohortflow.settings.limits import check_limit

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A comma comes last, because it also occurs inside numbers.
_DELIMITERS = ("\t", ";", "|", ",")
# Text in columns: parted by wide gaps, so that labels may hold spaces, or by any space.
_GAPS = (r"\s{2,}|\t", r"\s+")
_UNCLOSED = ("A quotation mark is never closed", "Close or remove it.")
ASSUMED_CODE_PAGE = "The text is not UTF-8, and was read as Windows-1252."


def decode(data: bytes, log: Log) -> str:
    """Return a file's text, with LF line ends."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:2000]
    if not marked and start.count(0) > len(start) / 4:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    encoding = log.source.encoding or marked
    try:
        try:
            text = data.decode(encoding or "utf-8")
        except UnicodeDecodeError:
            if encoding:
                raise
            text = data.decode("cp1252")
            log.note(ASSUMED_CODE_PAGE)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        remedy = f"Save it as UTF-8, or name its encoding with {log.option('encoding', 'cp1250')}."
        raise log.refusal(f"The text is not {encoding or 'UTF-8'}", remedy, line) from None
    if "\0" in text or text.startswith("%PDF"):
        raise log.refusal("The file is not a table", "Save it as CSV, xlsx, ods or Parquet.")
    if re.match(r"\s*(<[!?a-zA-Z]|[{\[]\s*[\"{\[])", text[:200].lstrip("\ufeff")):
        cause = "The file is a web page, XML or JSON, not a table"
        raise log.refusal(cause, "Download or save the table as CSV.")
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    return text.replace("\ufeff", "").rstrip("\x1a")


def split_text(text: str, log: Log) -> tuple[pd.DataFrame, str]:
    """Return the cells, indexed by line, and the delimiter."""
    check_limit("rows", text.count("\n") - 1, log.source.file)
    # Eurostat packs its keys into the first column: 'sex,age,geo\TIME_PERIOD'.
    if re.match(r"[\w,]+\\time\w*\s*\t", text, re.IGNORECASE):
        text = text.replace(",", "\t")
    try:
        delimiter, width = _find_delimiter(text[:200_000])
        check_limit("columns", width, log.source.file)
        cells = _split_regular(text, delimiter, width)
        if cells is None:
            cells = _split_ragged(text, delimiter, log)
    except csv.Error:
        raise log.refusal(*_UNCLOSED) from None
    # An open quotation swallows the rest of the file.
    if text.count('"') % 2 and any("\n" in cell for cell in cells.iloc[-1]):
        raise log.refusal(*_UNCLOSED, int(cells.index[-1]))
    return cells, delimiter


def _rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Yield each row with the line on which it starts."""
    lines = io.StringIO(text)
    if delimiter in _GAPS:
        for line, row in enumerate(lines, 1):
            cells = re.findall(rf'"[^"]*"|(?:(?!{delimiter}).)+', row.strip())
            yield line, [cell.strip('" ') for cell in cells if cell.strip()]
        return
    reader, line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    for cells in reader:
        yield line, [cell.strip() for cell in cells]
        line = reader.line_num + 1


def _find_delimiter(sample: str) -> tuple[str, int]:
    """Return the delimiter under which a header fits the rows below it, and the table's width."""
    fits = {}
    for delimiter in (*(mark for mark in _DELIMITERS if mark in sample), *_GAPS):
        rows = [row for _, row in islice(_rows(sample, delimiter), TOP + 40) if any(row)]
        at = header_row(rows) or 0
        header, below = rows[at] if rows else [], rows[at + 1 :]
        widths = Counter(len(row) for row in below if len(row) > 1)
        width, count = widths.most_common(1)[0] if widths else (max(len(header), 1), 0)
        is_mark = delimiter in _DELIMITERS
        splits = widths.total() >= len(below) / 2 and (is_mark or len(header) == width)
        fit = (splits, any(map(key_name, header)), header_score(header) > 0, is_mark, count)
        if all(fit[:4]):
            return delimiter, width
        fits[delimiter, width] = fit
    return max(fits, key=fits.__getitem__)


def _split_regular(text: str, delimiter: str, width: int) -> pd.DataFrame | None:
    """Split quickly if every line is a row of the same width, as in large files."""
    if delimiter in _GAPS or f'{delimiter} "' in text:
        return None
    names = [str(column) for column in range(width)]
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(text.encode()),
            arrow_csv.ReadOptions(column_names=names, use_threads=False),
            arrow_csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.large_string())),
        )
    except pa.ArrowInvalid:
        return None
    if len(table) != text.count("\n") + (not text.endswith("\n")):
        return None
    cells = pd.DataFrame({i: table[i].to_pandas().str.strip() for i in range(width)})
    return cells.set_axis(pd.RangeIndex(1, len(cells) + 1))


def _split_ragged(text: str, delimiter: str, log: Log) -> pd.DataFrame:
    rows, blocks = _rows(text, delimiter), []
    while block := dict(islice(rows, 100_000)):
        width = max(map(len, block.values()))
        check_limit("columns", width, log.source.file)
        padded = [row + [""] * (width - len(row)) for row in block.values()]
        blocks.append(pd.DataFrame(padded, index=list(block), dtype="str"))
    return pd.concat(blocks).fillna("")

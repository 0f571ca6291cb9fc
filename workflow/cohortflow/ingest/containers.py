"""Open a file by its content, whatever its name, as a grid of cells in text."""

import gzip
import io
import re
import zipfile
import zlib
from pathlib import Path

import pandas as pd
import pyarrow as pa
from pyarrow import parquet
from python_calamine import CalamineError, CalamineWorkbook

from cohortflow.errors import suggest
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.table import TOP, Table, find_table, header_row
from cohortflow.ingest.text import decode, split_text
from cohortflow.settings.limits import LIMITS, check_limit

_GZIP, _ZIP, _XLS, _PARQUET = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"PAR1"
_DAMAGED = (OSError, EOFError, zlib.error, zipfile.BadZipFile, CalamineError, pa.ArrowException)
# Stands for the delimiter of a file whose numbers are stored as numbers.
TYPED = "typed"


def read_bytes(root: Path, log: Log) -> bytes:
    """Return a file's content, unpacked if it is gzip."""
    path, file = root / log.source.file, log.source.file
    try:
        if not path.is_file():
            cause = "It is not a file" if path.exists() else "The file does not exist"
            others = sorted(other.name for other in path.parent.glob("*") if other.is_file())
            raise log.refusal(cause, suggest(path.name, others) or "Check its path.")
        check_limit("file_size", path.stat().st_size, file)
        data = path.read_bytes()
    except OSError as error:
        raise log.refusal(f"The file cannot be read: {error.strerror}", "Check its path.") from None
    if data.startswith(_GZIP):
        try:
            # Measure first: holding what a small file unpacks to could fill the memory.
            with gzip.open(io.BytesIO(data)) as stream:
                size = stream.seek(LIMITS["unpacked_size"].most + 1)
            check_limit("unpacked_size", size, file)
            data = gzip.decompress(data)
        except _DAMAGED:
            raise log.refusal("The gzip file is damaged", "Download it again.") from None
    return data


def open_table(root: Path, log: Log) -> Table:
    """Return the one table that a file holds."""
    data = read_bytes(root, log)
    try:
        if data.startswith(_PARQUET):
            return _parquet_table(data, log)
        if data.startswith((_ZIP, _XLS)):
            return find_table(_sheet_cells(data, log), "", log)
    except _DAMAGED as error:
        cause = f"The file is damaged, locked or not a table ({error})"
        raise log.refusal(cause, "Save it again, without a password.") from None
    text = decode(data, log)
    if not text.strip():
        raise log.refusal("The file is empty", "Save or download it again.")
    return find_table(*split_text(text, log), log)


def _parquet_table(data: bytes, log: Log) -> Table:
    file = parquet.ParquetFile(pa.BufferReader(data))
    groups = map(file.metadata.row_group, range(file.num_row_groups))
    check_limit("rows", file.metadata.num_rows, log.source.file)
    check_limit("columns", file.metadata.num_columns, log.source.file)
    check_limit("unpacked_size", sum(group.total_byte_size for group in groups), log.source.file)
    table = file.read([name for name in file.schema_arrow.names if not name.startswith("__index")])
    columns = (column.cast(pa.large_string()).fill_null("").to_pandas() for column in table.columns)
    body = pd.DataFrame({i: column.str.strip() for i, column in enumerate(columns)})
    return Table(table.column_names, body.set_axis(pd.RangeIndex(2, len(body) + 2)), [], 1, TYPED)


def _check_archive(data: bytes, log: Log) -> None:
    archive = zipfile.ZipFile(io.BytesIO(data))
    names = archive.namelist()
    if not any(name.startswith("xl/") or name == "content.xml" for name in names):
        raise log.refusal("The file is a zip archive", "Unpack it, and name the table inside.")
    check_limit("unpacked_size", sum(part.file_size for part in archive.filelist), log.source.file)
    for name in (name for name in names if name.startswith("xl/worksheets/")):
        # A sheet is loaded as a full rectangle, so one far cell can ask for gigabytes.
        sheet = archive.read(name)
        rows = max(map(int, re.findall(rb'row r="(\d{1,9})"', sheet)), default=0)
        filled = set(re.findall(rb'c r="([A-Z]{1,3})\d+"[^>]*[^/]>', sheet))
        last = max(filled, key=lambda letters: (len(letters), letters), default=b"")
        columns = sum((letter - 64) * 26**power for power, letter in enumerate(last[::-1]))
        check_limit("sheet_cells", rows * columns, log.source.file)


def _sheet_cells(data: bytes, log: Log) -> pd.DataFrame:
    if data.startswith(_ZIP):
        _check_archive(data, log)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def rows(name: str, most: int | None = None) -> list[list[str]]:
        sheet = book.get_sheet_by_name(name)
        height, width = sheet.end or (0, 0)
        check_limit("sheet_cells", height * width, log.source.file)
        cells = sheet.to_python(skip_empty_area=False, nrows=most) if sheet.end else []
        return [list(map(_cell_text, row)) for row in cells]

    names, chosen = book.sheet_names, log.source.sheet
    if chosen is not None and chosen not in names:
        raise log.refusal(f"There is no sheet '{chosen}'", suggest(chosen, names))
    if chosen is None:
        tables = [name for name in names if header_row(rows(name, TOP)) is not None] or names[:1]
        named = [name for name in tables if name.strip().casefold() == log.kind.name]
        if len(named or tables) > 1:
            remedy = f"Choose one with {log.option('sheet', tables[0])}."
            raise log.refusal(f"Several sheets hold tables: {quoted(tables)}", remedy)
        chosen = (named or tables)[0]
    if len(names) > 1:
        log.note(f"Read the sheet '{chosen}'.")
    cells = pd.DataFrame(rows(chosen), dtype="str")
    if cells.empty:
        raise log.refusal(f"The sheet '{chosen}' is empty", "Save the file again.")
    return cells.set_axis(pd.RangeIndex(1, len(cells) + 1))


def _cell_text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell).strip()
    if cell.is_integer():
        return str(int(cell))
    # The exponent marks a true number, whose point is never a thousands separator.
    return repr(cell) if "e" in repr(cell) else f"{cell!r}e0"

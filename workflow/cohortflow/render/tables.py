"""Write each numbered table as Parquet and PNG."""

from pathlib import Path

from cohortflow.render.content import load
from cohortflow.render.paginate import lay_out
from cohortflow.render.typeset import write_exhibit


def write_tables(tabulated_dir: Path, out_dir: Path) -> None:
    content = load(tabulated_dir)
    out_dir.mkdir(parents=True, exist_ok=True)
    for table in content.tables:
        write_exhibit(lay_out(table, content.paper), tabulated_dir, out_dir)

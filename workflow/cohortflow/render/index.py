"""Write the page that links each study's report."""

from collections.abc import Mapping
from pathlib import Path

from cohortflow.render.content import load
from cohortflow.render.markup import write_html


def write_index(tabulated_dirs: Mapping[str, Path], path: Path) -> None:
    """`tabulated_dirs` is keyed by study; each study's results lie in a folder beside `path`."""
    studies = {study: load(folder) for study, folder in tabulated_dirs.items()}
    write_html("index.html.j2", path, studies=studies)

"""Write the page that links each study's report."""

from collections.abc import Mapping
from pathlib import Path

from cohortflow.render.markup import write_html


def write_index(studies: Mapping[str, Mapping[str, str]], path: Path) -> None:
    """`studies` gives each one's title and citation. Their results lie in folders beside `path`."""
    write_html("index.html.j2", path, studies=studies)

"""The code behind a job: its modules, their data files and the libraries they import.

Snakemake does not see an edit to an imported module, so each job's fingerprint takes this in.
"""

import re
import sys
from functools import cache
from pathlib import Path

from cohortflow import checksums

PACKAGE = Path(__file__).resolve().parents[1]
_IMPORT = re.compile(r"^\s*(?:from ([\w.]+) import (\([^)]*\)|.*)|import ([\w.]+))", re.MULTILINE)
# Import names whose distributions are named otherwise, or that work through further libraries.
_DISTRIBUTIONS = {
    "jinja2": ("jinja2", "markupsafe"),
    "matplotlib": ("matplotlib", "numpy", "pillow", "fonttools", "kiwisolver", "contourpy"),
    "numba": ("numba", "llvmlite", "numpy"),
    "pandas": ("pandas", "numpy", "pyarrow"),
    "PIL": ("pillow",),
    "pydantic": ("pydantic", "pydantic_core"),
    "scipy": ("scipy", "numpy"),
    "xarray": ("xarray", "pandas", "numpy"),
    "yaml": ("pyyaml",),
}


@cache
def installed_versions() -> dict[str, str]:
    """Return each distribution's version, from folder names: importlib.metadata is far slower."""
    versions: dict[str, str] = {}
    for entry in sys.path:
        for folder in sorted(Path(entry).glob("*.dist-info")):
            name, _, version = folder.stem.partition("-")
            versions.setdefault(name.lower(), version)
    return versions


@cache
def _source_of(module: str) -> Path | None:
    path = PACKAGE.joinpath(*module.split(".")[1:])
    return next((p for p in (path / "__init__.py", path.with_suffix(".py")) if p.is_file()), None)


@cache
def _imports(module: str) -> frozenset[str]:
    """Return what a module imports anywhere in its text, its own package included."""
    path = _source_of(module)
    found = {module.rpartition(".")[0]} - {""}
    for package, names, plain in _IMPORT.findall(path.read_text("utf-8") if path else ""):
        found.add(package or plain)
        if package.startswith("cohortflow"):
            found.update(f"{package}.{name}" for name in re.findall(r"\b[a-z_]\w*", names))
    return frozenset(
        name for name in found if not name.startswith("cohortflow") or _source_of(name)
    )


@cache
def _data_files(folder: Path) -> list[Path]:
    files = checksums.files_under(folder) if folder != PACKAGE else []
    return [path for path in files if path.suffix != ".py" and "__pycache__" not in path.parts]


@cache
def _files_of(module: str) -> dict[str, str]:
    """Return checksums of a module, and of the data files beside it that it names."""
    source = _source_of(module)
    if source is None:
        return {}
    text = source.read_text("utf-8")
    named = [
        path
        for path in _data_files(source.parent)
        if path.name in text or f'"{path.parent.name}"' in text
    ]
    return {p.relative_to(PACKAGE).as_posix(): checksums.of_file(p) for p in (source, *named)}


@cache
def purpose_of(module: str) -> str:
    """Return the first line of a module's docstring, without importing it."""
    source = _source_of(module)
    return source.read_text("utf-8").partition("\n")[0].strip('"') if source else ""


@cache
def code_of(module: str) -> tuple[dict[str, str], dict[str, str]]:
    """Return checksums of our files that a module runs, and its libraries' versions."""
    reached, pending = {module}, [module]
    while pending:
        new = _imports(pending.pop()) - reached
        reached |= new
        pending += [name for name in new if name.startswith("cohortflow")]
    ours = {name for name in reached if name.startswith("cohortflow")}
    files = {path: checksum for name in ours for path, checksum in _files_of(name).items()}
    roots = {name.partition(".")[0] for name in reached - ours} - sys.stdlib_module_names
    names = {name for root in roots for name in _DISTRIBUTIONS.get(root, (root,))}
    versions = {name: installed_versions().get(name, "") for name in sorted(names)}
    return dict(sorted(files.items())), {"python": python_version()} | versions


def python_version() -> str:
    return f"{sys.version_info.major}.{sys.version_info.minor}"

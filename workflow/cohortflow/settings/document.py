"""A YAML file that remembers its lines, so that each problem can be placed."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from cohortflow.errors import InputError, Problem, refuse
from cohortflow.settings.complaints import KeyPath, complaints

MOST_BYTES = 5_000_000
# Counted with every alias expanded, which stops a small file from standing for a huge one.
MOST_VALUES = 200_000
MOST_DEPTH = 40

_Model = TypeVar("_Model", bound=BaseModel)
_BaseLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _Loader(_BaseLoader):  # type: ignore[misc]
    """Leaves dates as text, so that an impossible one is reported with its key."""


_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.construct_yaml_str)


def parse_value(text: str) -> Any:
    """Read one YAML value, as given on the command line."""
    return yaml.load(text, _Loader)


@dataclass
class Document:
    file: str
    data: dict[str, Any]
    lines: dict[KeyPath, int] = field(default_factory=dict)
    # Keys whose values came from the command line instead.
    overridden: list[KeyPath] = field(default_factory=list)

    @classmethod
    def load(cls, root: Path, file: str) -> "Document":
        loader = _Loader(_text(root, file))
        document = cls(file, {})
        try:
            node = loader.get_single_node()
            if not isinstance(node, yaml.MappingNode):
                raise refuse("the file holds no settings", "Write `key: value` lines.", file=file)
            document._index(node)
            document.data = {str(k): v for k, v in loader.construct_document(node).items()}
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            raise refuse(
                f"not valid YAML: {getattr(error, 'problem', error)}",
                "Check the indentation, colons and quotes here and just above.",
                file=file,
                line=mark.line + 1 if mark else None,
            ) from None
        return document

    def _index(self, top: yaml.Node) -> None:
        pending: list[tuple[KeyPath, yaml.Node]] = [((), top)]
        while pending:
            path, node = pending.pop()
            if len(self.lines) > MOST_VALUES or len(path) > MOST_DEPTH:
                raise refuse(
                    f"with its aliases expanded, the file passes the limit of {MOST_VALUES:,} "
                    f"values or {MOST_DEPTH} levels",
                    "Use fewer aliases; scenarios can share settings with `extends`.",
                    file=self.file,
                )
            if isinstance(node, yaml.MappingNode):
                children = [(str(key.value), key, value) for key, value in node.value]
            elif isinstance(node, yaml.SequenceNode):
                children = [(str(at), item, item) for at, item in enumerate(node.value)]
            else:
                continue
            for name, marked, child in children:
                line = marked.start_mark.line + 1
                if first := self.lines.get((*path, name)):
                    cause = f"'{name}' is given twice, first on line {first}"
                    raise refuse(cause, "Keep one.", file=self.file, line=line)
                self.lines[*path, name] = line
                pending.append(((*path, name), child))

    def problem(self, path: Sequence[Hashable], cause: str, remedy: str = "") -> Problem:
        """Return a problem at a key, or at the nearest key above it that the file has."""
        keys = tuple(map(str, path))
        dotted = ".".join(keys)
        in_file = max(n for n in range(len(keys) + 1) if n == 0 or keys[:n] in self.lines)
        for given in self.overridden:
            brought_in = in_file < len(keys) and given[: in_file + 1] == keys[: in_file + 1]
            if brought_in or keys[: len(given)] == given:
                return Problem(cause, remedy, "--set", key=dotted)
        return Problem(cause, remedy, self.file, self.lines.get(keys[:in_file]), dotted)

    def check(
        self,
        model: type[_Model],
        data: Any,
        place: Callable[[KeyPath], KeyPath] = lambda path: path,
    ) -> _Model:
        """Validate data taken from this file. `place` maps a path in it to one in the file."""
        try:
            return model.model_validate(data)
        except ValidationError as error:
            found = complaints(error, model, data)
            raise InputError(*(self.problem(place(p), c, r) for p, c, r in found)) from None


def _text(root: Path, file: str) -> str:
    try:
        if (root / file).stat().st_size > MOST_BYTES:
            raise refuse(f"a settings file may hold {MOST_BYTES:,} bytes (the limit)", file=file)
        raw = (root / file).read_bytes()
        return raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except OSError as error:
        raise refuse(f"cannot read the file: {error.strerror}", file=file) from None
    except UnicodeDecodeError as error:
        line = raw[: error.start].count(b"\n") + 1
        raise refuse("the text is not UTF-8", "Save it as UTF-8.", file=file, line=line) from None

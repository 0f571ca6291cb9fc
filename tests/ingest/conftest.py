import pytest

from cohortflow.errors import InputError
from cohortflow.ingest import read
from cohortflow.settings.source import Source
from outside_data import input_cases, public_data  # noqa: F401


@pytest.fixture
def reading(tmp_path):
    """Read text or bytes as a file whose name says nothing."""

    def run(content, kind="population", **options):
        (tmp_path / "input").write_bytes(content.encode() if isinstance(content, str) else content)
        return read(Source(file="input", **options), kind, tmp_path)

    return run


@pytest.fixture
def refusal(reading):
    """Return the message with which a file is refused."""

    def run(*args, **options):
        with pytest.raises(InputError) as caught:
            reading(*args, **options)
        return str(caught.value)

    return run

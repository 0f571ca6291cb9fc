import pytest

from render.fake_run import FakeRun, publish, sample_report


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    """The results folder of the sample report."""
    return publish(sample_report(), FakeRun(), tmp_path_factory.mktemp("sample"))

import pytest

import support

SLOWEST = ("test_crashes.py", "test_shipped.py", "test_run.py", "test_slurm.py", "test_reruns.py")


def pytest_collection_modifyitems(items):
    """Start the slowest files first, so that parallel workers end together."""
    items.sort(key=lambda item: item.path.name not in SLOWEST)


@pytest.fixture
def tiny(tmp_path):
    """An unbuilt project of an invented town."""
    return support.tiny(tmp_path / "town")


@pytest.fixture(scope="session")
def built_example(tmp_path_factory):
    """Return a shipped study's project, built in full once for all tests. Do not change it."""
    projects = {}

    def project(study):
        if study not in projects:
            root = support.example(tmp_path_factory.mktemp(study), study)
            support.build(root)
            projects[study] = root
        return projects[study]

    return project

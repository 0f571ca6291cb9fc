import pytest

import support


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

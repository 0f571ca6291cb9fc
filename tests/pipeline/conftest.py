import shutil

import pytest

import support


@pytest.fixture(scope="session")
def clean_build(tmp_path_factory):
    """The invented town, built in full by the real command. Do not change it."""
    root = support.tiny(tmp_path_factory.mktemp("clean") / "town")
    support.cohortflow("run", "--cores", 2, "--dir", root)
    return root


@pytest.fixture
def built(clean_build, tmp_path):
    """A copy of that build."""
    return shutil.copytree(clean_build, tmp_path / "copy")

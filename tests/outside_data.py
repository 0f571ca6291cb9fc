"""Fixtures for test data that is kept outside the repository."""

import os
from pathlib import Path

import pytest


def _folder(variable):
    if not os.environ.get(variable) or not Path(os.environ[variable]).is_dir():
        pytest.skip(f"{variable} does not name the folder of these files")
    return Path(os.environ[variable])


@pytest.fixture(scope="session")
def public_data():
    return _folder("COHORTFLOW_PUBLIC_DATA")


@pytest.fixture(scope="session")
def input_cases():
    return _folder("COHORTFLOW_INPUT_CASES")

import shutil

import pytest
from support import SMALL, tablegen


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    assert tablegen("build", "--sources", SMALL, "--out", folder).exit_code == 0
    return folder


@pytest.fixture
def out(built, tmp_path):
    """The artifacts of the small source folder, which a test may damage."""
    return shutil.copytree(built, tmp_path / "out")

import pytest

from solver.columns import ReadOptions
from solver.importing import read_patients


@pytest.fixture
def samples(request):
    """The sample files that lie beside the test."""
    return request.path.parent / "samples"


@pytest.fixture
def notes():
    return []


@pytest.fixture
def read(tmp_path, notes):
    """Reads text or bytes as a patient list from a real file."""

    def read(content, hospital=None, **options):
        path = tmp_path / "list.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_patients(path, ReadOptions(**options), hospital, notes.append)

    return read

import pytest
from table_files import Importer


@pytest.fixture
def load(tmp_path):
    return Importer(tmp_path)

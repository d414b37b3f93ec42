"""For `make quick`. QGIS cannot be imported, and whatever asks for it is left out.

A test asks by a fixture that rests on one of pytest-qgis, or by importing `qgis`, however
indirectly. An import at the top of a file leaves out the whole file.
"""

import sys

import pytest


class SkipOnImport:
    def find_spec(self, name, path=None, target=None):
        if name in ("qgis", "processing"):
            pytest.skip("needs QGIS", allow_module_level=True)


def pytest_configure():
    if "qgis" in sys.modules:
        raise pytest.UsageError("QGIS is already imported. Add -p no:pytest_qgis.")
    sys.meta_path.insert(0, SkipOnImport())


def pytest_collection_modifyitems(items):
    for item in items:
        if any(name.startswith("qgis_") for name in item.fixturenames):
            item.add_marker(pytest.mark.skip(reason="needs QGIS"))

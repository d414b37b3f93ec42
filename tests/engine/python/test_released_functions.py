"""Scripts keep working. Each fixture lists a release's functions and their results' attributes."""

import json

import pytest
from released_interface import python_functions

from support import ROOT


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/fixtures/python-*.json")), ids=lambda p: p.stem
)
def test_every_released_call_and_attribute_remains(path):
    functions = python_functions()
    for name, released in json.loads(path.read_text()).items():
        now = functions[name]
        assert now["positional"][: len(released["positional"])] == released["positional"], name
        assert set(now["required"]) <= set(released["required"]), name
        assert set(released["keywords"]) <= {*now["keywords"], *now["positional"]}, name
        assert set(released["result"]) <= set(now["result"]), name

"""Users' models and scripts keep working. Each fixture lists a release's algorithms."""

import json

import pytest
from released_interface import algorithms_of

from support import ROOT


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/fixtures/interface-*.json")), ids=lambda p: p.stem
)
def test_nothing_is_taken_away_and_nothing_new_is_required(provider, path):
    algorithms = algorithms_of(provider)
    for name, released in json.loads(path.read_text()).items():
        now = algorithms[name]["parameters"]
        optional = {key for key, (_, is_optional, _) in now.items() if is_optional}
        assert set(released["outputs"]) <= set(algorithms[name]["outputs"])
        # A default is not enough: the model designer calls a step invalid that leaves it out.
        assert set(now) - set(released["parameters"]) <= optional, name
        for key, (kind, was_optional, choices) in released["parameters"].items():
            assert now[key][0] == kind
            assert key in optional or not was_optional
            assert choices is None or now[key][2] >= choices

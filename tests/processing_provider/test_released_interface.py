"""Users' models and scripts keep working. Each fixture lists a release's parameters, as their type,
whether they are optional and their number of choices; and its outputs.
"""

import json

import pytest

from support import ROOT


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/fixtures/interface-*.json")), ids=lambda p: p.stem
)
def test_nothing_is_taken_away_and_nothing_new_is_required(provider, path):
    for name, released in json.loads(path.read_text()).items():
        algorithm = provider.algorithm(name)
        now = {each.name(): each for each in algorithm.parameterDefinitions()}
        optional = {key for key, each in now.items() if each.flags() & each.Flag.FlagOptional}
        assert set(released["outputs"]) <= {each.name() for each in algorithm.outputDefinitions()}
        # A default is not enough: the model designer calls a step invalid that leaves it out.
        assert set(now) - set(released["parameters"]) <= optional, name
        for key, (kind, was_optional, choices) in released["parameters"].items():
            assert now[key].type() == kind
            assert key in optional or not was_optional
            assert choices is None or len(now[key].options()) >= choices

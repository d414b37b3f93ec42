"""Fitted results stay those of release 1.1.0, to a ten-thousandth of the wells' deviation.

But for the default model's, whose errors are now sized by place, distance and tail.
"""

import json

import numpy as np
import pytest
from pinned_cases import CASES, case_id, numbers_of, survey

from support import ROOT

PINS = json.loads((ROOT / "tests" / "fixtures" / "pins-1.1.0.json").read_text())
for name, own in json.loads((ROOT / "tests" / "fixtures" / "pins-1.2.0.json").read_text()).items():
    assert name.endswith("-default") or list(own) == ["methods"]  # whose first is the default
    PINS[name] |= own


@pytest.mark.parametrize(
    "case",
    [pytest.param(case, marks=[pytest.mark.slow] * ("large" in case[1])) for case in CASES],
    ids=case_id,
)
def test_the_released_numbers_hold(case):
    (wells, field, _), _ = survey(case[1])
    deviation = np.std([float(str(value).lstrip("<")) for value in wells[field]])
    found = numbers_of(case)
    for name, pinned in PINS[case_id(case)].items():
        scale = 0.5 if name == "confidence" else deviation
        np.testing.assert_allclose(found[name], pinned, 0, 1e-4 * scale, err_msg=name)

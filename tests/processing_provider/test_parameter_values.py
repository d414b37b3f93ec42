"""Values as scripts give them."""

import numpy as np


def test_numpys_numbers_count_as_numbers(run, scene):
    limit = np.median(scene.z)
    got = run("preparewells", **scene.inputs, TRIM_MAX=limit, DECLUSTER=np.False_).table("OUTPUT")
    assert got["value"] == scene.z[scene.z <= limit].tolist()
    assert np.allclose(got["weight"], 1)

"""A constant added to a secondary changes nothing, while float64 can tell its values apart."""

import numpy as np
import pytest

from support import TYPED, write_raster


@pytest.mark.parametrize("options", [{"TRANSFORM": 0}, {"TRANSFORM": 1, "STATISTICS": 1}])
def test_a_huge_offset_over_a_small_spread(run, scene, options):
    spread = np.rint((scene.grids[0] - 4000) / 8) / 32  # exact at any of these offsets

    def estimate(offset):
        raster = write_raster(scene.folder / f"{offset:g}.tif", spread + offset)
        inputs = scene.inputs | {"SECONDARIES": [raster, scene.rasters[1]]}
        return run("cokrige", **inputs | TYPED | options).raster("ESTIMATE")

    plain = estimate(0)
    for offset in (1e9, -1e12, 1e13):
        assert np.abs(estimate(offset) - plain).max() < 0.01 * plain.std()

"""Rasters made from the wells are left out; independent ones stay, however good."""

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist
from wave_fields import CENTRES, SIDE, flat, waves

from supersecondary import engine
from support import CELL, NORTH, WEST, write_raster


def world(seed, count=60):
    rng = np.random.default_rng(seed)
    field, places = waves(rng, 5), rng.uniform(0, SIDE, (count, 2))
    values = field(places) + rng.normal(0, 0.1, count)
    wells = {"x": WEST + CELL * places[:, 1], "y": NORTH - CELL * places[:, 0], "v": values}
    return rng, field(CENTRES), places, wells


def interpolated(method, places, values):
    lags, between = cdist(CENTRES, places), cdist(places, places)
    if method == "inverse distance":
        return (values / lags**2).sum(1) / (1 / lags**2).sum(1)
    if method == "spline":
        return RBFInterpolator(places, values)(CENTRES)
    nugget = 0.3 * (method == "kriging with a nugget")
    return np.exp(-lags / 7) @ np.linalg.solve(
        np.exp(-between / 7) + nugget * np.eye(len(places)), values
    )


def saved(folder, name, values):
    return write_raster(folder / f"{name}.tif", values.reshape(SIDE, SIDE))


@pytest.mark.parametrize(
    "method", ["inverse distance", "kriging", "kriging with a nugget", "spline"]
)
@pytest.mark.parametrize("count", [30, 150])
def test_an_interpolation_of_the_wells_is_named_and_changes_nothing(tmp_path, method, count):
    rng, truth, places, wells = world(count, count)
    sound = saved(tmp_path, "sound", truth + waves(rng, 4)(CENTRES))
    old = saved(tmp_path, "old", interpolated(method, places, wells["v"]))
    found, without = (engine.cokrige(wells, "v", r, ["estimate"]) for r in ([sound, old], [sound]))
    assert any("'old' is dropped: it was made from" in text for text in found.warnings)
    assert flat(found.estimate) == pytest.approx(flat(without.estimate), abs=1e-5)


@pytest.mark.parametrize("seed", range(4))
def test_independent_rasters_stay_however_good(tmp_path, seed):
    rng, truth, _, wells = world(seed, [15, 30, 80, 300][seed])
    rasters = {
        "exact": truth,
        "close": truth + 0.2 * waves(rng, 2)(CENTRES),
        "steps": np.round(2 * truth),
    }
    paths = [saved(tmp_path, name, values) for name, values in rasters.items()]
    assert "made from" not in " ".join(engine.cokrige(wells, "v", paths, ["model"]).warnings)


def test_our_own_map_is_known_by_its_mark_and_can_be_kept_with_a_verdict(tmp_path):
    _, truth, _, wells = world(0, 10)
    sound, own = saved(tmp_path, "sound", truth), tmp_path / "own.tif"
    engine.cokrige(wells, "v", sound, {"estimate": own})
    assert list(engine.cokrige(wells, "v", [sound, own]).weights) == ["sound"]
    kept = engine.cokrige(wells, "v", [own], keep_earlier_maps=True)
    assert len(kept.weights) == 1
    assert kept.verdict[1].headline.startswith("Do not rely")
    assert len(engine.cokrige(world(1, 10)[3], "v", [own]).weights) == 1

"""Classes given as a quantity get a hint; counts and terraced surfaces get none."""

import numpy as np
import pytest

from supersecondary import engine
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.rasters.class_hint import hint_if_classes
from supersecondary.engine.io.rasters.source import Raster
from supersecondary.engine.io.rasters.stack import Rasters, open_stack
from supersecondary.engine.text.notes import Action, gathered
from support import CELL, NORTH, WEST, smooth_fields, write_raster


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shift", [0, 0.4], ids=["on the grid", "resampled"])
def test_only_classes_get_the_hint(tmp_path, seed, shift):
    rng = np.random.default_rng(seed)
    fields = smooth_fields(rng, 8, (90, 110), width=8)
    classes = {
        "three": 1 + np.digitize(fields[0], [-0.5, 0.5]),
        "eight": fields.argmax(0),
        "legend": np.array([11, 21, 41, 42, 81, 90])[fields[:6].argmax(0)],
        "facies": rng.integers(1, 4, fields[0].shape),
    }
    quantities = {
        "terraces": np.rint(12 + 3 * fields[1]),
        "low plain": np.rint(21 + 0.5 * fields[1]),
        "trees": rng.poisson(0.4 * np.exp(0.7 * fields[2])),
        "nests": rng.poisson(0.2, fields[0].shape),
        "dem": 1 + np.digitize(fields[0], [-0.5, 0.5]),
        "yes or no": fields[3] > 0,
        "smooth": fields[4],
    }
    grid = Raster(write_raster(tmp_path / "grid.tif", fields[0]))
    moved = (WEST + shift * CELL, CELL, 0, NORTH, 0, -CELL)
    rasters = [
        Raster(write_raster(tmp_path / f"{name}.tif", values.astype(float), moved))
        for name, values in (classes | quantities).items()
    ]
    monitor = Monitor()
    with open_stack(Rasters(rasters, reference=grid), monitor) as stack:
        for layer in stack.layers:
            hint_if_classes(layer, layer.read(stack.grid.window).ravel(), monitor)
    (note,) = [note for note in gathered(monitor.notes) if note.warning]
    assert (note.remedy.action, note.remedy.names) == (Action.AS_CLASSES, tuple(classes))
    assert "'three' (1, 2, 3)" in note.text


def test_the_hint_reaches_the_log_unless_it_was_followed(run, scene):
    soil = write_raster(scene.folder / "soil.tif", 1.0 + np.digitize(scene.truth, [19, 21]))
    hint = "'soil' holds only the whole numbers 1, 2, 3"
    assert hint in run("preparewells", **scene.inputs | {"SECONDARIES": [soil]}).warnings
    found = engine.correlations(scene.wells, "value", soil, outputs=[])
    assert hint in found.warnings[0]
    assert not found.output["non_gaussian"].any()
    assert hint not in run("preparewells", **scene.inputs, CATEGORICAL=[soil]).log

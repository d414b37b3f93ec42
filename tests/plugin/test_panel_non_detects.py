"""The panel takes non-detects as the algorithms do."""

import numpy as np
from desktop import add_layer
from panel_fixtures import loaded_plugin, user_at_the_desktop  # noqa: F401
from qgis.core import QgsField
from qgis.PyQt.QtCore import QVariant

from supersecondary import engine
from support import write_layer


def test_a_virtual_field_joins_flags_and_values_into_bounds(user, scene):
    low = scene.z < 19.5
    values, flags = np.maximum(scene.z, 19.5), np.where(low, "<", "").tolist()
    path = write_layer(scene.folder / "lab.gpkg", scene.shapes, value=values, flag=flags)
    add_layer(scene.rasters[0], "a")
    wells = add_layer(path, "wells")
    wells.addExpressionField('concat("flag", "value")', QgsField("result", QVariant.String))
    panel = user.open()
    user.choose("wells", "result", "a")
    user.settle()
    expected = engine.cokrige(path, "value", scene.rasters[0], ["estimate"], flag_field="flag")
    found = user.make(panel.bar.cokrige, "result estimate")
    np.testing.assert_allclose(found, expected.estimate, 1e-5)
    headline = f"Non-detects: {low.sum()} of 45 wells."
    assert panel.session.trial.validated.verdict[-1].headline == headline

"""The panel's layers, command and dialog all use exactly what is ticked."""

import sys

import numpy as np
import pytest
from desktop import add_layer, click, click_box, layer_named, parameters_of
from grid_samples import Surface, zmap
from osgeo import gdal, ogr
from panel_fixtures import (  # noqa: F401
    filled_panel,
    gate_maker,
    loaded_plugin,
    user_at_the_desktop,
)
from profiles import Profile
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterRange

from support import CELL, NORTH, WEST, read_raster, smooth_fields, write_layer, write_raster


def assert_alike(found, expected):
    np.testing.assert_allclose(found, expected, rtol=1e-5, atol=1e-5)


@pytest.fixture
def narrowed(user, scene):
    """An unticked grid, two of three bands, classes and three wells left out; and plain files
    that hold only what remains.
    """
    folder, noise = scene.folder, smooth_fields(np.random.default_rng(1), 1, scene.shape)[0]
    half = (WEST, 2 * CELL, 0, NORTH, 0, -2 * CELL)
    coarse = write_raster(folder / "coarse.tif", noise[::2, ::2], half)
    stack = write_raster(folder / "stack.tif", [scene.grids[0], noise, scene.grids[1]])
    classes = write_raster(folder / "classes.tif", np.digitize(scene.truth, [19, 21]) * 1.0)
    for path, name in (
        (coarse, "coarse"),
        (stack, "stack"),
        (classes, "c"),
        (scene.wells, "wells"),
    ):
        add_layer(path, name)
    panel = user.open()
    user.choose("wells", "value", "stack (3 bands)", "coarse")
    click_box(panel.data.rasters, "c", 1)
    panel.data.options.grid.setCurrentText("coarse")
    user.settle()
    user.toggle("coarse")
    user.toggle("stack: 2")
    user.leave_out([1, 2, 3])
    kept = write_layer(folder / "kept.gpkg", scene.shapes[3:], value=scene.z[3:])
    return {**scene.inputs, "INPUT": kept, "CATEGORICAL": [classes], "REFERENCE": coarse}


def test_the_layers_are_those_of_the_algorithms_on_what_is_ticked(user, narrowed, run):
    merged = user.make(user.panel.bar.merge, "value super secondary")
    assert_alike(merged, run("merge", **narrowed).raster("OUTPUT"))
    expected = run("cokrige", **narrowed)
    assert_alike(user.make(user.panel.bar.cokrige, "value estimate"), expected.raster("ESTIMATE"))
    deviation = read_raster(layer_named("value standard deviation").source())
    assert_alike(deviation**2, expected.raster("VARIANCE"))


def test_the_command_makes_the_same_map_in_qgis_process(user, narrowed, run, tmp_path):
    parameters = parameters_of(user.copy_command())
    assert "These go when QGIS closes" in user.desktop.said("Warning")
    profile, target = Profile(tmp_path / "profile").link_checkout(), tmp_path / "estimate.tif"
    code, log = profile.run("cokrige", {**parameters, "ESTIMATE": target})
    assert code == 0, log
    assert_alike(read_raster(target), run("cokrige", **narrowed).raster("ESTIMATE"))


def test_the_dialog_makes_the_same_map(user, narrowed, run, monkeypatch):
    for name, module in list(sys.modules.items()):
        if name.startswith("processing.") and hasattr(module, "iface"):
            monkeypatch.setattr(module, "iface", user.desktop)
    user.panel.data.options.method.setCurrentIndex(1)
    user.panel.bar.dialog.trigger()
    user.settle()
    (dialog,) = user.panel.dialogs
    parameters = {**dialog.createProcessingParameters(), "REPORT": None}
    expected = run("cokrige", **narrowed, METHOD=1).raster("ESTIMATE")
    assert_alike(run("cokrige", **parameters).raster("ESTIMATE"), expected)


def test_plain_choices_give_a_command_on_the_users_own_files(user, panel, scene):
    assert parameters_of(user.copy_command()) == {**scene.inputs, "METHOD": "0"}
    assert user.desktop.said("Warning") == ""


def test_the_chosen_faults_reach_the_map_and_the_command(user, panel, scene, run):
    trace = f"LINESTRING({WEST + 360} {NORTH},{WEST + 360} {NORTH - 560})"
    path = write_layer(scene.folder / "faults.gpkg", [trace], kind=ogr.wkbLineString)
    faults, typed = add_layer(path, "faults"), "0.1 Nug + 0.9 Exp(600) + 1 Fau"
    root = QgsProject.instance().layerTreeRoot()
    root.addLayer(faults)  # at the bottom
    root.removeChildNode(root.findLayer(faults.id()))
    user.settle()
    panel.data.options.faults.setCurrentIndex(panel.data.options.faults.findText("faults"))
    panel.session.choose(variogram=typed)
    user.settle()
    estimate = user.make(panel.bar.cokrige, "value estimate")
    expected = run("cokrige", **scene.inputs, FAULTS=path, VARIOGRAM=typed)
    assert_alike(estimate, expected.raster("ESTIMATE"))
    assert parameters_of(user.copy_command())["FAULTS"] == path
    order = [layer.name() for layer in root.layerOrder()]
    assert order.index("faults") < order.index("value estimate")

    faults.startEditing()
    faults.translateFeature(1, 100, 0)
    user.settle()
    moved = user.make(panel.bar.cokrige, "value estimate (2)")
    assert not np.allclose(moved, estimate, atol=0.1)
    assert_alike(run("cokrige", **parameters_of(user.copy_command())).raster("ESTIMATE"), moved)
    faults.rollBack()


def nothing_ticked(user):
    user.toggle("a")
    user.toggle("b")


def unsaved_edit(user):
    layer_named("wells").startEditing()
    layer_named("wells").changeAttributeValue(4, 1, 30.0)


def filtered(user):
    layer_named("wells").setSubsetString("value > 18")


def assigned_crs(user):
    for name in ("wells", "a", "b"):
        layer_named(name).setCrs(QgsCoordinateReferenceSystem("EPSG:32633"))


@pytest.mark.parametrize("change", [nothing_ticked, unsaved_edit, filtered, assigned_crs])
def test_the_command_follows_the_project(user, panel, change, tmp_path):
    before = user.make(panel.bar.cokrige, "value estimate")
    change(user)
    user.settle()
    estimate, target = user.make(panel.bar.cokrige, "value estimate (2)"), tmp_path / "e.tif"
    assert change is assigned_crs or not np.allclose(estimate, before)
    parameters = {**parameters_of(user.copy_command()), "ESTIMATE": target}
    code, log = Profile(tmp_path / "profile").link_checkout().run("cokrige", parameters)
    assert code == 0, log
    assert_alike(read_raster(target), estimate)
    assert add_layer(target, "e").crs() == layer_named("a").crs()
    layer_named("wells").rollBack()


def test_a_band_keeps_its_alpha_mask_in_the_command(user, panel, scene, run):
    alpha = np.full(scene.shape, 255)
    alpha[:4] = 0
    bands = np.array([scene.grids[0], 1e4 * scene.grids[1], scene.grids[0] % 7, alpha], "u2")
    path = write_raster(scene.folder / "rgba.tif", bands, options=["PHOTOMETRIC=RGB", "ALPHA=YES"])
    assert gdal.Open(path).GetRasterBand(1).GetMaskFlags() & gdal.GMF_ALPHA
    add_layer(path, "rgba")
    click(panel.data.none)
    click_box(panel.data.rasters, "rgba (4 bands)")
    user.settle()
    user.toggle("rgba: 3")
    estimate = user.make(panel.bar.cokrige, "value estimate")
    assert np.isnan(estimate[:4]).all()
    assert_alike(run("cokrige", **parameters_of(user.copy_command())).raster("ESTIMATE"), estimate)


def test_a_zmap_layer_with_an_assigned_crs_keeps_its_place_in_the_command(user, panel, scene, run):
    south = NORTH - CELL * (scene.shape[0] - 0.5)
    surface = Surface(scene.grids[0][::-1], WEST + CELL / 2, south, CELL, CELL)
    (scene.folder / "top.zmap").write_bytes(zmap(surface))
    add_layer(scene.folder / "top.zmap", "top").setCrs(layer_named("a").crs())
    click(panel.data.none)
    click_box(panel.data.rasters, "top")
    user.settle()
    estimate = user.make(panel.bar.cokrige, "value estimate")
    clean = run("cokrige", **scene.inputs | {"SECONDARIES": scene.rasters[:1]})
    assert_alike(estimate, clean.raster("ESTIMATE"))
    assert_alike(run("cokrige", **parameters_of(user.copy_command())).raster("ESTIMATE"), estimate)


def test_what_a_command_cannot_say_is_said_plainly(user, panel):
    layer = layer_named("a")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 3700)])
    layer.triggerRepaint()
    assert panel.session.busy
    user.settle()
    user.copy_command()
    assert "will differ" in user.desktop.said("Warning")
    assert "properties of 'a'" in user.desktop.said("Warning")


def test_a_chosen_folder_receives_the_maps_and_none_is_overwritten(user, panel, tmp_path):
    panel.data.options.folder.setFilePath(str(tmp_path / "maps"))
    user.make(panel.bar.merge, "value super secondary")
    user.make(panel.bar.merge, "value super secondary (2)")
    names = sorted(path.name for path in (tmp_path / "maps").glob("*.tif"))
    assert names == ["value_super_secondary.tif", "value_super_secondary_2.tif"]

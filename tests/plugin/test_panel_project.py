"""The panel in a changing project: saved choices, and upheavals in mid-task."""

import json

import numpy as np
import pytest
from desktop import add_layer, click, flush_deletions, layer_named, no_tasks, row_of, wait_until
from panel_fixtures import (  # noqa: F401
    filled_panel,
    gate_maker,
    loaded_plugin,
    user_at_the_desktop,
)
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt

from supersecondary.plugin.state import analysis, outputs, session
from supersecondary.plugin.state.choices import Choices, choices_text, parse_choices
from supersecondary.processing_provider.layer_data import read_wells
from support import ROOT, points, write_layer, write_raster

VERSION_1 = (ROOT / "tests" / "fixtures" / "panel-v1.json").read_text(encoding="utf-8")


@pytest.fixture
def project():
    return QgsProject.instance()


def reopen(project, path):
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))


def test_settings_of_version_1_open_whole(user, project, scene):
    shapes, values = [*scene.shapes, *points([430110.5], [5699890.25])], [*scene.z, 99]
    paths = {
        "wells": write_layer(scene.folder / "more.gpkg", shapes, value=values),
        "c": write_raster(scene.folder / "c.tif", np.digitize(scene.truth, [19, 21]) * 1.0),
        **dict(zip("ab", scene.rasters)),
    }
    text = VERSION_1
    for name, path in paths.items():
        text = text.replace(f"{name}_id", add_layer(path, name).id())
    project.writeEntry("supersecondary", "panel", text)
    reopen(project, scene.folder / "old.qgz")
    panel = user.open()
    user.settle()
    data = panel.data
    shown = [box.currentText() for box in (data.wells, data.field, data.options.grid)]
    assert shown == ["wells", "value", "b"]
    assert data.options.method.currentIndex() == 1
    assert data.options.folder.filePath() == str(scene.folder / "maps")
    assert row_of(data.rasters, "c").checkState(1) == Qt.CheckState.Checked
    assert panel.session.plan.ticked == ("b", "c")
    assert panel.session.trial.validated.fit.survey.measured.tolist() == scene.z.tolist()
    assert panel.variogram.text.text() == "0.1 Nug + 0.9 Sph(300, 150, 40)"
    assert not project.isDirty()


@pytest.mark.parametrize("version", [1, 2, 3, 4])
def test_no_setting_is_lost_on_the_way_back_and_later_ones_are_off(version):
    text = (ROOT / "tests" / "fixtures" / f"panel-v{version}.json").read_text(encoding="utf-8")
    saved, again = json.loads(text), json.loads(choices_text(parse_choices(text)))
    assert {key: again[key] for key in saved} == saved | {"version": 4}
    assert not any(again[key] for key in again.keys() - saved.keys())
    assert (again.keys() == saved.keys()) == (version == 4)


def test_choices_return_with_the_project_and_wait_while_the_dock_is_hidden(
    user, panel, project, tmp_path
):
    user.toggle("b")
    user.leave_out([5])
    panel.data.options.folder.setFilePath(str(tmp_path / "maps"))
    choices = panel.session.choices
    user.launcher.action.trigger()
    wait_until(no_tasks)
    reopen(project, tmp_path / "saved.qgs")
    wait_until(lambda: not panel.session._timer.isActive())
    assert panel.session.choices == choices
    assert (panel.session.reading.task, panel.session.reading.result) == (None, None)
    user.open()
    user.settle()
    assert panel.review.count.text() == "Selected: 0. Left out: 1."
    assert not project.isDirty()


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ('{"version": 5, "layers": {}}', "newer version"),
        (VERSION_1[:60], "damaged"),
        (VERSION_1.replace('"method": 1', '"method": 9'), "damaged"),
        (VERSION_1.replace("430110.5", '"east"'), "damaged"),
        ("[]", "damaged"),
    ],
    ids=["newer", "cut", "method", "place", "list"],
)
def test_unreadable_settings_are_reported_and_kept(user, project, scene, text, warning):
    add_layer(scene.wells, "wells")
    project.writeEntry("supersecondary", "panel", text)
    panel = user.open()
    wait_until(lambda: warning in user.desktop.said("Warning"))
    assert project.readEntry("supersecondary", "panel")[0] == text
    user.choose("wells", "value")
    assert project.readListEntry("supersecondary", "unread")[0] == [text]
    assert parse_choices(project.readEntry("supersecondary", "panel")[0]) == panel.session.choices


def test_a_missing_file_is_named_and_not_passed_over(user, panel, project, scene):
    assert project.write(str(scene.folder / "saved.qgs"))
    project.clear()
    (scene.folder / "b.tif").unlink()
    project.read(str(scene.folder / "saved.qgs"))
    wait_until(lambda: "'b' cannot be opened" in user.desktop.said("Warning"))
    assert not panel.bar.cokrige.isEnabled()


def test_wells_stay_left_out_when_others_are_deleted(user, panel, scene):
    user.leave_out([10])
    wells = layer_named("wells")
    wells.startEditing()
    wells.deleteFeatures([1, 2])
    assert wells.commitChanges()
    user.settle()
    assert (
        panel.session.trial.validated.fit.survey.measured.tolist()
        == np.delete(scene.z, [0, 1, 9]).tolist()
    )


def test_cancel_stops_the_review_and_resume_finishes_it(user, panel, gate):
    held = gate(analysis, "rank_ticked")
    user.toggle("b")
    wait_until(lambda: panel.status.bar.value() > 0 and held.entered.is_set())
    click(panel.status.cancel)
    wait_until(no_tasks)
    assert panel.status.text.text() == "Cancelled."
    held.opened.set()
    click(panel.status.resume)
    user.settle()
    assert panel.session.ranking.names == ("a",)


@pytest.mark.parametrize("by_qgis", [False, True])
def test_a_cancelled_run_leaves_no_layer_and_no_file(user, panel, project, gate, tmp_path, by_qgis):
    panel.data.options.folder.setFilePath(str(tmp_path / "maps"))
    held = gate(outputs, "cokrige")
    click(panel.bar.cokrige)
    wait_until(held.entered.is_set)
    if by_qgis:
        QgsApplication.taskManager().cancelAll()
    else:
        click(panel.status.cancel)
    wait_until(lambda: no_tasks() and panel.bar.cokrige.isEnabled())
    assert project.count() == 3
    assert not list(tmp_path.glob("maps/*"))
    assert user.desktop.messages == []


def test_a_result_that_ends_after_its_choices_changed_is_dropped(user, panel, gate):
    held = gate(analysis, "try_fitted")
    user.toggle("b")
    wait_until(held.entered.is_set)
    held.opened.set()
    held.left.wait()
    user.toggle("b")
    user.toggle("a")
    user.settle()
    wait_until(no_tasks)
    assert panel.session.trial.validated.fit.survey.names == ["b"]


@pytest.fixture(params=["reading", "cokriging"])
def held(request, user, panel, gate):
    """A task that is under way."""
    if request.param == "reading":
        found = gate(session, "read_sources")
        panel.data.options.grid.setCurrentText("b")
    else:
        found = gate(outputs, "cokrige")
        click(panel.bar.cokrige)
    wait_until(found.entered.is_set)
    return found


def finish(user, held):
    held.opened.set()
    user.settle()
    wait_until(no_tasks)
    assert not QgsProject.instance().mapLayersByName("value estimate")
    assert user.desktop.said("Critical") == ""


def test_removing_the_wells_in_mid_task(user, panel, project, held):
    project.removeMapLayer(layer_named("wells"))
    finish(user, held)
    assert panel.session.plan is None
    assert panel.data.welcome.isVisible()


def test_removing_a_raster_in_mid_task(user, panel, project, held):
    project.removeMapLayer(layer_named("a"))
    finish(user, held)
    assert panel.session.trial.validated.fit.survey.names == ["b"]


def test_editing_the_wells_in_mid_task(user, panel, held):
    wells = layer_named("wells")
    wells.startEditing()
    wells.deleteFeature(1)
    finish(user, held)
    assert len(panel.session.trial.validated.fit.survey.xy) == 44
    wells.rollBack()
    user.settle()
    assert len(panel.session.trial.validated.fit.survey.xy) == 45


def test_clearing_the_project_in_mid_task(user, panel, project, held):
    project.clear()
    finish(user, held)
    assert panel.session.choices == Choices()
    assert project.readEntry("supersecondary", "panel")[0] == ""
    assert not project.isDirty()


def test_switching_project_in_mid_task(user, panel, project, held, tmp_path):
    reopen(project, tmp_path / "other.qgs")
    finish(user, held)
    assert panel.session.trial is not None
    assert not project.isDirty()


def test_unloading_in_mid_task(plugin, project, held):
    plugin.unload()
    assert held.left.is_set()
    flush_deletions()
    layer_named("wells").selectAll()
    wait_until(no_tasks)
    assert project.count() == 3
    project.clear()
    assert plugin.iface.toolbar == plugin.iface.menu == plugin.iface.messages == []


def test_a_snapshot_is_read_after_its_layer_is_gone(panel, project, scene):
    snapshot = panel.session.snapshots()["INPUT"]
    project.removeMapLayer(layer_named("wells"))
    wells = read_wells(snapshot, ["value"], None, snapshot.transform_context, lambda: None)
    assert wells.fields["value"] == scene.z.tolist()

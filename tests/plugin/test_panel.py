"""The dock panel, from layers to a reviewed map, through its real widgets."""

import subprocess
import sys

import numpy as np
import pytest
from desktop import LEFT, PLAIN, add_layer, click, layer_named, pixel, row_of, wait_until
from panel_fixtures import (  # noqa: F401
    filled_panel,
    gate_maker,
    loaded_plugin,
    user_at_the_desktop,
)
from qgis.core import QgsProject, QgsSingleBandPseudoColorRenderer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog

from supersecondary.engine.io.rasters.source import Source
from supersecondary.engine.report.figures import new_figure
from supersecondary.plugin.widgets.secondary_table import GAINED, VERDICT, WEIGHT
from support import ROOT, write_layer, write_raster


def test_the_button_and_the_menu_entry_toggle_the_dock(plugin, user):
    (action,) = plugin.iface.toolbar
    assert plugin.iface.menu == [action]
    assert action.text() == "Super Secondary Cokriging"
    assert plugin.launcher.dock is None
    assert user.open().isVisible()
    plugin.launcher.dock.close()
    assert not action.isChecked()
    action.trigger()
    assert user.panel.isVisible()
    action.trigger()
    assert not user.panel.isVisible()


@pytest.mark.parametrize("library", ["numpy", "scipy", "matplotlib"])
def test_libraries_load_on_the_first_click_and_a_missing_one_is_explained(library, tmp_path):
    (tmp_path / "supersecondary").symlink_to(ROOT)
    program = (
        "import os, sys, qgis.core, qgis.gui, supersecondary\n"
        "from unittest.mock import Mock\n"
        "application = qgis.core.QgsApplication([], True)\n"
        "iface, before = Mock(mainWindow=lambda: None), set(sys.modules)\n"
        "plugin = supersecondary.classFactory(iface)\n"
        "plugin.initGui()\n"
        "print(sorted({'numpy', 'scipy', 'matplotlib'} & set(sys.modules) - before))\n"
        f"sys.modules[{library!r}] = None\n"
        "plugin.launcher.action.trigger()\n"
        "print(plugin.launcher.action.isChecked())\n"
        "print(iface.messageBar().pushMessage.call_args, flush=True)\n"
        "os._exit(0)\n"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.splitlines()[:2] == ["[]", "False"], done.stderr
    assert f"install python3-{library}" in done.stdout


def test_an_empty_project_leads_from_the_example_to_a_map(user):
    panel = user.open()
    assert panel.data.welcome.isVisible()
    assert not panel.bar.cokrige.isEnabled()
    click(panel.data.welcome.example)
    user.settle()
    assert panel.data.field.currentText() == "porosity"
    assert "cut the error" in panel.status.text.text()
    assert "facies = " in "".join(panel.session.candidates.result.review.names)
    estimate = user.make(panel.bar.cokrige, "porosity estimate")
    assert np.isfinite(estimate).all()
    order = [layer.name() for layer in QgsProject.instance().layerTreeRoot().layerOrder()]
    assert order[:3] == ["wells", "porosity estimate", "porosity standard deviation"]
    assert isinstance(layer_named(order[1]).renderer(), QgsSingleBandPseudoColorRenderer)
    click(panel.data.all)
    assert len(panel.session.rasters) == 4


def test_the_status_names_each_next_step(user, scene):
    panel = user.open()
    add_layer(scene.wells, "wells")
    assert "Choose the wells" in panel.status.text.text()
    panel.data.wells.setCurrentText("wells")
    assert "Choose the field" in panel.review.matrix.placeholder
    panel.data.field.setCurrentText("value")
    assert "Add to the project any rasters" in panel.review.matrix.placeholder
    add_layer(scene.rasters[0], "a")
    assert "Tick any rasters" in panel.select.summary.text()


def test_a_cell_opens_its_scatterplot_which_shares_the_maps_selection(user, panel, scene):
    review, wells = panel.review, layer_named("wells")
    user.leave_out([1, 2])
    wait_until(lambda: review.matrix.picture)
    column = panel.session.candidates.result.review.names.index("b")
    QTest.mouseClick(review.matrix, LEFT, PLAIN, pixel(review.matrix, column, 0))
    wait_until(lambda: review.scatter.picture)
    b = scene.grids[1][scene.rows, scene.columns]
    top, bottom = 2 + scene.z[2:].argmax(), 2 + scene.z[2:].argmin()
    QTest.mouseClick(review.scatter, LEFT, PLAIN, pixel(review.scatter, b[top], scene.z[top]))
    assert wells.selectedFeatureIds() == [top + 1]
    shift, place = (
        Qt.KeyboardModifier.ShiftModifier,
        pixel(review.scatter, b[bottom], scene.z[bottom]),
    )
    QTest.mouseClick(review.scatter, LEFT, shift, place)
    assert set(wells.selectedFeatureIds()) == {top + 1, bottom + 1}

    ordered = np.sort(scene.z[2:])
    gap = np.diff(ordered)[10:-10].argmax() + 10
    level = ordered[gap : gap + 2].mean()
    corner = QPoint(review.scatter.width() - 1, pixel(review.scatter, 0, level).y())
    QTest.mousePress(review.scatter, LEFT, PLAIN, QPoint(1, 1))
    QTest.mouseRelease(review.scatter, LEFT, PLAIN, corner)
    assert set(wells.selectedFeatureIds()) == set(np.flatnonzero(scene.z[2:] > level) + 3)

    wells.selectByIds([1, 7])
    np.testing.assert_allclose(review.scatter.points[review.scatter.selected], [[b[6], scene.z[6]]])
    assert review.count.text() == "Selected: 1. Left out: 2."
    click(review.restore)
    assert sorted(wells.selectedFeatureIds()) == [1, 2]


def test_ticks_update_the_numbers_and_read_no_raster(user, panel, monkeypatch):
    monkeypatch.setattr(Source, "read", None)
    table, summary = panel.select.table, panel.select.summary.text()
    before = [row_of(table, "a").text(column) for column in (WEIGHT, GAINED)]
    user.toggle("b")
    assert row_of(table, "b").text(WEIGHT) == ""
    assert row_of(table, "a").text(WEIGHT) == "…"
    user.settle()
    assert all(row_of(table, "a").text(c) != old for c, old in zip((WEIGHT, GAINED), before))
    assert panel.select.summary.text() != summary
    assert panel.select.tornado.drawing.arguments[0].names == ("a",)
    user.toggle("a")
    user.settle()
    assert "wells alone" in panel.status.text.text()
    assert not panel.bar.merge.isEnabled()
    assert user.desktop.said("Critical") == ""


def test_the_tornado_gives_the_tables_verdicts(user, panel, scene):
    noise = np.random.default_rng(0).normal(0, 0.2 * scene.grids[0].std(), scene.shape)
    add_layer(write_raster(scene.folder / "like.tif", scene.grids[0] + noise), "like")
    click(panel.data.all)
    user.settle()
    drawing, figure = panel.select.tornado.drawing, new_figure(9, 3)
    drawing.draw(figure, *drawing.arguments)
    names, verdicts = ([each.get_text() for each in a.get_yticklabels()] for a in figure.axes)
    assert verdicts == [row_of(panel.select.table, name).text(VERDICT) for name in names]
    assert verdicts.count("≈ redundant") == 1


def test_copies_and_constants_are_flagged_and_the_suggestion_drops_them(user, panel, scene):
    add_layer(write_raster(scene.folder / "copy.tif", 2 * scene.grids[0] + 1), "copy")
    add_layer(write_raster(scene.folder / "flat.tif", np.ones(scene.shape)), "flat")
    click(panel.data.all)
    user.settle()
    table = panel.select.table
    (spare,) = [
        name for name in ("a", "copy") if row_of(table, name).text(VERDICT) == "≈ redundant"
    ]
    (original,) = {"a", "copy"} - {spare}
    assert row_of(table, "flat").text(VERDICT) == "× unusable"
    assert "'flat' is dropped" in user.notes()
    assert row_of(table, spare).text(WEIGHT) == ""
    assert set(panel.session.ranking.names) == {original, "b"}
    merge = panel.session.trial.validated.fit.scored.merge.solve()
    assert sorted(panel.session.ranking.weights) == pytest.approx(sorted(merge.weights), abs=0.01)
    user.toggle(original)
    user.settle()
    assert row_of(table, spare).text(VERDICT) == "▲ gain"
    click(panel.select.suggest)
    assert set(panel.session.plan.ticked) == {original, "b"}
    assert not panel.select.suggest.isEnabled()


def test_the_error_follows_edits_of_the_variogram(user, panel, scene, run):
    tab = panel.variogram
    user.show(tab)
    fitted = tab.error.text()
    QTest.keyClick(tab.editor.boxes["nugget"], Qt.Key.Key_PageUp)
    user.settle()
    assert "with the fit" in tab.error.text()
    assert tab.plot.drawing.arguments[0].model.nugget >= 0.1

    def enter(text):
        tab.text.selectAll()
        QTest.keyClicks(tab.text, text)
        QTest.keyClick(tab.text, Qt.Key.Key_Return)
        user.settle()

    typed = "0.1 Nug + 0.3 Sph(300, 150, 40) + 0.1 Exp(900)"
    enter(typed)
    tab.editor.structure.setCurrentIndex(1)
    assert tab.editor.boxes["major"].value() == 900
    expected = run("crossvalidate", **scene.inputs, VARIOGRAM=typed, SCHEME=2)["RMSE"]
    assert f"well: {expected:.4g} " in tab.error.text()
    enter("0.1 Nugg")
    assert "cannot be used" in user.desktop.said("Warning")
    assert panel.session.choices.variogram == typed
    click(tab.refit)
    assert tab.error.text() == fitted
    assert tab.text.text() == str(panel.session.trial.variography.model)


def test_an_error_reaches_the_message_bar_once_and_the_panel_recovers(user, panel, scene):
    add_layer(write_layer(scene.folder / "flat.gpkg", scene.shapes, value=[1] * 45), "<b>flat")
    user.choose("<b>flat", "value")
    user.settle()
    assert user.desktop.said("Critical").count("nothing to map") == 1
    assert "&lt;b&gt;flat" in user.desktop.messages[-1][1]
    assert "nothing to map" in panel.review.matrix.placeholder
    assert not panel.bar.cokrige.isEnabled()
    user.choose("wells", "value")
    user.settle()
    assert panel.bar.cokrige.isEnabled()


def test_figures_and_the_report_are_saved(user, panel, tmp_path, monkeypatch):
    def save(action, name, kind=""):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / name), kind))
        panel.bar.more.menu().aboutToShow.emit()
        action.trigger()
        user.settle()

    user.show(panel.select, 1)
    save(panel.bar.figure, "tornado", "SVG (*.svg)")
    assert "<svg" in (tmp_path / "tornado.svg").read_text(encoding="utf-8")
    save(panel.bar.report, "all.html")
    assert "qgis_process run" in (tmp_path / "all.html").read_text(encoding="utf-8")
    user.leave_out([3])
    save(panel.bar.report, "fewer.html")
    report = (tmp_path / "fewer.html").read_text(encoding="utf-8")
    assert "Wells: 44 " in report
    assert "left out in the panel: 1" in report
    assert "qgis_process run" not in report
    save(panel.bar.report, "all.html/inside.html")
    assert "Cannot write" in user.desktop.said("Critical")


@pytest.mark.parametrize(("paper", "ink"), [("#ffffff", "#000000"), ("#303030", "#eeeeee")])
def test_every_figure_fits_a_small_dock_in_the_themes_colours(user, panel, paper, ink):
    palette = QPalette(QColor(paper), QColor(paper))
    palette.setColor(QPalette.ColorRole.Text, QColor(ink))
    panel.setPalette(palette)
    review, select = panel.review, panel.select
    views = [(review, 0, review.matrix), (review, 1, review.scatter)]
    views += [(select, 1, select.tornado), (select, 2, select.dendrogram)]
    for tab, page, view in [*views, (panel.variogram, None, panel.variogram.plot)]:
        user.show(tab, page)
        wait_until(lambda view=view: view.picture)
        image = view.picture.image
        margin = {
            image.pixelColor(x, y).lightness() for x in range(45) for y in range(image.height())
        }
        assert image.pixelColor(0, 0).name() == paper
        assert max(abs(shade - QColor(paper).lightness()) for shade in margin) > 120
    assert panel.minimumSizeHint().width() <= 420  # at 12 points; a desktop has 9 to 11
    assert panel.minimumSizeHint().height() <= 520

"""Why this value? From a click or the keyboard to the table and the marks on the canvas."""

import numpy as np
import pytest
from desktop import LEFT, PLAIN, add_layer, click, pixel, wait_until
from panel_fixtures import filled_panel, loaded_plugin, user_at_the_desktop  # noqa: F401
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from supersecondary.plugin.state.why import read_place
from supersecondary.plugin.widgets.why_marks import WhyMarks
from supersecondary.plugin.widgets.why_table import AMOUNT, NAME, amount_colour
from support import CELL, EPSG, NORTH, WEST, reproject

ROW, COLUMN = 10, 7
PLACE = WEST + (COLUMN + 0.5) * CELL, NORTH - (ROW + 0.5) * CELL


def look_at(canvas, epsg, x, y, reach):
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(f"EPSG:{epsg}"))
    canvas.setExtent(QgsRectangle(x - reach, y - reach, x + reach, y + reach))


def on_canvas(canvas, x, y):
    point = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPoint(round(point.x()), round(point.y()))


def answer_of(page):
    wait_until(lambda: not page.why.busy)
    return page.why.answer


def marks_on(canvas):
    return [item for item in canvas.scene().items() if isinstance(item, WhyMarks)]


def test_a_click_in_another_crs_explains_the_maps_own_value(user, panel, scene):
    canvas, page = user.desktop.canvas, panel.map.why
    estimate = user.make(panel.bar.cokrige, "value estimate")[ROW, COLUMN]
    x, y = np.ravel(reproject([PLACE[0]], [PLACE[1]], EPSG, 4326))
    look_at(canvas, 4326, x + 0.001, y, 0.004)
    user.show(panel.map, 2)
    QTest.mouseClick(canvas.viewport(), LEFT, PLAIN, on_canvas(canvas, x, y))
    answer = answer_of(page)
    assert (answer.row, answer.column) == (ROW, COLUMN)
    assert answer.estimate == pytest.approx(estimate, rel=1e-4)
    *parts, total = map(page.table.topLevelItem, range(page.table.topLevelItemCount()))
    assert {"a", "b", "Nearby wells"} < {item.text(NAME) for item in parts}
    assert sum(float(item.text(AMOUNT)) for item in parts) == pytest.approx(
        float(total.text(AMOUNT))
    )
    assert total.text(AMOUNT) in page.headline.text()
    assert page.remark.text().startswith("This cell is no guess")

    heaviest = answer.wells[0]
    feature = panel.session.wells.getFeature(int(heaviest.id))
    assert feature["value"] == pytest.approx(heaviest.value)
    there = np.ravel(reproject([heaviest.x], [heaviest.y], EPSG, 4326))
    drawn = canvas.viewport().grab().toImage().pixelColor(on_canvas(canvas, *there))
    assert drawn.name() == amount_colour(heaviest.amount)
    look_at(canvas, EPSG, *PLACE, 500)
    (marks,) = marks_on(canvas)
    assert marks.spokes[0].place == pytest.approx((heaviest.x, heaviest.y))

    user.toggle("b")
    user.show(panel.map, 2)
    assert page.table.topLevelItemCount() == 0
    user.settle()
    again = answer_of(page)
    assert (again.row, again.column) == (ROW, COLUMN)
    assert "b" not in [part.name for part in again.parts]
    assert f"'value estimate' has {again.text(estimate)} here" in page.remark.text()

    QTest.mouseClick(canvas.viewport(), LEFT, PLAIN, on_canvas(canvas, WEST - 50, PLACE[1]))
    assert answer_of(page) is None
    assert "off the map" in page.remark.text()
    assert marks_on(canvas) == []


def test_the_keyboard_and_the_preview_lead_to_a_cell_and_nothing_is_left(user, panel, plugin):
    canvas, page = user.desktop.canvas, panel.map.why
    pan = QgsMapToolPan(canvas)
    canvas.setMapTool(pan)
    look_at(canvas, EPSG, *PLACE, 5)
    user.show(panel.map, 2)
    assert page.pick.isChecked()
    QTest.keyClick(page.place, Qt.Key.Key_Return)
    for key in Qt.Key.Key_Up, Qt.Key.Key_Right, Qt.Key.Key_Right:
        QTest.keyClick(page.table, key, Qt.KeyboardModifier.ControlModifier)
    answer = answer_of(page)
    assert (answer.row, answer.column) == (ROW - 1, COLUMN + 2)
    assert read_place(page.place.text()) == pytest.approx((answer.x, answer.y))
    click(page.copy)
    assert str(answer) in QApplication.clipboard().text()

    (wells,) = page.table.findItems("Nearby wells", Qt.MatchFlag.MatchExactly)
    page.table.setCurrentItem(wells.child(1))
    assert page.marks.chosen == 1
    QTest.keyClick(page.table, Qt.Key.Key_Return)
    assert canvas.extent().contains(QgsPointXY(answer.wells[1].x, answer.wells[1].y))
    page.place.setText("north")
    QTest.keyClick(page.place, Qt.Key.Key_Return)
    assert "two numbers" in page.remark.text()

    user.show(panel.map, 0)
    assert canvas.mapTool() is pan
    wait_until(lambda: panel.map.preview.picture)
    QTest.mouseClick(panel.map.preview, LEFT, PLAIN, pixel(panel.map.preview, *PLACE))
    assert (answer_of(page).row, answer_of(page).column) == (ROW, COLUMN)
    for active in False, True:
        panel.session.set_active(active)
        assert (page.tool.in_use, len(marks_on(canvas))) == (active, active)
    page.explain(*PLACE)
    plugin.unload()
    assert canvas.mapTool() is pan
    assert marks_on(canvas) == []


def test_a_map_of_wells_alone_is_explained_until_the_project_changes(user, scene):
    add_layer(scene.wells, "wells")
    panel = user.open()
    user.choose("wells", "value")
    user.settle()
    user.show(panel.map, 2)
    panel.map.why.explain(*PLACE)
    assert "raster" not in [part.kind for part in answer_of(panel.map.why).parts]
    QgsProject.instance().clear()
    assert marks_on(user.desktop.canvas) == []
    assert "load the example" in panel.map.why.remark.text()


@pytest.mark.parametrize(
    "text", ["1.5, -2.25", "1.5,-2.25", "1,5 −2,25", "1,5; -2,25", "1,5, -2,25"]
)
def test_a_place_may_be_typed_with_either_decimal_mark(text):
    assert read_place(text) == (1.5, -2.25)
    assert read_place(f"{text} 3") is read_place("nan 1") is read_place("7") is None

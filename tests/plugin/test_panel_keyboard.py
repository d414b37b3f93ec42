"""The panel without a mouse, and its Help."""

from pathlib import Path

from desktop import PLAIN, add_layer, flush_deletions, wait_until
from panel_fixtures import loaded_plugin, user_at_the_desktop  # noqa: F401
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QPushButton,
    QTreeWidget,
)

from supersecondary.plugin.widgets.controls import pages_of
from supersecondary.plugin.widgets.keyboard import deal_mnemonics, labelled, mnemonic
from support import write_layer, write_raster

ALT, KEY = Qt.KeyboardModifier.AltModifier, Qt.Key
MENUS = "jevlsporcmhdw"  # those of QGIS in English


def press(*keys, held=PLAIN):
    for key in keys:
        QTest.keyClick(QApplication.focusWidget(), key, held)


def jump(panel, text):
    (control,) = [c for c in labelled(panel) if c.isVisible() and c.text().replace("&", "") == text]
    press(mnemonic(control.text()), held=ALT)


def tab_stops(panel):
    panel.setFocus()
    stops = [QApplication.focusWidget()]
    while press(KEY.Key_Tab) or QApplication.focusWidget() not in stops:
        stops.append(QApplication.focusWidget())
    return [stop for stop in stops if panel.isAncestorOf(stop)]


def test_keys_alone_make_a_map_and_reach_every_control_and_its_help(user, scene, monkeypatch):
    opened, window = [], user.desktop.window
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url.toLocalFile()))
    for letter in MENUS:
        window.menuBar().addMenu(f"&{letter}")
    add_layer(write_layer(scene.folder / "w.gpkg", scene.shapes, value=[999, *scene.z[1:]]), "w")
    facies = add_layer(write_raster(scene.folder / "c.tif", (scene.truth > 20) * 1.0), "c")
    add_layer(scene.rasters[0], "a")
    panel = user.open()
    window.activateWindow()
    wait_until(lambda: panel.isAncestorOf(QApplication.focusWidget()))
    jump(panel, "Wells (points)")
    press(KEY.Key_Down)
    jump(panel, "Field to map")
    press(KEY.Key_End, KEY.Key_Tab, KEY.Key_Space, KEY.Key_Down, KEY.Key_Right, KEY.Key_Space)
    user.settle()
    assert panel.session.plan.ticked == ("a", "c")
    assert panel.session.choices.classes == (facies.id(),)
    jump(panel, "Cokrige")
    wait_until(lambda: user.desktop.messages)
    flush_deletions()

    for number in range(5):
        press(str(number + 1), held=ALT)
        tab = panel.tabs.currentWidget()
        assert panel.tabs.indexOf(tab) == number
        for page in pages_of(tab) or [tab]:
            if page is not tab:
                tab.pages.setCurrentWidget(page)
            QApplication.processEvents()
            check_page(panel)
            panel.setFocus()
            press(KEY.Key_F1)
    topics = [Path(path).stem.removeprefix("panel.") for path in opened if Path(path).is_file()]
    assert topics == [
        *("data", "options", "review", "review", "select", "select", "select"),
        *("variogram", "map", "notes", "why"),
    ]


def check_page(panel):
    stops = tab_stops(panel)
    kinds = QAbstractButton, QAbstractSpinBox, QComboBox, QTreeWidget
    controls = [c for c in panel.findChildren(kinds) if c.isVisible() and c.isEnabled()]
    inner = (QAbstractSpinBox,)  # their clear buttons
    assert [c for c in controls if c not in stops and not isinstance(c.parent(), inner)] == []
    # Scrolling moves the notes, so those are in the order of their own sheet.
    places = [s.mapTo(panel, QPoint()) for s in stops if not panel.map.notes.isAncestorOf(s)]
    for before, after in zip(places, places[1:]):
        assert after.y() > before.y() + 8 or (after.y() > before.y() - 8 and after.x() > before.x())
    assert all(c.accessibleName() for c in controls if not isinstance(c, QAbstractButton))
    letters = [mnemonic(c.text()) for c in labelled(panel) if c.isVisible() and "&" in c.text()]
    assert len({*letters, *MENUS}) == len(letters) + len(MENUS)


def test_a_label_gives_up_its_initial_to_one_that_has_no_other_letter(provider):
    buttons = [QPushButton(text) for text in ("&Tab", "Téte", "Ee")]
    assert deal_mnemonics(buttons, "e") == {"t", "a"}
    assert [button.text() for button in buttons] == ["T&ab", "&Téte", "Ee"]

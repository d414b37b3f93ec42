"""A stand-in for the QGIS window, and a user's hands on the panel."""

import shlex
import time
from html import unescape

from qgis.core import Qgis, QgsApplication, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel, QMainWindow, QPushButton, QStyle, QStyleOptionViewItem

from support import read_raster

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "still waiting"
        QCoreApplication.processEvents()
        time.sleep(0.002)


def no_tasks():
    return QgsApplication.taskManager().countActiveTasks() == 0


def flush_deletions():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class MessageBar(QgsMessageBar):
    def __init__(self):
        super().__init__()
        self.messages = []

    def pushMessage(self, title, text, *rest):
        super().pushMessage(title, text, *rest)
        self.messages.append((rest[-2], text))

    def pushWidget(self, widget, level, duration):
        self.messages.append((level, widget.findChild(QLabel).text()))
        return super().pushWidget(widget, level, duration)


class Desktop:
    """The part of QgisInterface that the plugin uses, on real widgets."""

    def __init__(self):
        self.window, self.canvas, self.bar = QMainWindow(), QgsMapCanvas(), MessageBar()
        self.bar.setParent(self.window)  # on its own it would take the focus
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1000, 600)
        self.toolbar, self.menu, self.messages = [], [], self.bar.messages
        self.window.show()

    def said(self, level):
        return "\n".join(
            unescape(text)
            for own, text in self.messages
            if own == getattr(Qgis.MessageLevel, level)
        )

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def browserModel(self):
        return None

    def activeLayer(self):
        return None

    def addToolBarIcon(self, action):
        self.toolbar.append(action)

    def removeToolBarIcon(self, action):
        self.toolbar.remove(action)

    def addPluginToRasterMenu(self, name, action):
        self.menu.append(action)

    def removePluginRasterMenu(self, name, action):
        self.menu.remove(action)

    def addTabifiedDockWidget(self, area, dock, others, raised):
        self.window.addDockWidget(area, dock)

    def removeDockWidget(self, dock):
        self.window.removeDockWidget(dock)


def add_layer(path, name):
    kind = QgsVectorLayer if str(path).endswith(".gpkg") else QgsRasterLayer
    return QgsProject.instance().addMapLayer(kind(str(path), name))


def layer_named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def click(button):
    assert button.isEnabled()
    QTest.mouseClick(button, LEFT)


def pixel(view, x, y):
    return QPoint(*(round(value) for value in view.picture.to_pixels.transform((x, y))))


def row_of(tree, name):
    (item,) = tree.findItems(name, Qt.MatchFlag.MatchExactly)
    return item


def click_box(tree, name, column=0):
    option = QStyleOptionViewItem()
    option.initFrom(tree)
    option.features |= QStyleOptionViewItem.ViewItemFeature.HasCheckIndicator
    option.rect = tree.visualRect(tree.indexFromItem(row_of(tree, name), column))
    box = tree.style().subElementRect(QStyle.SubElement.SE_ItemViewItemCheckIndicator, option, tree)
    QTest.mouseClick(tree.viewport(), LEFT, PLAIN, box.center())


def parameters_of(command):
    found = {}
    for word in shlex.split(command.replace("\\\n", ""))[3:]:
        name, _, value = word[2:].partition("=")
        found.setdefault(name, []).append(value)
    lists = "SECONDARIES", "CATEGORICAL", "CIRCULAR"
    found = {name: values if name in lists else values[0] for name, values in found.items()}
    return {name: value for name, value in found.items() if name not in ("ESTIMATE", "DEVIATION")}


class User:
    def __init__(self, desktop, launcher):
        self.desktop, self.launcher = desktop, launcher

    @property
    def panel(self):
        return self.launcher.dock.widget()

    def open(self):
        self.launcher.action.trigger()
        wait_until(lambda: self.panel.session.active)
        return self.panel

    def settle(self):
        wait_until(lambda: not self.panel.session.busy and not self.panel.commands.busy)
        QCoreApplication.processEvents()  # a run's last message is queued

    def await_preview(self):
        """Sooner than `settle`, which also waits for the review."""
        wait_until(lambda: self.panel.session.preview.result)

    def show(self, tab, page=None):
        self.panel.tabs.setCurrentWidget(tab)
        if page is not None:
            tab.pages.setCurrentIndex(page)

    def choose(self, wells, field, *rasters):
        data = self.panel.data
        self.show(data, 0)
        data.wells.setCurrentText(wells)
        data.field.setCurrentText(field)
        for name in rasters:
            click_box(data.rasters, name)

    def toggle(self, name):
        self.show(self.panel.select, 0)
        click_box(self.panel.select.table, name)

    def leave_out(self, ids):
        self.show(self.panel.review)
        self.panel.session.wells.selectByIds(ids)
        click(self.panel.review.leave_out)
        self.settle()

    def notes(self):
        return "\n".join(label.text() for label in self.panel.map.notes.findChildren(QLabel))

    def remedy(self, text):
        """The button of the first note that has one of this name."""
        self.show(self.panel.map, 1)
        buttons = self.panel.map.notes.findChildren(QPushButton)
        return next(each for each in buttons if each.text().replace("&", "") == text)

    def make(self, button, name):
        """The values of the layer that the button adds."""
        click(button)
        self.settle()
        assert self.desktop.said("Critical") == ""
        return read_raster(layer_named(name).source())

    def copy_command(self):
        QgsApplication.clipboard().clear()
        self.panel.bar.command.trigger()
        self.settle()
        return QgsApplication.clipboard().text()

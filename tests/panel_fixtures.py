"""The fixtures that the panel's tests share."""

import sys
import threading

import pytest
from desktop import Desktop, User, add_layer, flush_deletions, no_tasks, wait_until
from qgis.core import QgsProject

import supersecondary


@pytest.fixture(name="plugin")
def loaded_plugin(provider, monkeypatch):
    """With its own window, beside the provider that the other tests share."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: raised.append(error))
    QgsProject.instance().clear()
    plugin = supersecondary.classFactory(Desktop())
    monkeypatch.setattr(plugin, "initProcessing", lambda: None)
    plugin.initGui()
    yield plugin
    plugin.unload()
    wait_until(no_tasks)
    flush_deletions()
    QgsProject.instance().clear()
    plugin.iface.window.close()
    if raised:
        raise raised[0]


@pytest.fixture(name="user")
def user_at_the_desktop(plugin):
    return User(plugin.iface, plugin.launcher)


@pytest.fixture(name="panel")
def filled_panel(user, scene):
    """On the scene's wells and its rasters a and b."""
    for path, name in zip([*scene.rasters, scene.wells], ["a", "b", "wells"]):
        add_layer(path, name)
    panel = user.open()
    user.choose("wells", "value", "a", "b")
    user.settle()
    return panel


class Gate:
    """Holds a task inside a function until the test lets it go, or the task is cancelled."""

    def __init__(self, monkeypatch, module, name):
        self.entered, self.opened, self.left = (threading.Event() for _ in range(3))
        function = getattr(module, name)

        def held(*arguments):
            monitor = arguments[-1]
            monitor.step(0.5)
            self.entered.set()
            try:
                while not self.opened.wait(0.002):
                    monitor.check()
                return function(*arguments)
            finally:
                self.left.set()

        monkeypatch.setattr(module, name, held)


@pytest.fixture(name="gate")
def gate_maker(monkeypatch):
    return lambda module, name: Gate(monkeypatch, module, name)

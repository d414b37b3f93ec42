"""Makes the pictures of docs/images in the QGIS desktop, under Xvfb.

It starts QGIS in a throwaway profile, and QGIS then runs `take_pictures` from this same file.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
IMAGES = ROOT / "docs" / "images"
WIDTH, HEIGHT = 1280, 740
PATIENCE_SECONDS = 120
EXPLAINED = 451875, 6205925
# Nothing here needs the network, so the news feed and the update checks are off.
SETTINGS = r"""
[PythonPlugins]
supersecondary=true
processing=true
MetaSearch=false
db_manager=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
checkVersion=false
[locale]
overrideFlag=true
userLocale=en_US
[UI]
UITheme={theme}
"""

# Yields the conditions to wait for.
Steps = Iterator[Callable[[], Any]]


def run_in_qgis(script: Path, function: str, theme: str = "default") -> int:
    """Drives QGIS through the steps that a function of the script yields."""
    with tempfile.TemporaryDirectory() as scratch:
        profile = Path(scratch) / "profiles" / "default"
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / "supersecondary").symlink_to(ROOT)
        (profile / "QGIS").mkdir()
        for name in ("QGIS3.ini", "QGIS4.ini"):
            (profile / "QGIS" / name).write_text(SETTINGS.format(theme=theme))
        starter = Path(scratch) / "start.py"
        starter.write_text(
            "import runpy\n"
            f"drive = runpy.run_path({str(Path(__file__).resolve())!r})['drive']\n"
            f"drive(runpy.run_path({str(script)!r})[{function!r}]())\n"
        )
        environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "PYTHONDONTWRITEBYTECODE": "1"}
        # GDAL would otherwise leave statistics beside every raster that is drawn.
        environment.update(TMPDIR=scratch, GDAL_PAM_ENABLED="NO")
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"]
        qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", scratch]
        return subprocess.run([*screen, *qgis, "--code", str(starter)], env=environment).returncode


def drive(steps: Steps) -> None:
    from qgis.PyQt.QtCore import QTimer

    def poll(condition: Callable[[], Any], deadline: float) -> None:
        try:
            if condition():
                condition, deadline = next(steps), time.monotonic() + PATIENCE_SECONDS
            elif time.monotonic() > deadline:
                steps.throw(TimeoutError())  # type: ignore[attr-defined]
        except StopIteration:
            os._exit(0)  # a normal exit would ask to save the project
        except Exception:
            traceback.print_exc(file=sys.__stderr__)
            os._exit(1)
        QTimer.singleShot(200, lambda: poll(condition, deadline))

    QTimer.singleShot(0, lambda: poll(lambda: True, 0))


def open_panel() -> Any:
    """In a window the size of a small laptop's, with only the usual toolbars."""
    from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
    from qgis.utils import iface, plugins

    window = iface.mainWindow()
    kept = "mFileToolBar", "mMapNavToolBar", "mPluginToolBar", "mSelectionToolBar", "Layers"
    for part in (*window.findChildren(QToolBar), *window.findChildren(QDockWidget)):
        if part.parent() is window:
            part.setVisible(part.objectName() in kept)
    window.removeToolBarBreak(iface.pluginToolBar())
    window.insertToolBar(iface.selectionToolBar(), iface.pluginToolBar())
    window.setGeometry(0, 0, WIDTH, HEIGHT)
    launcher = plugins["supersecondary"].launcher
    launcher.action.trigger()
    return launcher.dock.widget()


def at_rest(panel: Any) -> bool:
    from qgis.core import QgsApplication
    from qgis.utils import iface

    working = QgsApplication.taskManager().countActiveTasks() or iface.mapCanvas().isDrawing()
    return not (working or panel.session.busy or panel.commands.busy)


def take_pictures() -> Steps:
    from qgis.core import QgsProject
    from qgis.utils import iface

    panel = open_panel()
    yield panel.isVisible
    panel.data.welcome.example.click()
    yield lambda: panel.session.trial and at_rest(panel)
    panel.bar.cokrige.click()
    yield lambda: QgsProject.instance().mapLayersByName("porosity estimate")
    panel.tabs.setCurrentWidget(panel.review)
    iface.messageBar().clearWidgets()
    iface.mapCanvas().zoomToFullExtent()
    yield lambda: panel.review.matrix.picture and at_rest(panel)
    yield lambda: at_rest(panel)
    save(iface.mainWindow(), "panel.png")
    panel.tabs.setCurrentWidget(panel.map)
    panel.map.pages.setCurrentWidget(panel.map.why)
    panel.map.why.explain(*EXPLAINED)
    yield lambda: panel.map.why.marks
    panel.map.why.frame.click()
    yield lambda: at_rest(panel)
    yield lambda: at_rest(panel)
    save(iface.mainWindow(), "why.png")
    panel.bar.dialog.trigger()
    yield lambda: panel.dialogs
    panel.dialogs[0].resize(900, 720)
    yield lambda: at_rest(panel)
    save(panel.dialogs[0], "dialog.png")
    panel.dialogs[0].close()
    panel.session.choose(classes=())
    panel.show_notes()
    yield lambda: panel.status.thumbnail.picture and at_rest(panel)
    save(panel, "notes.png")


def save(widget: Any, name: str) -> None:
    IMAGES.mkdir(exist_ok=True)
    # For a PNG, quality 0 is the best compression, without loss.
    if not widget.grab().save(str(IMAGES / name), "PNG", 0):
        raise OSError(f"cannot write {IMAGES / name}")


if __name__ == "__main__":
    sys.exit(run_in_qgis(Path(__file__).resolve(), "take_pictures"))

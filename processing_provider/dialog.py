"""Processing's own dialog, made wide enough for translated labels and legible in a dark theme."""

from __future__ import annotations

import re
from typing import Any

_WIDTH, _HEIGHT = 900, 660
# QGIS writes its help in these greys whatever the theme.
_FIXED_GREYS = re.compile(r"(?<!-)color:\s*#(555555|666666);")


def roomy_dialog(algorithm: Any, parent: Any) -> Any:
    """None leaves it to QGIS. A size that the user has given the dialog still comes back."""
    from qgis.PyQt.QtCore import QSize
    from qgis.PyQt.QtWidgets import QApplication, QTextBrowser

    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:  # From QGIS 4.2 it is a widget, in a dock or a window of QGIS's choosing.
        return None
    dialog = AlgorithmDialog(algorithm, parent=parent)
    dialog.resize(QSize(_WIDTH, _HEIGHT).boundedTo(QApplication.primaryScreen().availableSize()))
    _ask_for_field(dialog)
    summary = dialog.findChild(QTextBrowser, "textShortHelp")
    if summary is not None:
        summary.document().setDefaultStyleSheet("")
        summary.setHtml(_FIXED_GREYS.sub("", summary.toHtml()))
    return dialog


def _ask_for_field(dialog: Any) -> None:
    """QGIS would preselect the layer's first field, which is usually its row number."""
    from qgis.gui import QgsFieldComboBox
    from qgis.PyQt import sip

    wrapper = getattr(dialog.mainWidget(), "wrappers", {}).get("FIELD")
    box: Any = wrapper and wrapper.wrappedWidget()
    if box is not None and box.inherits("QgsFieldComboBox"):
        box = sip.cast(box, QgsFieldComboBox)  # The wrapper hands it over as a plain combo box.
        box.setAllowEmptyFieldName(True)
        box.setCurrentIndex(0)

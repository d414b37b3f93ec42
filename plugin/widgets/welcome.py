"""What a project without wells shows."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QLabel, QVBoxLayout, QWidget

from ...engine.text.translation import tr
from ...processing_provider.provider import ICON
from ..state.commands import Commands
from .controls import button, text_label


class Welcome(QWidget):
    def __init__(self, commands: Commands) -> None:
        super().__init__()
        picture = QLabel()
        picture.setPixmap(QIcon(ICON).pixmap(64, 64))
        purpose = text_label(
            tr(
                "Map a variable measured at wells, with the help of rasters that say something "
                "about it.\n\nAdd a point layer and some rasters to the project, or try it on a "
                "small synthetic oil field."
            )
        )
        self.example = button(
            tr("Load the example field"),
            tr("Adds 90 wells and five rasters as temporary layers, and fills in the panel."),
            commands.load_example,
        )
        layout = QVBoxLayout(self)
        layout.setSpacing(14)
        layout.addStretch()
        for label in (picture, purpose):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(label)
        layout.addWidget(self.example, 0, Qt.AlignmentFlag.AlignHCenter)
        layout.addStretch()

"""What a project without wells shows."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QLabel, QVBoxLayout, QWidget

from ...engine.text.translation import tr
from ...processing_provider.provider import ICON
from ..state.commands import Commands
from .controls import button, relabel, text_label


class Welcome(QWidget):
    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self._commands, self._table = commands, ""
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
        self.table = button(
            "",
            tr(
                "Makes wells of it. Readings without coordinates are joined to their sites, if "
                "those are in the project too."
            ),
            lambda: commands.import_table(self._table),
        )
        self.dialog = button(
            tr("Import wells from a table…"),
            tr("From a CSV file or a workbook, with any options that it needs."),
            commands.open_import_dialog,
        )
        layout = QVBoxLayout(self)
        layout.setSpacing(14)
        layout.addStretch()
        for label in (picture, purpose):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(label)
        for offer in (self.table, self.example, self.dialog):
            layout.addWidget(offer, 0, Qt.AlignmentFlag.AlignHCenter)
        layout.addStretch()

    def refresh(self, table: Any) -> None:
        """`table` is the layer to offer for import, if the project has one."""
        self._table = "" if table is None else table.id()
        name = "" if table is None else table.name()[:30].replace("&", "+")
        relabel(self.table, tr("Import '{name}'").format(name=name))
        self.table.setVisible(table is not None)
        for offer in (self.table, self.example):
            offer.setEnabled(not self._commands.busy)

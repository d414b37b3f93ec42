"""The variables, each with its tick, its numbers and its verdict."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtGui import QBrush, QColor
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...engine.selection.ranking import GAIN, LOSS
from ...engine.text.translation import tr
from ..state.session import Session
from ..state.variable_rows import REDUNDANT, variable_rows
from .controls import check_state, is_checked, set_up_table, tip
from .painting import theme_of

NAME, CORRELATION, WEIGHT, GAINED, VERDICT = range(5)
# On a light theme, and on a dark one.
_COLOURS = {
    GAIN: ("#00694c", "#5fdcb4"),
    LOSS: ("#b32d00", "#ff9c73"),
    REDUNDANT: ("#855a00", "#f5c451"),
}


class SecondaryTable(QTreeWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._names: list[str] = []
        weight = tr(
            "Its weight in the map: how far the estimate moves, in scores, when it rises by one. "
            "It is what the variable adds to the others and to the wells nearby."
        )
        gain = tr(
            "What it adds to the correlation with which the secondaries, by themselves, follow "
            "the field at hidden wells."
        )
        verdict = tr("On the gain, from resampling the wells. Point at a verdict for its reason.")
        set_up_table(
            self,
            [
                (tr("Secondary"), tr("Only the ticked variables are merged and cokriged.")),
                ("r", tr("Its own correlation with the field. A class raster's has no sign.")),
                (tr("Weight"), weight),
                (tr("Gain"), gain),
                (tr("Verdict"), verdict),
            ],
        )
        self.itemChanged.connect(self._take_ticks)

    def refresh(self) -> None:
        rows, dark = variable_rows(self._session), theme_of(self).dark
        with QSignalBlocker(self):
            self._list([each.name for each in rows])
            for index, each in enumerate(rows):
                item = self.topLevelItem(index)
                item.setCheckState(NAME, check_state(each.ticked))
                for column, cell in enumerate(each.cells, CORRELATION):
                    item.setText(column, cell.text)
                    item.setToolTip(column, tip(cell.reason))
                colours = _COLOURS.get(each.kind)
                brush = QBrush(QColor(colours[dark])) if colours else None
                item.setData(VERDICT, Qt.ItemDataRole.ForegroundRole, brush)

    def _list(self, names: list[str]) -> None:
        if names != self._names:
            self._names = names
            self.clear()
            for name in names:
                item = QTreeWidgetItem(self, [name])
                item.setToolTip(NAME, tip(name))
                for column in (CORRELATION, WEIGHT, GAINED):
                    item.setTextAlignment(
                        column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )

    def _take_ticks(self, item: Any, column: int) -> None:
        self._session.set_ticked([item.text(NAME)], is_checked(item))

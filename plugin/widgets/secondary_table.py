"""The variables, each with its tick, its numbers and its verdict."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtGui import QBrush, QColor
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...engine.selection.assessment import Assessment
from ...engine.selection.ranking import GAIN, LOSS
from ...engine.translation import tr
from ..state.session import Session
from ..state.verdicts import REDUNDANT, variable_verdicts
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
            "Its share in the merge of the ticked variables. Merge and Cokrige fit the transforms "
            "again to those alone, so their weights can differ a little."
        )
        gain = tr("The cross-validation correlation with it, less that without it.")
        set_up_table(
            self,
            [
                (tr("Secondary"), tr("Only the ticked variables are merged and cokriged.")),
                ("r", tr("Its own correlation with the field. A class raster's has no sign.")),
                (tr("Weight"), weight),
                (tr("Gain"), gain),
                (
                    tr("Verdict"),
                    tr("From resampling the wells. Point at a verdict for its reason."),
                ),
            ],
        )
        self.itemChanged.connect(self._take_ticks)

    def show_assessment(self, assessment: Assessment | None) -> None:
        plan, found = self._session.plan, self._session.candidates.result
        names, ticked = (list(plan.reading.bands), set(plan.ticked)) if plan else ([], set())
        cells: dict[tuple[str, int], str] = {}
        verdicts = {}
        if found is not None and assessment is not None:
            verdicts = variable_verdicts(found, ticked, self._session.ranking)
            for name, value in zip(found.ranking.names, found.ranking.correlations):
                cells[name, CORRELATION] = _number(value, ".2f")
            for name, weight, gain in zip(assessment.names, assessment.weights, assessment.gains):
                cells[name, WEIGHT], cells[name, GAINED] = (
                    _number(weight, ".2f"),
                    _number(gain, "+.3f"),
                )
        dark = theme_of(self).dark
        with QSignalBlocker(self):
            self._list(names)
            for index, name in enumerate(names):
                item, verdict = self.topLevelItem(index), verdicts.get(name)
                item.setCheckState(NAME, check_state(name in ticked))
                for column in (CORRELATION, WEIGHT, GAINED):
                    item.setText(column, cells.get((name, column), ""))
                item.setText(VERDICT, verdict.label if verdict else "")
                item.setToolTip(VERDICT, tip(verdict.reason if verdict else ""))
                colours = _COLOURS.get(verdict.kind if verdict else "")
                brush = QBrush(QColor(colours[dark])) if colours else None
                item.setData(VERDICT, Qt.ItemDataRole.ForegroundRole, brush)
        self._make_room()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._make_room()

    def _make_room(self) -> None:
        """Long names push out the correlation, which the matrix also shows."""
        metrics = self.fontMetrics()
        # From sample text, or the column would come and go with each tick.
        others = ("−0.00", tr("Weight"), "+0.000", "≈ " + tr("redundant"))
        needed = sum(metrics.horizontalAdvance(text) + 9 for text in others)
        spare = self.viewport().width() - needed - self.sizeHintForColumn(NAME)
        self.setColumnHidden(CORRELATION, spare < 0)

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
        rows = enumerate(self._names)
        self._session.tick({name for index, name in rows if is_checked(self.topLevelItem(index))})


def _number(value: float, style: str) -> str:
    text = format(value, style)
    return text.replace("-", "−") if float(text) else text.lstrip("+-")

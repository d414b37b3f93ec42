"""The project's rasters: which to try, and which of them hold classes or directions."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...engine.text.translation import tr
from ..state.result_layers import is_result
from ..state.session import Session
from ..state.sources import raster_layers
from .controls import check_state, is_checked, set_up_table, tip

NAME, CLASSES, DIRECTIONS = range(3)
# The choice that each column of marks holds.
_MARKS = {CLASSES: "classes", DIRECTIONS: "directions"}


class RasterList(QTreeWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._listed: list[tuple[str, str]] = []
        classes = tr("Tick it if the values are codes of classes, such as facies or soil type.")
        set_up_table(
            self,
            [
                (tr("Rasters to try"), tr("Each band becomes one secondary variable.")),
                (tr("Classes"), classes),
                (tr("Directions"), tr("Its values are directions in degrees, such as aspect.")),
            ],
        )
        policy = self.sizePolicy()
        policy.setVerticalStretch(1)
        self.setSizePolicy(policy)
        self._classes_tip = tip(classes)
        self.itemChanged.connect(self._take_tick)

    def refresh(self) -> None:
        choices = self._session.choices
        listed = [(layer.id(), _label(layer)) for layer in raster_layers(self._session.project)]
        with QSignalBlocker(self):
            if listed != self._listed:
                self._listed = listed
                self.clear()
                for layer_id, label in listed:
                    item = QTreeWidgetItem(self, [label])
                    item.setData(NAME, Qt.ItemDataRole.UserRole, layer_id)
                    item.setToolTip(NAME, tip(label))
                    item.setToolTip(CLASSES, self._classes_tip)
            for index, (layer_id, _) in enumerate(listed):
                item = self.topLevelItem(index)
                item.setCheckState(NAME, check_state(layer_id in choices.rasters))
                for column, choice in _MARKS.items():
                    item.setCheckState(column, check_state(layer_id in getattr(choices, choice)))
        # Few need it, and a note offers it to them.
        self.setColumnHidden(DIRECTIONS, not any(key in choices.directions for key, _ in listed))

    def tick_all(self) -> None:
        found = [layer for layer in raster_layers(self._session.project) if not is_result(layer)]
        layers = [*self._session.rasters, *found]
        self._session.choose(rasters=tuple(dict.fromkeys(layer.id() for layer in layers)))

    def tick_none(self) -> None:
        self._session.choose(rasters=(), unticked=())

    def _take_tick(self, item: Any, column: int) -> None:
        session, layer_id = self._session, item.data(NAME, Qt.ItemDataRole.UserRole)
        rasters = [layer.id() for layer in session.rasters]
        if is_checked(item, column) and layer_id not in rasters:
            rasters.append(layer_id)
        elif column == NAME and not is_checked(item):
            rasters = [other for other in rasters if other != layer_id]
        unticked = tuple(band for band in session.choices.unticked if band[0] in rasters)
        marks = {}
        if column in _MARKS:
            marks = session.choices.marked([layer_id], _MARKS[column] * is_checked(item, column))
        session.choose(rasters=tuple(rasters), unticked=unticked, **marks)


def _label(layer: Any) -> str:
    if layer.bandCount() > 1:
        return tr("{name} ({count} bands)").format(name=layer.name(), count=layer.bandCount())
    return str(layer.name())

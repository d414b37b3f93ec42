"""The choices among a table's readings. Each shows only where the table has any to offer."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QGridLayout, QInputDialog, QWidget

from ...engine.text.translation import tr
from ..state.session import Session
from .controls import MARGIN, combo, fill

_OTHER, _A_LINE = "\0other", 2
_ORDERS = None, True, False


class ReadingsRow(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        period = tr(
            "A year, a quarter such as 2023Q2, a month such as 2023-05, or 2023-04-01..2023-06-30:"
        )
        interval = tr("From top to bottom, such as 0..30:")
        self.variable = combo(
            tr("The substance to map."),
            lambda name: session.choose_readings(variable=name, variable_field="", unit=""),
        )
        self.period = combo(
            tr("Only the readings of this time are mapped."),
            partial(self._choose, "period", period),
        )
        self.interval = combo(
            tr("Each well's mean over these depths is mapped."),
            partial(self._choose, "interval", interval),
        )
        self.unit = combo(
            tr("The map's unit. Rows in other units are converted."),
            lambda unit: session.choose_readings(unit=unit),
        )
        self.order = combo(
            tr("Settles whether 03/04/2023 is in April, where the dates cannot."),
            lambda index: session.choose_readings(day_first=_ORDERS[index]),
        )
        self.batches = combo(
            tr("Offsets between instruments or laboratories are taken off."),
            lambda name: session.choose_readings(batch_field=name),
        )
        names = (
            tr("Substance"),
            tr("Period"),
            tr("Depth interval"),
            tr("Unit"),
            tr("Order of day and month"),
            tr("Instrument or laboratory field"),
        )
        self._boxes = self.variable, self.period, self.interval, self.unit, self.order, self.batches
        self._layout = QGridLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(MARGIN)
        for box, name in zip(self._boxes, names):
            box.setAccessibleName(name)
            self._layout.addWidget(box)
        self._shown: list[Any] | None = None
        self.hide()

    def refresh(self) -> None:
        contents, chosen = self._session.contents, self._session.choices
        counted, other = tr("{period} (wells: {count:,})"), [(tr("Other…"), _OTHER)]
        periods = {
            name: counted.format(period=name, count=n) for name, n in contents.periods.items()
        }
        batches = tr("Offsets by '{field}'").format(field=chosen.batch_field)
        orders = tr("Day or month first?"), tr("Day first"), tr("Month first")
        fill(
            self.order,
            [(text, index) for index, text in enumerate(orders)],
            _ORDERS.index(chosen.day_first),
        )
        wanted = (
            _fill(self.variable, tr("All substances"), contents.substances, chosen.variable),
            _fill(self.period, tr("All dates"), periods, chosen.period, other),
            _fill(self.interval, tr("All depths"), contents.intervals, chosen.interval, other),
            _fill(self.unit, tr("Commonest unit"), contents.units, chosen.unit),
            contents.dates_either_way or chosen.day_first is not None,
            _fill(
                self.batches,
                tr("No offsets"),
                {chosen.batch_field: batches} if chosen.batch_field else {},
                chosen.batch_field,
            ),
        )
        shown = [box for box, own in zip(self._boxes, wanted) if own]
        if shown != self._shown:
            self._shown = shown
            for box in self._boxes:
                self._layout.removeWidget(box)
                box.setVisible(box in shown)
            for place, box in enumerate(shown):
                last = place == len(shown) - 1
                self._layout.addWidget(
                    box, *divmod(place, _A_LINE), 1, _A_LINE - place % _A_LINE if last else 1
                )
        self.setVisible(bool(shown))

    def _choose(self, name: str, question: str, value: str) -> None:
        if value == _OTHER:
            now, box = getattr(self._session.choices, name), getattr(self, name)
            typed, accepted = QInputDialog.getText(self, box.accessibleName(), question, text=now)
            value = typed.strip() if accepted else now
        self._session.choose_readings(**{name: value})
        self.refresh()


def _fill(
    box: Any, none: str, offered: Iterable[str], chosen: str, last: Sequence[tuple[str, str]] = ()
) -> bool:
    """Whether there is anything to choose or to undo. A mapping gives each value's text."""
    texts = dict(offered) if isinstance(offered, dict) else {value: value for value in offered}
    texts = ({chosen: chosen} if chosen and chosen not in texts else {}) | texts
    fill(box, [(none, ""), *((text, value) for value, text in texts.items()), *last], chosen)
    return bool(texts)

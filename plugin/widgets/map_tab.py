"""Step 5: the map before it is made, what to know of it, and where to go from it."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...engine.text.translation import tr
from ..state.commands import Commands
from ..state.preview_figures import preview_drawing
from ..state.remedies import Ways
from ..state.session import Session
from ..state.verdicts import why_empty
from .controls import button, column, combo, fill, label_for, page, pages, row, tip
from .figure_view import FigureView
from .notes_page import NotesPage
from .why_page import WhyPage


class MapTab(QWidget):
    def __init__(self, session: Session, commands: Commands, ways: Ways, iface: Any) -> None:
        super().__init__()
        self._session, self._commands = session, commands
        self.preview = FigureView()
        self.product = combo(tr("The map, or the likely size of its error."), self._show_preview)
        fill(self.product, [(tr("Estimate"), False), (tr("Standard deviation"), True)], False)
        self.notes = NotesPage(session, ways)
        self.why = WhyPage(session, iface)
        onward = (
            ("predict", tr("Predict…"), tr("Values at points, or averages over polygons.")),
            ("suggestwells", tr("Suggest wells…"), tr("Where new wells would help the most.")),
            ("classify", tr("Map classes…"), tr("For a field of classes, such as facies.")),
        )
        filled = tr("It opens the dialog, with these choices filled in.")
        self.onward = {
            name: button(text, f"{tooltip} {filled}", partial(commands.open_dialog, name))
            for name, text, tooltip in onward
        }
        shown = row(label_for(tr("Preview of"), self.product), self.product)
        self.pages = pages(
            (tr("Preview"), page(self.preview, shown, row(*self.onward.values()))),
            (tr("Notes"), self.notes),
            (tr("Why this value?"), self.why),
        )
        column(self, self.pages)
        self.preview.setToolTip(tip(tr("Click a place to see why it has its value.")))
        self.preview.clicked.connect(self._explain)

    def refresh(self) -> None:
        session = self._session
        self._show_preview(self.product.currentData())
        self.notes.refresh()
        self.why.refresh()
        ready = session.plan is not None and not self._commands.busy
        for name, control in self.onward.items():
            control.setEnabled(ready and (name == "classify" or not session.classes))

    def _explain(self, x: float, y: float) -> None:
        self.pages.setCurrentWidget(self.why)
        self.why.explain(x, y)

    def _show_preview(self, deviation: bool) -> None:
        session, found = self._session, self._session.preview.result
        self.product.setItemText(0, tr("Median") if found and found.median else tr("Estimate"))
        if found is not None and session.trial is not None:
            self.preview.show_drawing(preview_drawing(found, session.trial.survey, deviation))
        elif session.busy and not session.error:
            self.preview.show_waiting(why_empty(session))
        else:
            self.preview.show_text(session.preview.error or why_empty(session))

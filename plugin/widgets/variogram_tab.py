"""Step 4: the variogram, fitted or by hand, and the error that it gives."""

from __future__ import annotations

from qgis.core import Qgis
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ...engine.errors import InputError
from ...engine.report.variograms import draw_variogram
from ...engine.text.translation import tr
from ...engine.text.wording import number_text
from ...engine.variography.variogram import parse_variogram
from ..state.outputs import Drawing
from ..state.session import Session
from ..state.verdicts import error_gap, why_empty
from .controls import button, column, row, text_label, tip
from .figure_view import FigureView
from .variogram_editor import VariogramEditor


class VariogramTab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._in_editor = self._in_line = ""
        self.plot = FigureView()
        caption = tr("Points are measured (larger: more pairs of wells), and lines are the model.")
        self.plot.setToolTip(tip(caption))
        self.error = text_label()
        meaning = tr(
            "At wells hidden as far from the rest as the map's cells are. Lower is better. The "
            "expected error below is over the map's own cells, so it differs somewhat."
        )
        self.error.setToolTip(tip(meaning))
        self.editor = VariogramEditor()
        self.editor.edited.connect(self._take_numbers)
        self.text = QLineEdit()
        example = "0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1500)"
        advice = tr("The model as text. Type here to nest structures, as in {example}")
        self.text.setToolTip(tip(advice.format(example=example)))
        self.text.setAccessibleName(tr("Variogram"))
        self.text.editingFinished.connect(self._take_text)
        self.refit = button(
            tr("Use the fit"),
            tr("Drop your edits, and go back to the fitted variogram."),
            lambda: session.choose(variogram=""),
        )
        line = row(self.text, self.refit, stretched=self.text)
        column(self, self.plot, self.error, self.editor, line, stretched=self.plot)

    def refresh(self) -> None:
        session, typed = self._session, self._session.choices.variogram
        trial, fitted = session.trial, session.fitted.result
        if trial is not None:
            drawing = Drawing(tr("variogram"), draw_variogram, (trial.variography,), (6, 4))
            self.plot.show_drawing(drawing)
        elif fitted is None or not session.busy or self.plot.drawing is None:
            # Between two edits the last plot stays, or it would flicker.
            self.plot.show_text(why_empty(session))
        self.error.setText(self._error_text())
        self.editor.setEnabled(fitted is not None)
        self.text.setEnabled(fitted is not None)
        self.refit.setEnabled(bool(typed))
        text = typed or (str(fitted.variography.model) if fitted else "")
        if text != self._in_line:
            self._show_line(text)
        if fitted is not None and text != self._in_editor:
            self._in_editor = text
            try:
                model = parse_variogram(text)
            except InputError:
                model = fitted.variography.model
            self.editor.show_model(model, fitted.variography.map.reach, fitted.survey.distance_unit)

    def _error_text(self) -> str:
        trial, fitted = self._session.trial, self._session.fitted.result
        if trial is None or fitted is None:
            return tr("Typical error at a hidden well: {error}").format(error="…")
        text = tr("Typical error at a hidden well: {error}")
        if trial is not fitted:
            text = tr("Typical error at a hidden well: {error} (with the fit: {fitted})")
        errors = [each.validated.assessment.validation.rmse for each in (trial, fitted)]
        # A digit more than elsewhere, so that a small edit shows.
        error, own = (f"{value:.4g}" if value < 1000 else number_text(value) for value in errors)
        # By the fit, so that the line does not come and go with each edit.
        return "\n".join(filter(None, [text.format(error=error, fitted=own), error_gap(fitted)]))

    def _show_line(self, text: str) -> None:
        self._in_line = text
        self.text.setText(text)
        self.text.setCursorPosition(0)

    def _take_numbers(self, text: str) -> None:
        self._in_editor = text
        if not self._adopt(text):
            self._in_editor = ""
            self.refresh()

    def _take_text(self) -> None:
        if self.text.isModified():
            self.text.setModified(False)
            self._in_line = self.text.text()
            if self._adopt(self.text.text().strip()):
                self.refresh()
            else:
                # What was typed stays, to be corrected, until the model next changes.
                self._in_line = self._in_editor

    def _adopt(self, text: str) -> bool:
        try:
            if text:
                parse_variogram(text)
        except InputError as error:
            self._session.say(str(error), Qgis.MessageLevel.Warning)
            return False
        self._session.choose(variogram=text)
        return True

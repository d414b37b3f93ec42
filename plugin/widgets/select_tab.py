"""Step 3: which secondaries to use."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...engine.feedback import Monitor
from ...engine.report.dendrogram import dendrogram_size, draw_dendrogram
from ...engine.report.tornado import draw_tornado, tornado_size
from ...engine.selection.assessment import Assessment, assess_selection
from ...engine.translation import tr
from ...engine.wording import listed
from ..state.analysis import Candidates
from ..state.outputs import Drawing
from ..state.session import Session
from ..state.verdicts import why_empty
from .controls import button, column, page, row, text_label, tip
from .figure_view import FigureView
from .secondary_table import SecondaryTable


class SelectTab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._assessed: tuple[Candidates, tuple[str, ...], Assessment] | None = None
        self.table = SecondaryTable(session)
        self.summary = text_label()
        self.summary.setToolTip(
            tip(
                tr(
                    "How closely the merged secondaries follow the field. The first figure "
                    "flatters, as the same wells set the weights; the second is at hidden wells."
                )
            )
        )
        self.tornado, self.dendrogram = FigureView(), FigureView()
        self.suggest = button(tr("Use the suggested selection"), "", self._apply_suggestion)
        self.all = button(
            tr("All"), tr("Tick every variable."), lambda: session.choose(unticked=())
        )
        weights = QWidget()
        column(weights, self.table, self.summary, stretched=self.table, margin=0)
        self.pages = QTabWidget()
        self.pages.setDocumentMode(True)
        self.pages.addTab(weights, tr("Weights"))
        caption = tr("The ticked variables. Bars run from P10 to P90.")
        self.pages.addTab(page(self.tornado, caption), tr("Tornado"))
        caption = tr("Variables that join far to the left say much the same.")
        self.pages.addTab(page(self.dendrogram, caption), tr("Dendrogram"))
        buttons = row(self.suggest, self.all, stretched=self.suggest)
        column(self, self.pages, buttons, stretched=self.pages)

    def refresh(self) -> None:
        session, plan, found = self._session, self._session.plan, self._session.candidates.result
        self.all.setEnabled(plan is not None and len(plan.ticked) < len(plan.reading.bands))
        if plan is None or found is None:
            self._assessed = None
            self.table.show_assessment(None)
            self.suggest.setEnabled(False)
            self.summary.setText(why_empty(session))
            for view in (self.tornado, self.dendrogram):
                view.show_text(why_empty(session))
            return
        assessment = self._assess(found, plan.ticked)
        self.table.show_assessment(assessment)
        nothing = tr("No usable secondary is ticked, so the wells are kriged alone.")
        summary = tr("Merged correlation: {merged:.2f}. Cross-validated: {validated:.2f}.").format(
            merged=assessment.merged_correlation, validated=assessment.validated_correlation
        )
        self.summary.setText(summary if assessment.names else nothing)
        applied = set(found.suggested) == set(plan.ticked)
        self.suggest.setEnabled(not applied)
        self.suggest.setText(
            tr("This is the suggested selection") if applied else tr("Use the suggested selection")
        )
        advice = tr("Without the redundant and the harmful, these remain:")
        self.suggest.setToolTip(tip(f"{advice} {listed(found.suggested)}"))
        ranking = session.ranking
        if ranking is None:
            self.tornado.show_text(why_empty(session) if assessment.names else nothing)
        else:
            size = tornado_size(len(ranking.names))
            self.tornado.show_drawing(Drawing(tr("tornado"), draw_tornado, (ranking,), size))
        count = len(found.grouping.names)
        if count < 2:
            self.dendrogram.show_text(tr("A dendrogram needs two secondaries or more."))
        else:
            self.dendrogram.show_drawing(
                Drawing(
                    tr("dendrogram"), draw_dendrogram, (found.grouping,), dendrogram_size(count)
                )
            )

    def _assess(self, found: Candidates, ticked: tuple[str, ...]) -> Assessment:
        if self._assessed is None or self._assessed[0] is not found or self._assessed[1] != ticked:
            self._assessed = (
                found,
                ticked,
                assess_selection(found.scored, ticked, found.ranking.hiding, Monitor()),
            )
        return self._assessed[2]

    def _apply_suggestion(self) -> None:
        found = self._session.candidates.result
        if found is not None:
            self._session.tick(found.suggested)

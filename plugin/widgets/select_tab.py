"""Step 3: which secondaries to use."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...engine.report.dendrogram import dendrogram_size, draw_dendrogram
from ...engine.report.tornado import draw_tornado, tornado_size
from ...engine.text.translation import tr
from ..state.outputs import Drawing
from ..state.remedies import suggestion_tip
from ..state.session import Session
from ..state.variable_rows import REDUNDANT, variable_rows
from ..state.verdicts import selection_summary, why_no_review
from .controls import button, column, page, pages, relabel, row, text_label, tip
from .figure_view import FigureView
from .secondary_table import SecondaryTable


class SelectTab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.table = SecondaryTable(session)
        self.summary = text_label()
        meaning = tr(
            "The correlation is of the secondaries with no well nearby. The errors are of the "
            "whole map, where a raster helps only by what the wells do not already say."
        )
        self.summary.setToolTip(tip(meaning))
        self.tornado, self.dendrogram = FigureView(), FigureView()
        self.suggest = button(tr("Use the suggested selection"), "", self._apply_suggestion)
        self.all = button(
            tr("All"), tr("Tick every variable."), lambda: session.choose(unticked=())
        )
        alone = tr(
            "The secondaries by themselves, from P10 to P90. The table's weights, the map's, "
            "also count the wells nearby."
        )
        alike = tr("Variables that join far to the left say much the same.")
        self.pages = pages(
            (tr("Weights in the map"), page(self.table, self.summary)),
            (tr("Tornado"), page(self.tornado, alone)),
            (tr("Dendrogram"), page(self.dendrogram, alike)),
        )
        buttons = row(self.suggest, self.all, stretched=self.suggest)
        column(self, self.pages, buttons, stretched=self.pages)

    def refresh(self) -> None:
        session, plan, found = self._session, self._session.plan, self._session.candidates.result
        self.all.setEnabled(plan is not None and len(plan.ticked) < len(plan.reading.bands))
        self.table.refresh()
        self.summary.setText(selection_summary(session))
        if plan is None or found is None:
            self.suggest.setEnabled(False)
            for view in (self.tornado, self.dendrogram):
                view.show_text(why_no_review(session))
            return
        applied = set(found.suggested) == set(plan.ticked)
        self.suggest.setEnabled(not applied)
        text = (
            tr("This is the suggested selection") if applied else tr("Use the suggested selection")
        )
        relabel(self.suggest, text)
        self.suggest.setToolTip(tip(suggestion_tip(found.suggested)))
        ranking = session.ranking
        if ranking is None:
            self.tornado.show_text(self.summary.text())
        else:
            size = tornado_size(len(ranking.names))
            spare = frozenset(
                each.name for each in variable_rows(session) if each.kind == REDUNDANT
            )
            self.tornado.show_drawing(Drawing(tr("tornado"), draw_tornado, (ranking, spare), size))
        count = len(found.grouping.names)
        if count < 2:
            self.dendrogram.show_text(tr("A dendrogram needs two secondaries or more."))
        else:
            self.dendrogram.show_drawing(
                Drawing(
                    tr("dendrogram"), draw_dendrogram, (found.grouping,), dendrogram_size(count)
                )
            )

    def _apply_suggestion(self) -> None:
        found = self._session.candidates.result
        if found is not None:
            self._session.tick(found.suggested)

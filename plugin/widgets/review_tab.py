"""Step 2: the correlations, and the wells behind them."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QWidget

from ...engine.report.matrix import draw_matrix, draw_scatterplot, matrix_size, pair_at
from ...engine.text.translation import tr
from ..state import selection
from ..state.outputs import Drawing
from ..state.session import Session
from ..state.verdicts import why_no_review
from .controls import (
    button,
    column,
    combo,
    fill,
    label_for,
    page,
    pages,
    relabel,
    row,
    text_label,
    tip,
)
from .figure_view import FigureView
from .scatter_view import ScatterView


class ReviewTab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        # By name, since the order changes as wells are left out. None is the primary.
        self._pair: tuple[str | None, ...] = ()
        self.matrix, self.scatter = FigureView(), ScatterView()
        self.matrix.setCursor(Qt.CursorShape.PointingHandCursor)
        self.matrix.setToolTip(
            tip(
                tr(
                    "Above the diagonal: each correlation, under a bar from its P10 to its P90. "
                    "On it: the number of wells. Below: the wells. Where space is short, colours "
                    "show the correlation above and its uncertainty below."
                )
            )
        )
        self.matrix.clicked.connect(self._open_pair)
        self.scatter.picked.connect(lambda marked: selection.select_wells(session, marked))
        self.up, self.across = (
            combo(tr("One of the two variables to plot."), lambda _: self._take_pair())
            for _ in range(2)
        )
        labels = label_for(tr("Plot"), self.up), label_for(tr("against"), self.across)
        pair = row(labels[0], self.up, labels[1], self.across)
        hint = tr("Click or drag to select wells, here and on the map.")
        self.scatter.setToolTip(tip(tr("Shift adds to the selection, and Ctrl takes from it.")))
        self.caption = text_label()
        self.pages = pages(
            (tr("Matrix"), page(self.matrix, self.caption)),
            (tr("Scatterplot"), page(self.scatter, pair, hint)),
        )
        self.count = text_label()
        self.suspects = button(
            "",
            tr("Select the wells whose values look like mistakes. Notes says why."),
            partial(selection.select_suspects, session),
        )
        self.leave_out = button(
            tr("Leave out"),
            tr("Leave the selected wells out of every statistic and map. The layer is unchanged."),
            lambda: selection.leave_out_selected(session),
        )
        self.restore = button(
            tr("Restore"),
            tr("Bring back the wells that were left out, and select them."),
            lambda: selection.restore_wells(session),
        )
        buttons = row(self.count, self.leave_out, self.restore, stretched=self.count)
        column(self, self.pages, self.suspects, buttons, stretched=self.pages)
        session.watcher.selection_changed.connect(self._show_selection)

    def refresh(self) -> None:
        found, caption = self._session.candidates.result, tr("Click a cell to see its scatterplot.")
        if found is not None and found.review.grades.any():
            caption += " " + tr("Where it is not Gaussian, look for classes or stray wells.")
        self.caption.setText(caption)
        for box in (self.up, self.across):
            box.setEnabled(found is not None)
        if found is None:
            for view in (self.matrix, self.scatter):
                view.show_text(why_no_review(self._session))
            for box in (self.up, self.across):
                fill(box, [], None)
        else:
            review, size = found.review, matrix_size(len(found.review.names))
            self.matrix.show_drawing(Drawing(tr("correlations"), draw_matrix, (review,), size))
            arguments = review, *self._cell(review.names)
            entries = [(name, index) for index, name in enumerate(review.names)]
            up, across = sorted(self._cell(review.names))
            fill(self.up, [entry for entry in entries if entry[1] != across], up)
            fill(self.across, [entry for entry in entries if entry[1] != up], across)
            self.scatter.show_drawing(
                Drawing(tr("scatterplot"), draw_scatterplot, arguments, (5, 4.5))
            )
        self._show_selection()

    def _cell(self, names: tuple[str, ...]) -> tuple[int, ...]:
        known = [None, *names[1:]]
        if self._pair and all(name in known for name in self._pair):
            return tuple(map(known.index, self._pair))
        return 0, 1

    def _open_pair(self, x: float, y: float) -> None:
        found = self._session.candidates.result
        cell = found and pair_at(found.review, x, y)
        if cell:
            self._show_pair(cell)
            self.pages.setCurrentIndex(1)

    def _take_pair(self) -> None:
        self._show_pair((self.up.currentData(), self.across.currentData()))

    def _show_pair(self, cell: tuple[int, int]) -> None:
        found = self._session.candidates.result
        if found is not None:
            self._pair = tuple(found.review.names[index] if index else None for index in cell)
            self.refresh()

    def _show_selection(self) -> None:
        session, found, plan = self._session, self._session.candidates.result, self._session.plan
        selected = selection.selected_wells(session)
        if found is None:
            self.scatter.mark(np.empty((0, 2)), selected[:0])
        else:
            self.scatter.mark(found.points(*self._cell(found.review.names)), selected)
        text = tr("Selected: {selected}. Left out: {left}.")
        self.count.setText(
            text.format(selected=selected.sum(), left=plan.left_out.sum()) if plan else ""
        )
        suspects = int(selection.suspect_wells(session).sum())
        relabel(self.suspects, tr("Select the suspect wells ({count})").format(count=suspects))
        self.suspects.setVisible(bool(suspects))
        self.leave_out.setEnabled(bool(selected.any()))
        self.restore.setEnabled(plan is not None and bool(session.choices.left_out))

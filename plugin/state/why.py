"""The place that the user asked about, and its answer for the choices as they now stand."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsRasterLayer,
    QgsReferencedPointXY,
)

from ...engine.io.grid import Grid
from ...engine.mapping.explainer import Explainer
from ...engine.mapping.explanation import Explanation
from ...engine.mapping.products import product_names
from ...engine.text.translation import tr
from ...processing_provider.lasting_crs import lasting_crs
from .analysis import Trial
from .session import Session
from .tasks import Stage

# In deviations. The map's own shortcuts and its float32 move a value by far less.
_SAME_VALUE = 0.02


class Why:
    """One task at a time: places asked about meanwhile wait, and only the last is answered.

    A place keeps the CRS in which it was given, so it stays put when the grid's changes.
    """

    def __init__(self, session: Session, changed: Callable[[], None]) -> None:
        self._session, self._changed = session, changed
        self._stage: Stage[Explanation] = Stage(self._ended)
        self._trial: Trial | None = None
        self._explainer: Explainer | None = None
        self._crs = lasting_crs("")
        self._place: Any = None
        self._due = False
        self.answer: Explanation | None = None
        self.error = ""

    @property
    def busy(self) -> bool:
        return self._stage.task is not None

    @property
    def grid(self) -> Grid | None:
        return self._trial.survey.grid if self._trial else None

    def follow(self) -> None:
        """An answer for other choices is dropped at once, and the place is asked about again."""
        if self._session.trial is not self._trial:
            self._stage.stop()
            self._trial, self.answer, self.error = self._session.trial, None, ""
            self._explainer = Explainer(self._trial.validated) if self._trial else None
            self._crs = lasting_crs(self.grid.crs if self.grid else "")
            self._due = self._place is not None
        self._advance()

    def ask(self, x: float, y: float, crs: Any = None) -> None:
        """In the grid's CRS, unless another is given."""
        self._place = QgsReferencedPointXY(QgsPointXY(x, y), self._crs if crs is None else crs)
        self._due = True
        self._advance()

    def step(self, east: int, north: int) -> None:
        """To the neighbouring cell, even if it has no value, as a later one may."""
        if self._place is None or self.grid is None:
            return
        x, y = self._moved(self._place, self._place.crs(), self._crs)
        _, x_across, x_down, _, y_across, y_down = self.grid.transform
        steps = np.array([[x_across, y_across], [x_down, y_down]])
        steps = np.vstack([steps, -steps])
        along = steps @ [east, north] / np.hypot(*steps.T)
        self.ask(*(np.array([x, y]) + steps[along.argmax()]).tolist())

    def forget(self) -> None:
        self._stage.stop()
        self._place, self._due, self.answer, self.error = None, False, None, ""

    def in_crs(self, x: float, y: float, crs: Any) -> tuple[float, float]:
        """A place of the answer. NaN if that CRS has no room for it."""
        return self._moved(QgsPointXY(x, y), self._crs, crs)

    def outline(self, answer: Explanation) -> list[tuple[float, float]]:
        if self.grid is None:
            return []
        rows, columns = answer.row + np.array([0, 0, 1, 1]), answer.column + np.array([0, 1, 1, 0])
        return [(x, y) for x, y in self.grid.to_map(rows, columns).T.tolist()]

    def other_value(self, answer: Explanation) -> str:
        """If the estimate that the user is looking at was made with other choices."""
        name = (
            product_names(plan.quantity)["ESTIMATE"]
            if (plan := self._session.plan)
            else answer.field
        )
        for layer in self._session.project.layerTreeRoot().checkedLayers():
            if not (isinstance(layer, QgsRasterLayer) and layer.isValid()):
                continue
            if not (layer.name().startswith(name) or layer.bandName(1).endswith(f": {name}")):
                continue
            place = QgsPointXY(*self.in_crs(answer.x, answer.y, layer.crs()))
            value, found = layer.dataProvider().sample(place, 1)
            slack = _SAME_VALUE * answer.deviation + 1e-5 * abs(answer.estimate)
            if not found or abs(value - answer.estimate) <= slack:
                return ""
            text = tr(
                "The layer '{name}' has {value} here, as it was made with other choices. Press "
                "Cokrige to map the present ones."
            )
            return text.format(name=layer.name(), value=answer.text(value))
        return ""

    def _moved(self, point: Any, source: Any, target: Any) -> tuple[float, float]:
        try:
            transform = QgsCoordinateTransform(source, target, self._session.project)
            moved = transform.transform(QgsPointXY(point))
        except QgsCsException:
            return math.nan, math.nan
        return moved.x(), moved.y()

    def _advance(self) -> None:
        if self._due and self._explainer is not None and not self.busy:
            self._due, place = False, self._moved(self._place, self._place.crs(), self._crs)
            self._stage.start(tr("Explaining the cell"), partial(self._explainer.at, *place))
        self._changed()

    def _ended(self, stage: Stage[Explanation]) -> None:
        self.answer, self.error = stage.result, stage.error
        self._advance()


def read_place(text: str) -> tuple[float, float] | None:
    """Two numbers. With decimal commas, a space or a semicolon parts them."""
    for parting in r"\s*;\s*", r",\s+", r"\s+", ",":
        parts = re.split(parting, text.strip().replace("−", "-"))
        try:
            x, y = (float(part.replace(",", ".")) for part in parts)
        except ValueError:
            continue
        return (x, y) if math.isfinite(x) and math.isfinite(y) else None
    return None


def place_text(centre: tuple[float, float], corners: list[tuple[float, float]]) -> str:
    """With the decimals that it takes to stay within the cell."""
    side = float(np.ptp(corners, axis=0).min())
    if not (side > 0 and math.isfinite(side + sum(centre))):
        return ""
    decimals = max(0, math.ceil(1 - math.log10(side)))
    return ", ".join(f"{value:.{decimals}f}" for value in centre)

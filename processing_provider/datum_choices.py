"""The project's choice of datum transformations, for all that the engine moves."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsLineString

from ..engine.arrays import Array
from ..engine.feedback import Monitor
from ..engine.io.reprojection import Move, chosen_transformations
from ..engine.text.translation import tr
from .lasting_crs import lasting_crs


@contextmanager
def datum_choices(transform_context: Any, monitor: Monitor) -> Iterator[None]:
    @lru_cache(None)
    def choose(source: str, target: str) -> Move | None:
        if not transform_context.coordinateOperations():
            return None
        first, second = (lasting_crs(crs, monitor.check) for crs in (source, target))
        if not transform_context.calculateCoordinateOperation(first, second):
            return None
        text = tr("The project's datum transformation between {crs} is used.")
        names = sorted(crs.authid() or crs.description() for crs in (first, second))
        monitor.info(text.format(crs=" ↔ ".join(names)))
        transform = QgsCoordinateTransform(first, second, transform_context)
        return lambda x, y: tuple(_moved(transform, np.array([x, y], float)))

    with chosen_transformations(choose):
        yield


def _moved(transform: Any, points: Array) -> Array:
    """Rows of x and y."""
    line = QgsLineString(*points.tolist())
    try:
        line.transform(transform)
    except QgsCsException:
        if points.shape[1] == 1:
            return np.full((2, 1), np.nan)
        # One bad point fails the whole call, so close in on it.
        return np.hstack([_moved(transform, half) for half in np.array_split(points, 2, axis=1)])
    # The coordinates end its well-known binary.
    return np.frombuffer(bytes(line.asWkb())[-points.nbytes :]).reshape(-1, 2).T

"""Points from one CRS into another. Those that cannot be transformed become NaN."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..text.translation import tr
from .rasters.backend import LibraryError, backend

Move = Callable[[Array, Array], tuple[Array, ...]]
# Given the WKT of a source and a target, how to move points between them; None leaves it to PROJ.
Choose = Callable[[str, str], "Move | None"]
_choose: ContextVar[Choose] = ContextVar("choose", default=lambda source, target: None)


@contextmanager
def chosen_transformations(choose: Choose) -> Iterator[None]:
    """Wells, polygons and rasters then all move the caller's way.

    It holds in this thread. Work that is handed to another must take a copy of the context.
    """
    token = _choose.set(choose)
    try:
        yield
    finally:
        _choose.reset(token)


def into_crs(x: Array, y: Array, crs: str, target: str, name: str) -> tuple[Array, Array]:
    """Unchanged when either CRS is unknown, or both are the same."""
    with _about(name):
        source = backend().crs_as_wkt(crs) if crs and target else ""
        if not source or not len(x) or backend().same_crs(source, target):
            return x, y
    return reprojected(x, y, source, target, name)


def reprojected(x: Array, y: Array, source: str, target: str, name: str) -> tuple[Array, Array]:
    """Both CRS are WKT. `name` is the layer's, for the error."""
    move = _choose.get()(source, target)
    with _about(name):
        x, y = move(x, y) if move else backend().reproject(x, y, source, target)
    known = np.isfinite(x) & np.isfinite(y)
    return np.where(known, x, np.nan), np.where(known, y, np.nan)


@contextmanager
def _about(name: str) -> Iterator[None]:
    try:
        yield
    except LibraryError as error:
        text = tr("'{name}' cannot be brought into the output's CRS: {cause}")
        raise InputError(text.format(name=name, cause=error)) from error

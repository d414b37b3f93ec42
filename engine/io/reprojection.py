"""Points from one CRS into another. Those that cannot be transformed become NaN."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..translation import tr
from .backend import LibraryError, backend


def into_crs(x: Array, y: Array, crs: str, target: str, name: str) -> tuple[Array, Array]:
    """Unchanged when either CRS is unknown, or both are the same."""
    with _about(name):
        source = backend().crs_as_wkt(crs) if crs and target else ""
        if not source or not len(x) or backend().same_crs(source, target):
            return x, y
    return reprojected(x, y, source, target, name)


def reprojected(x: Array, y: Array, source: str, target: str, name: str) -> tuple[Array, Array]:
    """Both CRS are WKT. `name` is the layer's, for the error."""
    with _about(name):
        x, y = backend().reproject(x, y, source, target)
    known = np.isfinite(x) & np.isfinite(y)
    return np.where(known, x, np.nan), np.where(known, y, np.nan)


@contextmanager
def _about(name: str) -> Iterator[None]:
    try:
        yield
    except LibraryError as error:
        text = tr("'{name}' cannot be brought into the output's CRS: {cause}")
        raise InputError(text.format(name=name, cause=error)) from error

"""Lines from files, frames, shapes and lists of points."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np

from ..errors import InputError
from ..survey.inputs import Lines
from ..text.translation import tr
from . import checks
from .geometry import POINT, simple_parts
from .table import Table
from .wells import read_polygons


def read_lines(source: Any, argument: str) -> Lines:
    """Polygons give their outlines. Bare lists of (x, y) are in the output's CRS."""
    wrong = checks.wrong(argument, tr("a file, a GeoDataFrame or lists of (x, y)"), source)
    listed = isinstance(source, (list, tuple, np.ndarray))
    if listed and not all(hasattr(shape, "wkb") for shape in source):
        try:
            runs = [np.array(line, float) for line in source]
        except (TypeError, ValueError):
            raise wrong from None
        if any(run.ndim != 2 or run.shape[1] not in (2, 3) for run in runs):
            raise wrong
        return Lines(runs, None, argument)
    bare = listed or hasattr(source, "wkb")
    if not (
        bare or checks.is_path(source) or isinstance(source, Table) or hasattr(source, "to_wkb")
    ):
        raise wrong
    features = read_polygons(list(source) if listed else source, argument)
    text = tr("'{name}' holds no lines or polygons, so it cannot be the faults.")
    try:
        parts = [part for shape in features.shapes or () for part in simple_parts(shape)]
    except (ValueError, struct.error):
        raise InputError(text.format(name=features.name)) from None
    runs = [run for kind, found in parts if kind != POINT for run in found]
    if not runs and (parts or features.shapes is None):
        raise InputError(text.format(name=features.name))
    return Lines(runs, None if bare else features.crs, features.name)

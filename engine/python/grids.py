"""A grid from what users have: a transform, or the coordinates of the cells' centres."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.grid import Grid
from ..io.rasters.backend import backend
from ..text.translation import tr
from . import checks


def read_grid(grid: Any, shape: tuple[int, ...], crs: Any = None) -> Grid:
    """`grid` is a Grid, an open dataset, an Affine, GDAL's six numbers, or the centres (x, y)."""
    own = getattr(grid, "crs", None)
    wkt = checks.crs(own if crs is None else crs, "crs")
    size = getattr(grid, "height", shape[0]), getattr(grid, "width", shape[1])
    transform = getattr(grid, "transform", grid)
    transform = transform.to_gdal() if hasattr(transform, "to_gdal") else transform
    try:
        if len(transform) == 2:
            x, y = _axes(*map(np.asarray, transform))
            size, transform = (len(y), len(x)), axes_transform(x, y, "grid")
        transform = tuple(map(float, transform))
    except (TypeError, ValueError):
        transform = ()
    if len(transform) != 6:
        expected = tr("a grid, an Affine, GDAL's six numbers, or the centres (x, y)")
        raise checks.wrong("grid", expected, grid)
    if size != tuple(shape):
        text = tr("The values have {values} rows and columns, but `grid` has {grid}.")
        raise InputError(text.format(values=tuple(shape), grid=size))
    found = Grid(transform, *size)
    return replace(found, crs=wkt, radians=backend().radians_per_unit(wkt)) if wkt else found


def _axes(x: Array, y: Array) -> tuple[Array, Array]:
    """Also from the two tables of a meshgrid."""
    if x.ndim == y.ndim == 2 and (x == x[:1]).all() and (y == y[:, :1]).all():
        x, y = x[0], y[:, 0]
    if not x.ndim == y.ndim == 1:
        raise ValueError
    return x, y


def axes_transform(x: Array, y: Array, name: str) -> tuple[float, ...]:
    (west, across), (north, down) = _edge_and_step(x, name), _edge_and_step(y, name)
    return west, across, 0.0, north, 0.0, down


def _edge_and_step(axis: Array, name: str) -> tuple[float, float]:
    if len(axis) > 1 and axis.dtype.kind in "iuf":
        centres = axis.astype(float)
        step = (centres[-1] - centres[0]) / (len(axis) - 1)
        # Coordinates are often stored as float32, or rounded.
        slack = max(0.01 * abs(step), float(np.spacing(np.abs(axis).max())))
        if step and np.abs(centres - centres[0] - step * np.arange(len(axis))).max() <= slack:
            return float(centres[0] - step / 2), float(step)
    raise uneven_error(name)


def uneven_error(name: str) -> InputError:
    text = tr("'{name}' needs two or more evenly spaced coordinates along X and Y. Resample it.")
    return InputError(text.format(name=name))

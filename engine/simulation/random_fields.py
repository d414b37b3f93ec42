"""Unconditional Gaussian fields on a grid and, jointly, at scattered points."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import fft

from ..arrays import Array
from ..errors import InputError
from ..geometry.lattice import Lattice
from ..text.translation import tr
from ..variography.variogram import Variogram
from .embedding import LatticeCovariance, Torus, standard_normals
from .offgrid import SIDE, PointSampler, interpolate

MOST_CELLS, LONGEST_SIDE = 25_000_000, 20_000
# A geographic grid whose cells differ in shape by less than this is taken as regular.
_MOST_DISTORTION = 0.02


def refuse_large_grid(height: int, width: int) -> None:
    if height * width > MOST_CELLS or max(height, width) > LONGEST_SIDE:
        raise InputError(
            tr(
                "The grid of {width:,} x {height:,} cells is too large to simulate: the limit is "
                "{cells:,} cells, and {side:,} on a side. Give a coarser or smaller reference grid."
            ).format(width=width, height=height, cells=MOST_CELLS, side=LONGEST_SIDE)
        )


class Fields:
    """Draws with zero mean and the variogram's covariance, at cell centres and at points.

    `xy` holds the points on the ground, and `cells` their fractional (row, column). A grid that
    is not regular on the ground is interpolated from a finer lattice that is.
    """

    def __init__(
        self,
        grid: Lattice,
        variogram: Variogram,
        xy: Array,
        cells: Array,
        check: Callable[[], None],
    ) -> None:
        refuse_large_grid(grid.height, grid.width)
        self._grid, self._variogram, self._check = grid, variogram, check
        self._steps, self._regular = _plane_steps(grid)
        self._origin, shape, points = np.zeros(2), grid.window.shape, cells - 0.5
        if not self._regular:
            self._origin, self._steps, shape = _covering_lattice(grid, self._steps)
            points = (xy - self._origin) @ np.linalg.inv(self._steps)
        self._covariance = covariance = LatticeCovariance(variogram, self._steps, shape)
        # The lattice grows to hold the points just beyond it, which matter most to its edge.
        room = covariance.reach // 2
        near = points[((points > -room - 1) & (points < shape + room)).all(1)]
        self._margin = np.ceil(-near.min(0, initial=0)).astype(int) + SIDE // 2
        far_side = np.maximum(np.ceil(near.max(0, initial=0)).astype(int) + 1, shape)
        height, width = map(int, self._margin + far_side + SIDE // 2)
        self._points = points + self._margin
        self._torus = Torus(covariance, (height, width), check)
        metric, clipped = self._steps @ variogram.search_axes, self._torus.clipped
        self._sampler = PointSampler(
            covariance, (height, width), self._points, metric, clipped, check
        )
        centred = (np.abs(cells % 1 - 0.5) < 1e-8).all(1) & grid.window.holds(*cells.T)
        self._centred, self._centres = centred, tuple(cells[centred].astype(int).T)

    def draw(self, rng: np.random.Generator, out: Array) -> Array:
        """Fills `out` with the cells' values, and returns those of the points."""
        nodes, nugget = self._torus.draw(rng, self._check), self._variogram.nugget
        at_points = self._sampler.draw(rng, nodes)
        for waves in self._covariance.waves:
            waves.add(rng, nodes, self._points, at_points, self._check)
        top, left = self._margin
        for window in self._grid.window.tiles(max(1, 500_000 // out.shape[1]), out.shape[1]):
            self._check()
            if self._regular:
                values = nodes[top:, left:][window.within(self._grid.window)]
                white = np.float32(nugget)
            else:
                plane = self._grid.points(window.rows[:, None] + 0.5, window.columns + 0.5)
                places = (np.moveaxis(plane, 0, -1) - self._origin) @ np.linalg.inv(self._steps)
                places = np.moveaxis(places + self._margin, -1, 0)
                values, lost = interpolate(nodes, places, self._variogram, self._steps)
                white = nugget + lost
            if np.any(white):
                values = values + np.sqrt(white) * standard_normals(rng, *window.shape)
            out[window.within(self._grid.window)] = values
        at_points += rng.normal(0, np.sqrt(nugget), len(at_points))
        # A point on a cell's centre is that cell, nugget and all, as it is in kriging.
        at_points[self._centred] = out[self._centres]
        return at_points


def _plane_steps(grid: Lattice) -> tuple[Array, bool]:
    """The grid's steps on the ground, and whether they hold everywhere."""
    rows, columns = np.indices((3, 3)).reshape(2, -1) / 2 * [[grid.height], [grid.width]]
    here = grid.points(rows, columns)
    moved = grid.points(rows + 1, columns), grid.points(rows, columns + 1)
    steps = np.stack([(there - here).T for there in moved], axis=1)
    distortion = np.abs(steps @ np.linalg.inv(grid.steps) - np.eye(2)).max()
    return grid.steps, bool(distortion < _MOST_DISTORTION)


def _covering_lattice(grid: Lattice, steps: Array) -> tuple[Array, Array, tuple[int, int]]:
    """Origin, steps and shape of a lattice twice as fine as a cell's short side, within limits."""
    sides = np.linalg.norm(steps, axis=1, keepdims=True)
    steps = steps * sides.min() / sides
    rows, columns = (np.linspace(0, side, min(side + 1, 1000)) for side in grid.window.shape)
    places = grid.points(rows[:, None], columns).reshape(2, -1).T @ np.linalg.inv(steps)
    span = np.ptp(places, axis=0)
    spacing = max(0.5, np.sqrt(span.prod() / MOST_CELLS), span.max() / LONGEST_SIDE)
    height, width = (int(side) + 2 for side in span / spacing)
    return places.min(0) @ steps, steps * spacing, (height, width)


def periodic_field(variogram: Variogram, side: int, cell: float, rng: np.random.Generator) -> Array:
    """A north-up square of cells, cut from a torus twice as wide. For ranges below its side.

    The example data are defined by its draws; simulation uses `Fields`.
    """
    lags = fft.fftfreq(2 * side, 1 / (2 * side)) * cell
    covariance = variogram.at_lags(np.stack(np.meshgrid(lags, -lags), axis=-1))
    covariance[0, 0] += variogram.nugget
    amplitude = np.sqrt(np.maximum(fft.rfft2(covariance).real, 0))
    return fft.irfft2(amplitude * fft.rfft2(rng.normal(size=covariance.shape)))[:side, :side]

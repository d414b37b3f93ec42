"""Cuts a window into the blocks that are quickest to krige.

A smaller block has fewer near wells, but its far field must be set up. Costs are rough nanoseconds.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...geometry.lattice import Lattice, Window
from ...variography.variogram import Variogram
from .farfield import NODES

_LEAST_SIDE = NODES + 4
# A well is near within this many of a block's half diagonals of its centre; and within this many
# of a spherical range.
_NEAR, _ON_EDGE = 1.2, 0.85

Plan = list[tuple[Window, bool]]


def _cell_cost(wells: float, each: float) -> float:
    """The covariances, then the triangular product."""
    return wells * (each + 0.016 * wells)


def plan_blocks(lattice: Lattice, window: Window, xy: Array, variogram: Variogram) -> Plan:
    """Blocks that tile the window, each marked if a far field saves time there."""
    if not variogram.structures:
        return [(window, False)]
    count, corner = len(xy), np.array([[0, 1, 0], [0, 0, 1]]) * np.array([window.shape]).T
    origin, *ends = lattice.points(window.row + corner[0], window.column + corner[1]).T
    steps = (ends - origin) / np.array([window.shape]).T

    def measured(axes: Array) -> tuple[Array, complex, complex]:
        turn = axes @ [1, 1j]
        return (xy - origin) @ turn, *(steps @ turn).tolist()

    main = measured(variogram.search_axes)
    edges = [measured(part.axes) for part in variogram.structures if part.shape == "Sph"]
    direct, setup = _cell_cost(count, 4.5), 450_000 + 2500 * count + 7 * count**2

    def reach(block: Window, wells: Array, down: complex, across: complex) -> tuple[Array, float]:
        height, width = block.height / 2 * down, block.width / 2 * across
        corner = (block.row - window.row) * down + (block.column - window.column) * across
        radius = max(abs(height + width), abs(height - width))
        return np.abs(wells - (corner + height + width)), radius

    def best(block: Window) -> tuple[float, Plan]:
        cost, plan = block.size * direct, [(block, False)]
        if min(block.shape) < _LEAST_SIDE or cost < 1.2 * setup:
            return cost, plan
        distances, radius = reach(block, *main)
        near = distances < _NEAR * radius
        for edge in edges:
            distances, radius = reach(block, *edge)
            near |= np.abs(distances - 1) < _ON_EDGE * radius
        wells = np.count_nonzero(near)
        expanded = block.size * _cell_cost(wells, 5.5) + setup + 30 * wells**2
        if expanded < cost:
            cost, plan = expanded, [(block, True)]
        if cost > 3 * setup:
            tall = block.height * abs(main[1]) >= block.width * abs(main[2])
            tall = block.width < 2 * _LEAST_SIDE or (tall and block.height >= 2 * _LEAST_SIDE)
            (first, one), (second, other) = map(best, block.halves(tall))
            if first + second < cost:
                return first + second, one + other
        return cost, plan

    return best(window)[1]

"""One pass over a stack, for its values at scattered cells."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from functools import partial

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.lattice import Window
from ..grid import BLOCK
from .shared_reading import over_stack
from .stack import Layer, Stack

SAMPLE_CELLS = 60_000


def scan(
    stack: Stack,
    layers: Sequence[Layer],
    cells: Array,
    monitor: Monitor,
    region: Window | None = None,
) -> tuple[Array, Array]:
    """The values in `cells` (rows, columns), which may lie beyond the grid, and an even sample of
    all cells, or of those in `region`. Both tables have a column for each of the `layers`.
    """
    grid = stack.grid
    region = region or grid.window
    stride = max(1, int(np.ceil(np.sqrt(region.size / SAMPLE_CELLS))))
    picked = np.meshgrid(
        region.rows[::stride], grid.wrapped(region.columns[::stride]), indexing="ij"
    )
    sample_cells = np.array(picked).reshape(2, -1)
    wanted = np.hstack([cells, sample_cells])
    table = np.full((wanted.shape[1], len(layers)), np.nan)
    # Whole tiles inside the grid or the region; beyond them only the wells' own surroundings.
    inside = grid.window.holds(*wanted) | region.holds(*wanted)
    block = np.vstack([inside, wanted // np.where(inside, 4 * BLOCK, 32)])
    order = np.lexsort(block[::-1])
    groups = np.split(order, np.flatnonzero(np.diff(block[:, order]).any(0)) + 1)
    if layers:
        read = partial(_values_at, [stack.every_layer.index(layer) for layer in layers])
        items = (wanted[:, group] for group in groups)
        with closing(over_stack(stack, read, _as_read, items, len(groups), monitor)) as found:
            for index, values in enumerate(found):
                table[groups[index]] = values
    return table[: cells.shape[1]], table[cells.shape[1] :]


def _values_at(layers: Sequence[int], stack: Stack, cells: Array, monitor: Monitor) -> Array:
    low, high = cells.min(1), cells.max(1)
    window = Window(*(int(value) for value in (*low, *(high - low + 1))))
    (down, across), table = cells - low[:, None], np.empty((cells.shape[1], len(layers)))
    for column, layer in enumerate(layers):
        monitor.step(column / len(layers))
        table[:, column] = stack.every_layer[layer].read(window)[down, across]
    return table


def _as_read(values: Array, _: Monitor) -> Array:
    return values

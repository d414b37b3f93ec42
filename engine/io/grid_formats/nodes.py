"""What these formats share: values at the nodes of a lattice. A node is the centre of a cell."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...text.translation import tr

MOST_NODES = 100_000_000


class FormatError(Exception):
    """The cause alone; the caller adds the file and the format."""


@dataclass(frozen=True)
class Nodes:
    """`x` and `y` are of the first node, and `dx` and `dy` lead to the next along each axis.

    `rotation` turns the axes about the first node, in degrees anticlockwise.
    """

    x: float
    y: float
    dx: float
    dy: float
    rotation: float = 0.0

    @property
    def axes(self) -> Array:
        """The two steps as rows of map vectors."""
        angle = math.radians(self.rotation % 360)
        cos, sin = round(math.cos(angle), 15), round(math.sin(angle), 15)
        return np.array([[cos * self.dx, sin * self.dx], [-sin * self.dy, cos * self.dy]]) + 0.0

    def transform(self, rows: int) -> tuple[float, ...]:
        """GDAL's six numbers, for a raster whose last row holds the first node."""
        across, up = self.axes
        x, y = np.array([self.x, self.y]) - across / 2 + up * (rows - 0.5)
        return tuple(float(v) + 0.0 for v in (x, across[0], -up[0], y, across[1], -up[1]))

    @staticmethod
    def of(transform: tuple[float, ...], rows: int) -> Nodes:
        """The inverse of `transform`, if the axes are at right angles. South-up has dy below 0."""
        x0, x_across, x_down, y0, y_across, y_down = transform
        dx = math.hypot(x_across, y_across)
        return Nodes(
            x0 + x_across / 2 + x_down * (rows - 0.5),
            y0 + y_across / 2 + y_down * (rows - 0.5),
            dx,
            (x_down * y_across - y_down * x_across) / dx,
            math.degrees(math.atan2(y_across, x_across)) % 360,
        )


@dataclass(frozen=True)
class NodeGrid:
    """`bands` is bands by rows by columns, top row first, with NaN for blanks.

    `transform` is None if the file does not say where it lies.
    """

    bands: Array
    transform: tuple[float, ...] | None
    names: tuple[str, ...] = ("",)


def node_grid(values: Array, nodes: Nodes) -> NodeGrid:
    """`values` has a row for each step of dy. Steps below zero are turned round."""
    numbers = nodes.x, nodes.y, nodes.dx, nodes.dy, nodes.rotation
    if not all(abs(number) < 1e15 for number in numbers) or 0 in (nodes.dx, nodes.dy):
        raise FormatError(tr("its header gives no usable origin and spacing"))
    backward = np.array([nodes.dx < 0, nodes.dy < 0])
    x, y = [nodes.x, nodes.y] + backward * (np.array(values.shape[::-1]) - 1) @ nodes.axes
    upright = Nodes(x, y, abs(nodes.dx), abs(nodes.dy), nodes.rotation)
    values = values[:: 1 if nodes.dy < 0 else -1, :: -1 if nodes.dx < 0 else 1]
    return NodeGrid(values[None], upright.transform(len(values)))


def node_counts(*counts: float) -> tuple[int, ...]:
    """A header's counts of rows, columns and so on, checked before anything is allocated."""
    if not all(1 <= count < math.inf and count == int(count) for count in counts):
        raise FormatError(tr("its header gives no usable numbers of rows and columns"))
    if math.prod(counts) > MOST_NODES:
        text = tr("its header gives {count:,.0f} values, and the limit is {limit:,}")
        raise FormatError(text.format(count=math.prod(counts), limit=MOST_NODES))
    return tuple(map(int, counts))


def require_count(found: int, count: int) -> None:
    if found != count:
        text = tr("it holds {found:,} values where its header calls for {count:,}")
        raise FormatError(text.format(found=found, count=count))


def step_between(low: float, high: float, count: int) -> float:
    """From the outer nodes. A single row or column gives 0."""
    return (high - low) / (count - 1) if count > 1 else 0.0


def unrounded(step: float, low: float, high: float, count: int) -> float:
    """A step printed as 0.008333 drifts over many nodes; the limits hold its lost digits."""
    exact = step_between(low, high, count)
    return exact if abs(exact - step) <= 1e-4 * abs(step) else step


def blanked(values: Array, code: float) -> Array:
    """Allows for a code that passed through single precision."""
    slack = 1e-7 * abs(code)
    values[(values >= code - slack) & (values <= code + slack)] = np.nan
    return values

"""Where a grid lies, as the user gives it for a file that does not say."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ...errors import InputError
from ...text.translation import tr
from .nodes import Nodes


@dataclass(frozen=True)
class Placement:
    """`x` and `y` are of the centre of the lower left cell. What is given replaces the file's."""

    x: float | None = None
    y: float | None = None
    cell_size: float | None = None
    cell_height: float | None = None
    rotation: float | None = None
    columns: int | None = None
    rows: int | None = None

    def __post_init__(self) -> None:
        sizes = self.cell_size, self.cell_height, self.columns, self.rows
        if not all(size is None or 0 < size < math.inf for size in sizes):
            raise InputError(tr("CELL_SIZE, CELL_HEIGHT, COLUMNS and ROWS must be above zero."))
        if not all(math.isfinite(number or 0) for number in (self.x, self.y, self.rotation)):
            raise InputError(tr("X_ORIGIN, Y_ORIGIN and ROTATION must be finite numbers."))

    def applied(self, transform: tuple[float, ...] | None, rows: int) -> tuple[float, ...] | None:
        """None if neither this nor the file says enough."""
        height = self.cell_height or self.cell_size
        given = {"x": self.x, "y": self.y, "dx": self.cell_size, "dy": height}
        changes = {key: value for key, value in given.items() if value is not None}
        if transform is None and len(changes) < len(given):
            return None
        if self.rotation is not None:
            changes["rotation"] = self.rotation
        if not changes:
            return transform
        own = Nodes.of(transform, rows) if transform else Nodes(0, 0, 1, 1)
        if own.dy > 0:
            return replace(own, **changes).transform(rows)
        # In a south-up raster the lower left cell is in the first row.
        x, y = [own.x, own.y] + own.axes[1] * (rows - 1)
        first = replace(Nodes(x, y, own.dx, -own.dy, own.rotation), **changes)
        return replace(first, dy=-first.dy).transform(1)

"""Rows with their places, whatever they were read from."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from numbers import Integral, Real
from typing import Any

import numpy as np

from ..arrays import Array
from ..text.free_names import free_names


@dataclass(frozen=True)
class Features:
    """Rows have `points` (x and y, NaN for none), `shapes` (WKB or None), or no place at all.

    `index` is that of the pandas frame that they came from, if any.
    """

    columns: dict[str, Array]
    points: Array | None = None
    shapes: Sequence[bytes | None] | None = None
    crs: str = ""
    name: str = ""
    index: Any = None

    def take(self, rows: Array) -> Features:
        return replace(
            self,
            columns={name: values[rows] for name, values in self.columns.items()},
            points=None if self.points is None else self.points[rows],
            shapes=None if self.shapes is None else [self.shapes[row] for row in rows],
            index=None if self.index is None else self.index[rows],
        )

    def with_coordinates(self, x: str, y: str) -> dict[str, Array]:
        """The points as the first two columns, in place of any of those names that repeat them."""
        if self.points is None:
            return self.columns
        own = dict(zip((x, y), self.points.T))
        axes = {name.lower(): values for name, values in own.items()}
        others = [
            (name, values)
            for name, values in self.columns.items()
            if not (name.lower() in axes and _repeats(values, axes[name.lower()]))
        ]
        return own | distinct_columns(others, own)


def _repeats(values: Array, axis: Array) -> bool:
    return values.dtype.kind in "iuf" and bool(((values == axis) | np.isnan(axis)).all())


def distinct_columns(
    columns: Iterable[tuple[str, Array]], reserved: Iterable[str] = ()
) -> dict[str, Array]:
    """Repeated names are numbered. Case does not count, as it does not in a database."""
    columns = list(columns)
    return dict(zip(free_names((name for name, _ in columns), reserved), (v for _, v in columns)))


def plain_column(values: Any) -> Array:
    """Numbers with NaN for the missing, or else objects: numbers, text and None."""
    dtype = getattr(values, "dtype", None)
    if isinstance(dtype, np.dtype) and dtype.kind in "iufb":
        masked = np.ma.is_masked(values) if isinstance(values, np.ma.MaskedArray) else False
        return np.ma.filled(values.astype(float), np.nan) if masked else np.array(values)
    items = [_plain(value) for value in values]
    kinds = set(map(type, items))
    if kinds == {int}:
        return np.array(items)
    return np.array(items, object if str in kinds else float)


def _plain(value: Any) -> Any:
    if value is None or type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return None
    if isinstance(value, (Integral, np.bool_)):
        return int(value) if abs(int(value)) < 2**63 else str(value)
    if isinstance(value, Real):
        return None if np.isnan(float(value)) else float(value)
    if isinstance(value, np.datetime64) and np.isnat(value):
        return None
    return value.decode(errors="replace") if isinstance(value, bytes) else str(value)

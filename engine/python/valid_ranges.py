"""Which of a DataArray's values are valid (CF conventions, section 2.5.1).

xarray leaves `valid_range`, `valid_min` and `valid_max` as they are in the file: unapplied, and in
packed units even when it has unpacked the values.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Array

_ALL = -np.inf, np.inf
_SAMPLE_SIDE = 128


def valid_range(array: Any) -> tuple[float, float]:
    """In the units of the values that the array holds."""
    limits = _stated(array.attrs)
    if limits is None:
        return _ALL
    described = array.attrs | array.encoding
    packed = np.dtype(array.encoding.get("dtype", array.dtype))
    if str(described.get("_Unsigned")).lower() == "true" and packed.kind == "i":
        limits = np.where(
            np.isfinite(limits) & (limits < 0), limits + 256.0**packed.itemsize, limits
        )
    if not limits[0] <= limits[1]:
        return _ALL
    scale = float(np.ravel(described.get("scale_factor", 1))[0]) or 1.0
    offset = float(np.ravel(described.get("add_offset", 0))[0])
    if packed.kind in "iu":
        if (limits != np.rint(limits)).any():  # against the conventions, but common
            limits = np.sort((limits - offset) / scale).round(3)
        # Halfway to the next whole number, which no rounding in unpacking reaches.
        limits = np.array([np.ceil(limits[0]) - 0.5, np.floor(limits[1]) + 0.5])
    if "scale_factor" in array.encoding or "add_offset" in array.encoding:
        limits = limits * scale + offset
    low, high = np.sort(limits).tolist()
    return _ALL if _is_outdated(array, low, high) else (low, high)


def _stated(attributes: dict[str, Any]) -> Array | None:
    ends = attributes.get("valid_min", -np.inf), attributes.get("valid_max", np.inf)
    try:
        limits = np.array(attributes.get("valid_range", ends), float).reshape(2)
    except (TypeError, ValueError):
        return None
    return limits if np.isfinite(limits).any() else None


def _is_outdated(array: Any, low: float, high: float) -> bool:
    """Arithmetic may keep the attributes of values that it changed. It drops the encoding."""
    if "dtype" in array.encoding or "_Unsigned" in array.attrs:
        return False
    thinned = tuple(slice(None, None, size // _SAMPLE_SIDE + 1) for size in array.shape)
    distinct = np.unique(np.asarray(array.variable[thinned]))
    outside = ((distinct < low) | (distinct > high)).sum()
    return bool(outside > ((distinct >= low) & (distinct <= high)).sum())

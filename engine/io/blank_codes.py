"""Values that stand for no data, though the raster does not declare them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ..arrays import Array

SENTINELS = (-999.0, -999.25, -9999.0)
HUGE = 1e21 * (1 - 1e-6)  # float32 stores 1e21 a little low
_LISTED = (*SENTINELS, -32768.0, -99999.0)

_NINES = [round(10.0**whole - 10.0**-part, part) for whole in range(2, 11) for part in range(4)]
_LIMITS = [2.0**bits - less for bits in (7, 8, 15, 16, 31, 32) for less in (0, 1)]
_SIZES = np.array([*_NINES, *_LIMITS, *10.0 ** np.arange(6, 21), 9999900.0])
# What programs use as codes: rows of nines, the limits of integer types, and powers of ten.
_USUAL = np.unique(np.outer([1, -1], np.r_[_SIZES, _SIZES.astype(np.float32)]))
_MOST_CODES, _FEWEST_REPEATS, _FEWEST_VALUES = 8, 3, 10


class BlankCodes:
    """One band's. What becomes nodata depends on a sample of the whole band, never on the window.

    The sample is read only once a window looks suspect. Among `classes`, any number may be one.
    """

    def __init__(self, sample: Callable[[], Array], classes: bool = False) -> None:
        self._read_sample, self._classes = sample, classes

    def drop(self, values: Array) -> tuple[list[str], list[str]]:
        """Sets codes to NaN. Returns those, and values that may be codes but are kept."""
        low, high = np.fmin.reduce(values, axis=None), np.fmax.reduce(values, axis=None)
        dropped = []
        if low <= max(SENTINELS) or high >= HUGE:
            dropped = self._drop_listed(values)
            low, high = np.fmin.reduce(values, axis=None), np.fmax.reduce(values, axis=None)
        if np.isnan(low) or not (
            np.isin([low, high], _USUAL).any() if self._classes else _suspect(values, low, high)
        ):
            return dropped, []
        rest = self._rest
        if len(rest) < 2:
            return dropped, []
        span = rest[-1] - rest[0]
        far = values[(values < rest[0] - span) | (values > rest[-1] + span)]
        far, counts = np.unique(far, return_counts=True)
        gaps = np.maximum(rest[0] - far, far - rest[-1]) / span
        usual, repeated = np.isin(far, _USUAL), np.isin(far, self._repeated)
        # Zero, or a value of the data's own size, may be real however often it comes.
        absurd = repeated & (gaps > 100) & (np.abs(far) > 10 * np.abs(rest).max())
        continuous = len(rest) >= _FEWEST_VALUES and not self._classes
        sure = ((usual & (gaps > 2)) | absurd) & continuous
        often = repeated | (counts >= max(_FEWEST_REPEATS, 0.5 * counts.sum()))
        doubtful = ~sure & (usual | (often & continuous))
        if sure.any():
            values[np.isin(values, far[sure])] = np.nan
        return dropped + _labels(far[sure]), _labels(far[doubtful])

    def _drop_listed(self, values: Array) -> list[str]:
        """A depth of -999 is data where other cells lie on both sides of it."""
        found = [(np.abs(values) >= HUGE, "±1e21")]
        for code in _LISTED:
            here = values == code
            if here.any() and not ((self._rest < code).any() and (self._rest > code).any()):
                found.append((here, f"{code:g}"))
        for here, _ in found:
            values[here] = np.nan
        return [label for here, label in found if here.any()]

    @cached_property
    def _sample(self) -> tuple[Array, Array]:
        seen = self._read_sample()
        distinct, counts = np.unique(
            seen[(np.abs(seen) < HUGE) & ~np.isin(seen, _LISTED)], return_counts=True
        )
        codes = (counts >= _FEWEST_REPEATS) | np.isin(distinct, _USUAL)
        rest = _without_far_ends(distinct, codes)
        ends = (distinct < rest[:1]) | (distinct > rest[-1:])
        # A few thousand tell as much, and a raster may have hundreds of bands.
        return np.r_[rest[: -1 : len(rest) // 2000 + 1], rest[-1:]], distinct[ends]

    @property
    def _rest(self) -> Array:
        """Distinct values of the sample, in order, without the codes."""
        return self._sample[0]

    @property
    def _repeated(self) -> Array:
        return self._sample[1]


def _labels(codes: Array) -> list[str]:
    exact = (np.float32(code) if np.float32(code) == code else code for code in codes[:_MOST_CODES])
    return [f"{float(str(code)):.10g}" for code in exact]


def _suspect(values: Array, low: float, high: float) -> bool:
    some = values.ravel()[:: values.size // 1021 + 1 | 1]
    distinct = np.unique(np.r_[low, high, some[np.isfinite(some)]])
    if len(distinct) < 2 * _MOST_CODES + _FEWEST_VALUES:
        return True
    return len(_without_far_ends(distinct, np.ones(len(distinct), bool))) < len(distinct)


def _without_far_ends(distinct: Array, codes: Array) -> Array:
    """Sorted values, less the `codes` at either end that are further off than the rest is wide.

    Both ends are tried together, since one code would hide another.
    """
    lowest, highest = (int(np.cumprod(end[:_MOST_CODES]).sum()) + 1 for end in (codes, codes[::-1]))
    kept, last = distinct, len(distinct) - 1
    fewest = _FEWEST_VALUES if len(distinct) > _FEWEST_VALUES else 2
    for start in range(lowest):
        for end in range(last, last - highest, -1):
            if fewest <= end - start + 1 < len(kept):
                span = distinct[end] - distinct[start]
                below = start == 0 or distinct[start] - distinct[start - 1] > span
                above = end == last or distinct[end + 1] - distinct[end] > span
                if below and above:
                    kept = distinct[start : end + 1]
    return kept

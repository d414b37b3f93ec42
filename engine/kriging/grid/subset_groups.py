"""Which subsets of the secondaries are kriged together."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...stats.merging import patterns

# A subset with this share of the cells is kriged by itself.
_OWN_SHARE = 0.2
LARGEST_GROUP = 128
# About the most by which a weight differs between subsets. Kriging picks its precision by its
# largest column, so those that only serve to mix other subsets go in at this size.
CHANGE = 0.25

# Each subset's marks and its cells. The first is the largest, and leads.
Group = list[tuple[Array, "Array | slice"]]


def subset_groups(present: Array, most: int) -> list[Group]:
    """`present` is cells by secondaries. No group has more than `most` subsets."""
    subsets = list(patterns(present))
    if len(subsets) < 2:
        return [subsets] if subsets else []
    subsets.sort(key=lambda subset: -np.asarray(subset[1]).size)
    large = sum(np.asarray(cells).size >= _OWN_SHARE * len(present) for _, cells in subsets[1:])
    rest = [subsets[0], *subsets[1 + large :]]
    together = [rest[run] for run in runs(0, len(rest), min(most, LARGEST_GROUP))]
    return [[subset] for subset in subsets[1 : 1 + large]] + together


def runs(start: int, end: int, length: int) -> list[slice]:
    return [slice(first, min(first + length, end)) for first in range(start, end, length)]

"""The faults' coordinates of many places all over the map, each near only a few traces."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Array
from .faults import Faults

GROUP = 500
# Places with more crossings than this lie across a fault.
ACROSS = 0.5


def fault_table(faults: Faults, xy: Array, groups: Sequence[Array]) -> csr_matrix:
    """Places by traces. `groups` are compact, and of up to GROUP places."""
    parts = []
    for group in groups:
        traces, values = faults.at(xy[group])
        trace, place = np.nonzero(values)
        parts.append((values[trace, place], group[place], traces[trace]))
    values, rows, columns = map(np.concatenate, zip(*parts))
    return csr_matrix((values.astype(float), (rows, columns)), (len(xy), len(faults.paths)))


def crossings_between(table: csr_matrix, first: Array, second: Array) -> Array:
    """Of pairs of the table's rows."""
    parts = np.array_split(
        np.arange(len(first)), 1 + len(first) * table.nnz // table.shape[0] // 10**6
    )
    steps = (table[first[part]] - table[second[part]] for part in parts)
    return np.concatenate([np.ravel(step.power(2).sum(1)) for step in steps])


def crossings_within(table: csr_matrix, sets: Array) -> Array:
    """Among the places of each of a stack of small sets. `sets` indexes the table's rows."""
    result = np.empty((*sets.shape, sets.shape[1]))
    size = max(2_000_000 // (sets.shape[1] * table.shape[1]), 1)
    for start in range(0, len(sets), size):
        some = sets[start : start + size]
        values = table[some.ravel()].toarray().reshape(*some.shape, -1)
        gram = values @ values.transpose(0, 2, 1)
        own = np.einsum("ijj->ij", gram)
        result[start : start + size] = own[:, None] + own[..., None] - 2 * gram
    return np.maximum(result, 0)

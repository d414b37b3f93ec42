"""Whole-survey quantities that need no wells-by-wells matrix when the wells are many."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.linalg import solve_triangular
from scipy.spatial import cKDTree

from ..arrays import Array
from ..geometry.fault_table import GROUP, crossings_within, fault_table
from ..geometry.faults import kept_across
from ..geometry.ordering import coarse_to_fine, compact_groups, shuffled
from ..variography.variogram import Variogram
from .system import KrigingSystem, cholesky

# Up to here one system holds every well.
ALL_WELLS = 500
NEIGHBORS = 32
_CONDITIONING = 16
# So many wells settle the default model's weights, and further ones take half the neighbours.
_AMPLE_WELLS = 20_000
_GROUP = 40
# Targets share one system as long as their neighbourhoods hold no more wells than this.
_MOST_SHARED = 200
# Beside faults a place also takes this many wells that it is most tied to, out of so many nearest.
_KIN, _KIN_AMONG = 12, 256


def ever_sparser(xy: Array) -> list[tuple[Array, int]]:
    """All the wells, then even subsets of them, each with how many of its nearest a place takes.

    So one dense plot or line cannot use up a neighbourhood.
    """
    wells = coarse_to_fine(xy)
    levels = [(wells, min(NEIGHBORS, len(xy)))]
    while len(wells) > 2 * NEIGHBORS:
        wells = wells[: len(wells) // 4]
        levels.append((wells, NEIGHBORS // 4))
    return levels


def kin(variogram: Variogram, xy: Array, tree: cKDTree, places: Array) -> Array:
    """The wells that the places are most tied to: the nearest may all lie across a fault.

    `tree` holds the wells in the variogram's `search_axes`.
    """
    nearest = tree.query(places @ variogram.search_axes, min(_KIN_AMONG, len(xy)))[1]
    wells = np.unique(nearest)
    ties = variogram.between(places, xy[wells])
    return np.unique(wells[np.argsort(-ties, axis=1, kind="stable")[:, :_KIN]])


def whiten(
    xy: Array, variogram: Variogram, noise: Array, columns: Array, check: Callable[[], None]
) -> Array:
    """W with W'W = columns' K^-1 columns: exact for a few hundred wells, then Vecchia's form.

    There each well is kriged from its nearest among the wells before it in a random order.
    Rows follow the wells.
    """
    order = shuffled(len(xy))
    xy, noise, columns = xy[order], noise[order], columns[order]
    done = len(xy) if len(xy) <= 2 * ALL_WELLS else ALL_WELLS // 2
    factor = cholesky(variogram.matrix(xy[:done], noise[:done]))
    parts = [solve_triangular(factor, columns[:done], lower=True, check_finite=False)]
    metric = xy @ variogram.search_axes
    table = None
    if variogram.parting and done < len(xy):
        table = fault_table(variogram.parting, xy, compact_groups(xy, GROUP))
    while done < len(xy):
        ample = done >= _AMPLE_WELLS and variogram.curve is not None
        tree, diagonal = cKDTree(metric[:done]), np.arange(_CONDITIONING // (2 if ample else 1))
        level = np.arange(done, min(done + done // 5, len(xy)))
        for wells in np.array_split(level, -(-len(level) // 1000)):
            check()
            near = tree.query(metric[wells], len(diagonal))[1]
            offsets = xy[near] - xy[wells, None]
            left, right = variogram.among(offsets), variogram.at_lags(offsets)
            if table is not None:
                kept = kept_across(crossings_within(table, np.c_[wells, near]), variogram.rate)
                left, right = left * kept[:, 1:, 1:], right * kept[:, 0, 1:]
            left[:, diagonal, diagonal] = variogram.sill * (1 + 1e-10) + noise[near]
            weights = np.linalg.solve(left, right[..., None])[..., 0]
            variance = variogram.sill + noise[wells] - (weights * right).sum(1)
            errors = columns[wells] - np.einsum("ij,ijk->ik", weights, columns[near])
            parts.append(errors / np.sqrt(np.maximum(variance, 1e-10 * variogram.sill))[:, None])
        done += len(level)
    return np.vstack(parts)[np.argsort(order)]


def leave_one_out(
    xy: Array,
    variogram: Variogram,
    noise: Array,
    columns: Array,
    check: Callable[[], None],
    most: int | None = None,
) -> tuple[Array, Array]:
    """As KrigingSystem.leave_one_out, for any number of wells; NaN for all but about `most`."""
    if len(xy) <= 2 * ALL_WELLS:
        return KrigingSystem(xy, variogram, noise).leave_one_out(columns)
    metric = xy @ variogram.search_axes
    tree = cKDTree(metric)
    errors, variance = np.full(columns.shape, np.nan), np.full(len(xy), np.nan)
    for group in compact_groups(metric, _GROUP)[:: -(-len(xy) // (most or len(xy)))]:
        check()
        wells = np.union1d(tree.query(metric[group], NEIGHBORS)[1], group)
        found = KrigingSystem(xy[wells], variogram, noise[wells]).leave_one_out(columns[wells])
        errors[group], variance[group] = (part[np.searchsorted(wells, group)] for part in found)
    return errors, variance


def krige_points(
    xy: Array,
    variogram: Variogram,
    noise: Array,
    columns: Array,
    targets: Array,
    check: Callable[[], None],
) -> Array:
    """As KrigingSystem.predict, for any number of wells and scattered targets of shape (m, 2)."""
    if len(xy) <= 2 * ALL_WELLS:
        return KrigingSystem(xy, variogram, noise).predict(targets.T, columns, check)
    axes = variogram.search_axes
    levels = [(wells, cKDTree(xy[wells] @ axes), count) for wells, count in ever_sparser(xy)]
    result = np.empty((columns.shape[1] + 1, len(targets)))
    near = np.hstack(
        [wells[tree.query(targets @ axes, range(1, count + 1))[1]] for wells, tree, count in levels]
    )
    pending = compact_groups(targets @ axes, 8 * _GROUP)
    while pending:
        group = pending.pop()
        wells = np.unique(near[group])
        if len(wells) > _MOST_SHARED and len(group) > 1:
            pending += [
                group[half] for half in compact_groups(targets[group] @ axes, -(-len(group) // 2))
            ]
            continue
        if variogram.parting:
            everyone, tree, _ = levels[0]
            some = targets[group[:: -(-len(group) // 32)]]
            wells = np.union1d(wells, everyone[kin(variogram, xy[everyone], tree, some)])
        system = KrigingSystem(xy[wells], variogram, noise[wells])
        result[:, group] = system.predict(targets[group].T, columns[wells], check)
    return result

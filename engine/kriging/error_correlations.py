"""How the cokriging errors at different places go together."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..geometry.ordering import compact_groups
from ..linalg.products import product
from ..portable import Portable
from ..stats.merging import patterns
from .cokriging import Cokriging, Observations
from .neighborhoods import ALL_WELLS, ever_sparser, kin
from .system import KrigingSystem

_MOST_SHARED, _RUN = 700, 2000
# So many of a group's places seek its distant wells.
_PROBES = 32
# Among many wells, errors are unrelated beyond this many radii of their neighbourhoods.
_SCREENED = 2.0


class ErrorCorrelations(Portable):
    """An error is the residual's kriging error, plus what the mean and the weights leave in doubt.

    Markov model I says nothing of two places, and takes the correlations of the wells alone.
    """

    def __init__(self, model: Cokriging, wells: Observations, check: Callable[[], None]) -> None:
        self._model, self._xy, self._check, drift = model, wells.xy, check, model.drift()
        self._noise, self._root = model.noise(wells, drift), model.kriged_contrasts(drift)[:, 1:]
        self._doubted = product(model.columns(wells), self._root)

    @cached_property
    def _scale(self) -> Callable[[bytes], float]:
        return lru_cache(None)(lambda key: self._model.drift(np.frombuffer(key, bool)).scale)

    def among(self, xy: Array, scores: Array, first: int | None = None) -> Array:
        """Rows for the `first` places and columns for all, as float32. The nugget is no part of
        any of them, so the diagonal is less than 1 by its share.
        """
        count, variogram, zeros = first or len(xy), self._model.variogram, np.zeros(len(xy))
        found, variance = np.zeros((count, len(xy)), np.float32), np.empty(len(xy))
        doubts = product(self._model.columns(Observations(xy, zeros, scores, zeros)), self._root)
        for group, near, wells, system in self._neighborhoods(xy):
            rows, own = group[group < count], np.zeros(len(xy), bool)
            own[group] = True
            doubted = product(system.whitener, self._doubted[wells])
            of_rows = product(system.whitener, variogram.between(system.xy, xy[rows]))
            near = near if len(rows) else group
            for part in np.array_split(near, -(-len(near) // _RUN)):
                self._check()
                whitened = of_rows
                if not np.array_equal(part, rows):
                    whitened = product(system.whitener, variogram.between(system.xy, xy[part]))
                covariances = variogram.between(xy[part], xy[rows])
                covariances -= product(whitened.T, of_rows)
                found[np.ix_(rows, part)] = covariances.T
                part, whitened = part[own[part]], whitened[:, own[part]]
                variance[part] = variogram.sill - np.einsum("ij,ij->j", whitened, whitened)
                doubts[part] -= product(whitened.T, doubted)
        scale = np.empty(len(xy))
        for present, rows_alike in patterns(np.isfinite(scores)):
            scale[rows_alike] = self._scale(present.tobytes())
        # The floor leaves a place that a well has settled unrelated to any other.
        total = scale * np.maximum(variance, 1e-9 * variogram.sill) + (doubts**2).sum(1)
        factor, doubts = np.sqrt(scale / total), doubts / np.sqrt(total)[:, None]
        for start in range(0, count, 200):
            run = slice(start, min(start + 200, count))
            found[run] *= factor[run, None] * factor
            found[run] += product(doubts[run], doubts.T)
        return np.clip(found, -1, 1, out=found)

    @cached_property
    def _all_wells(self) -> KrigingSystem:
        return KrigingSystem(self._xy, self._model.variogram, self._noise)

    @cached_property
    def _levels(self) -> list[tuple[Array, cKDTree, int]]:
        metric = self._xy @ self._model.variogram.search_axes
        return [(wells, cKDTree(metric[wells]), count) for wells, count in ever_sparser(self._xy)]

    def _neighborhoods(self, xy: Array) -> Iterator[tuple[Array, Array, Array, KrigingSystem]]:
        """Groups of the places, each with the places that its errors reach, and its wells."""
        everywhere = np.arange(len(xy))
        if len(self._xy) <= ALL_WELLS:
            yield everywhere, everywhere, np.arange(len(self._xy)), self._all_wells
            return
        variogram = self._model.variogram
        metric = xy @ variogram.search_axes
        (everyone, tree, count), *sparser = self._levels
        distances, nearest = tree.query(metric, count)
        radius, pending = distances[:, -1], [everywhere]
        while pending:
            group = np.sort(pending.pop())
            own = metric[group]
            some = own[:: -(-len(own) // _PROBES)]
            distant = [level[found.query(some, few)[1]].ravel() for level, found, few in sparser]
            wells = np.unique(np.concatenate([everyone[nearest[group]].ravel(), *distant]))
            if len(wells) > _MOST_SHARED:
                pending += [group[half] for half in compact_groups(own, -(-len(group) // 2))]
                continue
            if variogram.parting:
                probes = xy[group[:: -(-len(group) // _PROBES)]]
                wells = np.union1d(
                    wells, everyone[kin(variogram, self._xy[everyone], tree, probes)]
                )
            gap = np.linalg.norm(metric - np.clip(metric, own.min(0), own.max(0)), axis=1)
            near = np.flatnonzero(gap <= _SCREENED * np.maximum(radius, radius[group].max()))
            system = KrigingSystem(self._xy[wells], variogram, self._noise[wells])
            yield group, near, wells, system

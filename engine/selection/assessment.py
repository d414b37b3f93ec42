"""What a choice of secondaries is worth, quickly enough to follow a click; and a good choice."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..geometry.folds import Folds, nndm_folds
from ..stats.merging import Merge
from ..stats.proxy import Proxy, ProxyTrial, build_proxy
from ..validation.cross_validation import mapped_places
from ..variography.continuity import spatial_overlap
from .pairwise import input_names
from .redundancy import Redundancy

# What a near copy of another secondary must add to the cross-validation correlation to stay.
COPY_GAIN = 0.005
_FEWEST_BLOCKS, _MOST_TRIALS = 8, 1000


@dataclass(frozen=True)
class Assessment:
    """Arrays follow `names`, the ticked layers and fields.

    A gain is the cross-validation correlation with the variable less that without it. A class
    raster's weight and correlation are those of its indicators together, and have no sign.
    """

    names: tuple[str, ...]
    weights: Array
    correlations: Array
    gains: Array
    merged_correlation: float
    validated_correlation: float


@dataclass(frozen=True)
class Selection:
    """Some layers and fields, at the wells from which the merge has its correlations."""

    names: tuple[str, ...]
    merge: Merge
    proxy: Proxy
    xy: Array
    well_weights: Array

    def validate(self, folds: Folds, monitor: Monitor) -> ProxyTrial:
        return self.proxy.validate(
            self.well_weights, [fold.hidden for fold in folds.members], monitor.check
        )

    def by_variable(self, weights: Array) -> Array:
        """Several columns' weights become the deviation of their weighted sum."""
        owners = self.proxy.owners
        combined = np.bincount(owners, weights)
        for variable in np.flatnonzero(np.bincount(owners) > 1):
            own = np.where(owners == variable, weights, 0.0)
            combined[variable] = np.sqrt(max(own @ self.merge.among @ own, 0.0))
        return combined

    @property
    def correlations(self) -> Array:
        owners = self.proxy.owners
        found = np.bincount(owners, self.merge.with_primary)
        for variable in np.flatnonzero(np.bincount(owners) > 1):
            found[variable] = Merge(self.merge.matrix).solve(owners == variable).correlation
        return found


def selection_of(scored: Scored, ticked: Collection[str]) -> Selection:
    inputs = input_names(scored)
    names = tuple(name for name in dict.fromkeys(inputs) if name in ticked)
    columns = np.flatnonzero([name in ticked for name in inputs])
    owners = np.array([names.index(inputs[column]) for column in columns])
    return _of_columns(scored, names, columns, owners)


def _of_columns(scored: Scored, names: tuple[str, ...], columns: Array, owners: Array) -> Selection:
    merge, wells, weights = scored.merge.subset(columns), scored.wells, scored.weighting
    used = weights.correlations > 0
    scores = wells.secondaries[np.ix_(used, columns)]
    proxy = build_proxy(scores, wells.primary[used], merge, owners)
    return Selection(names, merge, proxy, wells.xy[used], weights.correlations[used])


def proxy_hiding(scored: Scored) -> tuple[Folds, int]:
    """Of the wells of any selection; and how many neighbouring wells tell no more than one.

    Wells are hidden at the map's distances, and at least that many together. The proxy does not
    krige, so among dense wells any smooth raster would otherwise seem to predict them.
    """
    subset = selection_of(scored, set(input_names(scored)))
    count = len(subset.xy)
    table = np.column_stack([subset.proxy.fit(subset.well_weights)[1], subset.proxy.table])
    overlap = spatial_overlap(subset.xy, table, np.full(count, 1 / count))[0, 1:]
    size = max(1, min(int(1 + 4 * count * overlap.max()), count // _FEWEST_BLOCKS))
    return nndm_folds(subset.xy, mapped_places(scored.survey), _MOST_TRIALS, size), size


def assess_selection(
    scored: Scored, ticked: Collection[str], folds: Folds, monitor: Monitor
) -> Assessment:
    """`ticked` names layers and fields, as Survey.names does; unusable ones are passed over.

    The wells, transforms and regularization stay those of `scored`, so that subsets compare.
    """
    if not set(ticked) & set(input_names(scored)):
        return Assessment((), np.empty(0), np.empty(0), np.empty(0), 0.0, 0.0)
    subset = selection_of(scored, set(ticked))
    validated, gains = subset.validate(folds, monitor).skill(folds.weights)
    merged = subset.merge.solve()
    return Assessment(
        subset.names,
        subset.by_variable(merged.weights),
        subset.correlations,
        gains,
        merged.correlation,
        validated,
    )


def validated_together(scored: Scored, columns: Array, folds: Folds, monitor: Monitor) -> float:
    """The correlation with which these secondaries predict hidden wells."""
    subset = _of_columns(scored, ("",), columns, np.zeros(len(columns), int))
    return subset.validate(folds, monitor).skill(folds.weights)[0]


def suggest_selection(scored: Scored, redundancy: Redundancy, monitor: Monitor) -> tuple[str, ...]:
    """The layers and fields that remain when the redundant and the harmful are dropped.

    They go a few at a time, since two copies each look useless while the other stays.
    """
    owned = list(zip(input_names(scored), scored.scoring.names))
    kept = list(dict.fromkeys(name for name, own in owned if own not in redundancy.determined))
    flags, count = redundancy.flags, len(kept)
    originals = {name for name, own in owned if own not in flags}
    folds, _ = proxy_hiding(scored)
    while len(kept) > 1:
        monitor.step(1 - len(kept) / count)
        found = assess_selection(scored, kept, folds, monitor)
        copies = np.array([name not in originals for name in found.names])
        margin = found.gains - COPY_GAIN * copies
        worst_first = np.lexsort([np.abs(found.correlations), margin, ~copies])
        failing = worst_first[margin[worst_first] <= 1e-9]
        if len(failing) == 0:
            break
        # Copies go first, so that a variable and its copy never leave in the same round.
        failing = failing[copies[failing] == copies[failing[0]]]
        dropped = failing[: 1 + len(kept) // 20]
        kept = [name for index, name in enumerate(found.names) if index not in dropped]
    return tuple(kept)

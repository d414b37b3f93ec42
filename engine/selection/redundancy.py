"""Secondaries that repeat one another: near copies, and exact linear combinations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..fitting.settings import Settings
from ..stats.clustering import sampling_gaps
from ..stats.correlation import redundant_columns
from .pairwise import own_units, pairwise

NEAR_COPY = 0.9
_FEWEST_SHARED, _MOST_ROWS = 10, 2000


@dataclass(frozen=True)
class Redundancy:
    """`groups` are linked by |r| >= NEAR_COPY, and list the most useful member first.

    `copies` maps a secondary to the more useful ones that it correlates with that well, and
    `determined` to those of which it is an exact linear combination.
    """

    groups: tuple[tuple[str, ...], ...]
    copies: Mapping[str, tuple[str, ...]]
    determined: Mapping[str, tuple[str, ...]]

    @property
    def flags(self) -> dict[str, tuple[str, ...]]:
        """Each secondary that could go, with those that stand in for it."""
        return {**self.copies, **self.determined}


def find_redundancy(scored: Scored, settings: Settings, monitor: Monitor) -> Redundancy:
    pairs, names = pairwise(scored, settings), scored.scoring.names
    usefulness = np.nan_to_num(pairs.correlation[0, 1:]) ** 2 * pairs.counts[0, 1:]
    best_first = np.argsort(-usefulness.round(9), kind="stable")
    trusted = pairs.counts >= min(_FEWEST_SHARED, len(pairs.table))
    close = (trusted & (np.abs(pairs.correlation) >= NEAR_COPY))[1:, 1:]
    labels = connected_components(close, directed=False)[1][best_first]
    linked = [tuple(names[i] for i in best_first[labels == own]) for own in dict.fromkeys(labels)]
    originals: list[int] = []
    copies = {}
    for column in best_first:
        if close[column, originals].any():
            copies[names[column]] = tuple(names[i] for i in originals if close[column, i])
        else:
            originals.append(column)
    monitor.step(0.1)
    # In the inputs' own units, as normal scores bend an exact sum; and on cells too, as a few
    # wells cannot tell many variables apart.
    parts = scored.survey.secondaries, scored.survey.sample
    rows = np.vstack([part[:: 1 + len(part) // (_MOST_ROWS + 1)] for part in parts])
    table = own_units(scored, rows)
    widest_first = best_first[np.argsort(-np.isfinite(table).sum(0)[best_first], kind="stable")]
    redundant = redundant_columns(table, _suspects(table, widest_first))
    determined = {}
    for index, column in enumerate(redundant):
        monitor.step(0.5 + 0.5 * index / len(redundant))
        earlier = widest_first[: list(widest_first).index(column)]
        givers = _givers(table, column, np.setdiff1d(earlier, redundant))
        determined[names[column]] = tuple(names[giver] for giver in givers)
    return Redundancy(tuple(group for group in linked if len(group) > 1), copies, determined)


def _suspects(table: Array, order: Array) -> Array:
    """Those of `order` that may take part in an exact relation; searching them all is slow."""
    present = np.isfinite(table)
    complete = table[present.all(1)]
    if len(complete) > table.shape[1] + 2:
        scaled = (complete - complete.mean(0)) / np.maximum(np.nanstd(table, axis=0), 1e-300)
        if np.linalg.eigvalsh(scaled.T @ scaled)[0] > 1e-5 * len(table):
            return order[:0]
    # A variable can follow only from those that are known wherever it is.
    within = sampling_gaps(present) == 0
    np.fill_diagonal(within, False)
    return order[(within.any(0) | within.any(1))[order]]


def _givers(table: Array, column: int, candidates: Array) -> Array:
    rows = table[np.isfinite(table[:, column])]
    candidates = candidates[np.isfinite(rows[:, candidates]).all(0)]
    scaled = rows[:, np.r_[candidates, column]]
    scaled = (scaled - scaled.mean(0)) / np.maximum(scaled.std(0), 1e-300)
    gram = scaled.T @ scaled
    slopes = np.linalg.lstsq(gram[:-1, :-1], gram[:-1, -1], rcond=1e-12)[0]
    return candidates[np.abs(slopes) > 5e-3]

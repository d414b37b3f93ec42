"""Clusters of alike secondaries, each to be merged into one variable."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..fitting.settings import Settings
from ..stats import clustering
from ..stats.declustering import extent
from ..stats.merging import Merge
from ..text.notes import Severity
from ..text.translation import tr
from ..variography.continuity import block_variance_ratios
from .assessment import proxy_hiding, validated_together
from .pairwise import pairwise
from .typed_groups import given_clusters

MOST_BLOCK_SIZES = 20


@dataclass(frozen=True)
class GroupOptions:
    """`groups` of names replace the clustering. No `block_sizes` means automatic ones."""

    clusters: int = 3
    seed: int = 1
    restarts: int = 200
    linkage: str = "average"
    correlation_weight: float = 1.0
    sampling_weight: float = 0.25
    spatial_weight: float = 0.25
    block_sizes: tuple[float, ...] = ()
    groups: tuple[tuple[str, ...], ...] = ()

    def __post_init__(self) -> None:
        if self.clusters < 1 or self.restarts < 1:
            raise InputError(tr("CLUSTERS and RESTARTS must be 1 or more."))
        if self.linkage not in clustering.LINKAGES:
            raise InputError(tr("The linkage must be single, complete or average."))
        if min(self.weights) < 0 or not 0 < sum(self.weights) < np.inf:
            raise InputError(tr("The three weights must be zero or more, and not all zero."))
        sizes = self.block_sizes
        if len(sizes) > MOST_BLOCK_SIZES or not all(1e-12 < size < np.inf for size in sizes):
            text = tr("Give up to {limit} block sizes, each above zero, or none.")
            raise InputError(text.format(limit=MOST_BLOCK_SIZES))

    @property
    def weights(self) -> tuple[float, float, float]:
        return self.correlation_weight, self.sampling_weight, self.spatial_weight


@dataclass(frozen=True)
class Cluster:
    """`members` index the secondaries. `rejected` counts the wells that lack any of them.

    `validated` is the correlation with which they predict hidden wells.
    """

    name: str
    members: Array
    merge: Merge
    rejected: int
    validated: float


@dataclass(frozen=True)
class Grouping:
    """Arrays follow `names`. `labels` index `clusters`; users see them counted from one.

    `affinity` is each variable's mean |r| with the other members of each cluster. `trees` holds
    a linkage table for each kind of linkage.
    """

    field: str
    names: tuple[str, ...]
    options: GroupOptions
    labels: Array
    clusters: tuple[Cluster, ...]
    correlation: Array
    trees: Mapping[str, Array]
    block_sizes: tuple[float, ...]
    spatial_scores: Array
    rejected_without: Array
    affinity: Array
    scatter: float

    @property
    def order(self) -> Array:
        """The variables, cluster by cluster."""
        return np.concatenate([cluster.members for cluster in self.clusters])

    @property
    def misfits(self) -> list[str]:
        """The variables that correlate more with another cluster than with their own."""
        own = self.affinity[np.arange(len(self.labels)), self.labels]
        closer = np.nan_to_num(self.affinity).max(1) > own
        return [self.names[index] for index in self.order if closer[index]]

    @property
    def columns(self) -> list[tuple[str, Any]]:
        order = self.order
        return [
            ("variable", [self.names[index] for index in order]),
            ("cluster", self.labels[order] + 1),
            ("weight", np.concatenate([each.merge.solve().unit for each in self.clusters])),
            ("rejected", [self.clusters[label].rejected for label in self.labels[order]]),
            ("rejected_without", self.rejected_without[order]),
            ("validated", [self.clusters[label].validated for label in self.labels[order]]),
            ("spatial_score", self.spatial_scores[order]),
            *((f"correlation_{n}", mean) for n, mean in enumerate(self.affinity[order].T, 1)),
        ]


def group_secondaries(
    scored: Scored, settings: Settings, options: GroupOptions, monitor: Monitor
) -> Grouping:
    pairs = pairwise(scored, settings)
    correlation, table = pairs.correlation[1:, 1:], pairs.table[:, 1:]
    sizes = options.block_sizes or _automatic_sizes(pairs.xy)
    ratios = np.empty((len(correlation), len(sizes)))
    for index, size in enumerate(sizes):
        monitor.step(0.3 * index / len(sizes))
        ratios[:, index] = block_variance_ratios(pairs.xy, table, size)
    missing = np.isnan(table)
    parts = (
        clustering.correlation_distance(correlation),
        clustering.sampling_distance(~missing),
        clustering.spatial_distance(ratios),
    )
    distance = np.tensordot(options.weights, parts, 1)
    if options.groups:
        labels = given_clusters(scored, options.groups)
    else:
        labels = _found_clusters(scored, distance, options, monitor.part(0.3, 1))

    clusters, rejected_without = [], np.zeros(len(labels), int)
    folds, _ = proxy_hiding(scored)
    for label in range(labels.max() + 1):
        members = np.flatnonzero(labels == label)
        gaps = missing[:, members].sum(1, keepdims=True)
        rejected_without[members] = (gaps > missing[:, members]).sum(0)
        merge = scored.merge.subset(members)
        validated = validated_together(scored, members, folds, monitor)
        clusters.append(
            Cluster(f"cluster_{label + 1}", members, merge, int((gaps > 0).sum()), validated)
        )
    return Grouping(
        scored.survey.field,
        tuple(scored.scoring.names),
        options,
        labels,
        tuple(clusters),
        correlation,
        {kind: clustering.correlation_tree(correlation, kind) for kind in clustering.LINKAGES},
        sizes,
        ratios.sum(1),
        rejected_without,
        _affinity(correlation, labels),
        clustering.scatter(distance, labels),
    )


def _automatic_sizes(xy: Array) -> tuple[float, ...]:
    return tuple(float(f"{extent(xy).max() / parts:.2g}") for parts in (12, 6, 3))


def _found_clusters(
    scored: Scored, distance: Array, options: GroupOptions, monitor: Monitor
) -> Array:
    """Numbered from the cluster that follows the primary best."""
    count = min(options.clusters, len(distance))
    if count < options.clusters:
        text = tr(
            "CLUSTERS is lowered to {count}, the number of usable secondaries. Ask for "
            "fewer, or give more secondaries."
        )
        monitor.warn(text.format(count=count), Severity.MINOR)
    labels = clustering.medoid_clusters(
        distance, count, options.restarts, options.seed, monitor.step
    )
    merged = [scored.merge.solve(labels == label).correlation for label in range(count)]
    return np.argsort(np.argsort(np.negative(merged), kind="stable"))[labels]


def _affinity(correlation: Array, labels: Array) -> Array:
    known = np.isfinite(correlation) & ~np.eye(len(labels), dtype=bool)
    member = (labels[:, None] == np.arange(labels.max() + 1)).astype(float)
    total, count = np.where(known, np.abs(correlation), 0.0) @ member, known @ member
    return np.divide(total, count, out=np.full(total.shape, np.nan), where=count > 0)

"""Each cluster's merged variable, as a field or a band."""

from __future__ import annotations

import os
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..io.output import raster_output
from ..io.staging import Staging
from .group import Cluster, Grouping
from .scoring import Scored
from .tiles import log_coverage, read_tiles


def cluster_fields(scored: Scored, grouping: Grouping, monitor: Monitor) -> list[tuple[str, Array]]:
    """For every input feature, those without the primary too."""
    table, fields = scored.scoring.table(scored.survey.feature_values), []
    for index, cluster in enumerate(grouping.clusters):
        monitor.step(index / len(grouping.clusters))
        fields.append((cluster.name, cluster.merge.super_secondary(table[:, cluster.members])))
    return fields


def raster_clusters(scored: Scored, grouping: Grouping) -> list[Cluster]:
    """Those that hold no field of the wells."""
    variables, secondaries = scored.survey.variables, scored.scoring.secondaries
    mapped = np.array([variables[entry.source].layer is not None for entry in secondaries])
    return [cluster for cluster in grouping.clusters if mapped[cluster.members].all()]


def write_cluster_bands(
    scored: Scored,
    clusters: list[Cluster],
    target: str | os.PathLike[str],
    staging: Staging,
    monitor: Monitor,
) -> None:
    survey, grid = scored.survey, scored.survey.output_grid
    columns = np.sort(np.concatenate([cluster.members for cluster in clusters]))
    needed = tuple(scored.scoring.secondaries[column] for column in columns)
    tags = {"SOFTWARE": "Super Secondary Cokriging", "FIELD": survey.field}
    for cluster in clusters:
        tags[cluster.name.upper()] = "; ".join(scored.scoring.names[i] for i in cluster.members)
    staging.protect(survey.files)
    names, mapped, partial = [cluster.name for cluster in clusters], 0, 0
    tiles = read_tiles(survey, replace(scored.scoring, secondaries=needed), survey.mask, monitor)
    with raster_output(target, grid, names, tags, staging, monitor) as output, tiles as stream:
        for tile in stream:
            mapped += tile.secondaries.shape[1]
            partial += int(np.isnan(tile.secondaries).any(0).sum())
            for band, cluster in enumerate(clusters):
                tile.monitor.step(band / len(clusters))
                scores = tile.secondaries[np.searchsorted(columns, cluster.members)].T
                output.write(band, tile.window, tile.spread(cluster.merge.super_secondary(scores)))
        log_coverage(grid, mapped, partial, monitor)

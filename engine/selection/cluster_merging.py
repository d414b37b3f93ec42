"""Each cluster's merged variable, as a field or a band."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..mapping.tile_writing import log_coverage
from ..model.scoring import Scored
from ..survey.tiles import read_tiles
from .grouping import Cluster, Grouping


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
    key: str,
    destinations: Destinations,
    monitor: Monitor,
) -> None:
    survey, grid = scored.survey, scored.survey.output_grid
    columns = np.sort(np.concatenate([cluster.members for cluster in clusters]))
    needed = tuple(scored.scoring.secondaries[column] for column in columns)
    tags = {"FIELD": survey.field}
    for cluster in clusters:
        tags[cluster.name.upper()] = "; ".join(scored.scoring.names[i] for i in cluster.members)
    names, mapped, partial = [cluster.name for cluster in clusters], 0, 0
    tiles = read_tiles(survey, replace(scored.scoring, secondaries=needed), monitor)
    with destinations.raster(key, grid, names, tags, monitor) as output, tiles as stream:
        for tile in stream:
            mapped += tile.secondaries.shape[1]
            partial += int(np.isnan(tile.secondaries).any(0).sum())
            for band, cluster in enumerate(clusters):
                tile.monitor.step(band / len(clusters))
                scores = tile.secondaries[np.searchsorted(columns, cluster.members)].T
                output.write(band, tile.window, tile.spread(cluster.merge.super_secondary(scores)))
        log_coverage(grid, mapped, partial, monitor)

"""Each cluster's merged variable, as a field or a band."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..io.outputs.destinations import Destinations
from ..mapping.tile_writing import log_coverage
from ..stats.merging import Merge
from ..survey.tiles import Tile, map_tiles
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
    names, coverage = [cluster.name for cluster in clusters], np.zeros(2, np.int64)
    merges = [(cluster.merge, np.searchsorted(columns, cluster.members)) for cluster in clusters]
    scoring = replace(scored.scoring, secondaries=needed)
    tiles = map_tiles(survey, scoring, partial(_bands, merges), monitor)
    with destinations.raster(key, grid, names, tags, monitor) as output, tiles as stream:
        for window, (bands, counts) in stream:
            coverage += counts
            for band, values in enumerate(bands):
                monitor.check()
                output.write(band, window, values)
        log_coverage(grid, coverage, monitor)


def _bands(merges: list[tuple[Merge, Array]], tile: Tile) -> tuple[list[Array], Array]:
    bands = []
    for band, (merge, rows) in enumerate(merges):
        tile.monitor.step(band / len(merges))
        bands.append(tile.spread(merge.super_secondary(tile.secondaries[rows].T)))
    return bands, tile.coverage

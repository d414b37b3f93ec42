"""The super secondary itself, as a raster or as a value for every feature."""

from __future__ import annotations

from functools import partial

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..io.outputs.destinations import Destinations
from ..stats.merging import Merge
from ..survey.tiles import Tile
from .products import product_names
from .tile_writing import write_tiles


def merged_features(scored: Scored) -> Array:
    """For every input feature, those without the primary too."""
    return scored.merge.super_secondary(scored.scoring.table(scored.survey.feature_values))


def write_merged(scored: Scored, key: str, destinations: Destinations, monitor: Monitor) -> None:
    merged = scored.merge.solve()
    tags = {
        "FIELD": scored.survey.field,
        "SECONDARIES": "; ".join(scored.scoring.names),
        "WEIGHTS": "; ".join(f"{weight:.6g}" for weight in merged.weights),
        "REGULARIZATION": f"{scored.merge.diagonal:.6g}",
        "CORRELATION": f"{merged.correlation:.6g}",
    }
    compute = partial(_merged, scored.merge, key)
    names = {key: product_names(scored.survey.quantity)["SUPER_SECONDARY"]}
    write_tiles(scored.survey, scored.scoring, compute, [key], names, tags, destinations, monitor)


def _merged(merge: Merge, key: str, tile: Tile) -> dict[str, Array]:
    return {key: merge.super_secondary(tile.secondaries.T)}

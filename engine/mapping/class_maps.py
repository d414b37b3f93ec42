"""Each class's probability on the grid, the likeliest class, and that one's probability."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.class_model import ClassModel, class_probabilities, margin
from ..io.outputs.destinations import Destinations
from ..kriging.grid.grid_posterior import GridPosterior
from ..survey.tiles import Tile, map_tiles
from ..text.translation import tr
from .estimates import map_posterior
from .preview import Preview
from .tile_writing import log_coverage

CLASS_PRODUCTS = "OUTPUT", "PROBABILITIES", "CONFIDENCE"
# With more fields than this, each frees its kriging systems after every tile.
_MOST_FIELDS = 4


def class_product_names(field: str) -> dict[str, str]:
    names = {
        "OUTPUT": tr("{field} likeliest class"),
        "PROBABILITIES": tr("{field} probabilities"),
        "CONFIDENCE": tr("{field} confidence"),
    }
    return {key: name.format(field=field) for key, name in names.items()}


class ClassMaps:
    """What is kept of the maps. `likeliest` previews places in the order of the classes.

    `totals` stacks, by class, the cells in which it is likeliest and the sum of its probabilities.
    """

    def __init__(self, model: ClassModel) -> None:
        grid = model.survey.output_grid
        self.likeliest, self.confidence = Preview(grid), Preview(grid)
        self.totals = np.zeros((2, len(model.classes.names)))


class _TileClasses(NamedTuple):
    """`places` are in the order of the classes. `probabilities` is empty unless they are wanted."""

    places: Array
    confidence: Array
    probabilities: Array
    totals: Array
    coverage: Array


def write_class_maps(
    model: ClassModel, keys: Sequence[str], destinations: Destinations, monitor: Monitor
) -> ClassMaps:
    survey, classes, kept = model.survey, model.classes, ClassMaps(model)
    grid, scoring = survey.output_grid, model.fits[0].model.scoring
    bands = {key: [name] for key, name in class_product_names(survey.title).items()}
    bands["PROBABILITIES"] = list(classes.names)
    tags = {"FIELD": survey.field, "WELLS": str(len(survey.xy)), **survey.quantity.tags("")}
    tags["SECONDARIES"] = "; ".join(scoring.names)
    tags |= {f"CLASS_{code}": name for code, name in classes.legend.items()}
    fields = [
        map_posterior(fit, monitor.quiet() if index else monitor)
        for index, fit in enumerate(model.fits)
    ]
    compute = partial(_tile_classes, fields, model.sharpness, "PROBABILITIES" in keys)
    # Each class passes through several tables of its own.
    windows = grid.shares(len(scoring.secondaries) + 4 * len(classes.names))
    codes, coverage = np.r_[classes.codes, np.nan], np.zeros(2, np.int64)
    with ExitStack() as files:
        outputs = {
            key: files.enter_context(destinations.raster(key, grid, bands[key], tags, monitor))
            for key in keys
        }
        tiles = files.enter_context(map_tiles(survey, scoring, compute, monitor, windows))
        for window, found in tiles:
            kept.likeliest.add(window, found.places)
            kept.confidence.add(window, found.confidence)
            kept.totals += found.totals
            coverage += found.coverage
            products = {
                "OUTPUT": [codes[np.nan_to_num(found.places, nan=-1).astype(int)]],
                "PROBABILITIES": list(found.probabilities),
                "CONFIDENCE": [found.confidence],
            }
            for key, output in outputs.items():
                for band, values in enumerate(products[key]):
                    output.write(band, window, values)
        log_coverage(grid, coverage, monitor)
    return kept


def _tile_classes(
    fields: Sequence[GridPosterior], sharpness: float, every_class: bool, tile: Tile
) -> _TileClasses:
    margins = np.empty((len(fields), tile.secondaries.shape[1]))
    for index, field in enumerate(fields):
        step = tile.monitor.part(index / len(fields), (index + 1) / len(fields)).step
        margins[index] = margin(*field.on_grid(tile.window, tile.wanted, tile.secondaries, step))
        if len(fields) > _MOST_FIELDS:
            field.solver.forget()
    found = class_probabilities(margins, sharpness)
    places = found.argmax(0)
    return _TileClasses(
        tile.spread(places),
        tile.spread(found.max(0)),
        tile.spread(found if every_class else found[:0]),
        np.array([np.bincount(places, minlength=len(found)), found.sum(1)]),
        tile.coverage,
    )

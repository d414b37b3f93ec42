"""Each class's probability on the grid, the likeliest class, and that one's probability."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from functools import lru_cache

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..model.class_model import ClassModel, margin
from ..survey.tiles import Tile, read_tiles
from ..translation import tr
from .estimates import grid_cokriging
from .preview import Preview
from .subset_kriging import GridCokriging
from .tile_writing import log_coverage

CLASS_PRODUCTS = "OUTPUT", "PROBABILITIES", "CONFIDENCE"
# These bound the memory of many classes: probabilities at once, and fields with kriging systems.
_MOST_VALUES, _MOST_FIELDS = 4_000_000, 8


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

    def add(self, tile: Tile, probabilities: Array) -> None:
        places = probabilities.argmax(0)
        self.likeliest.add(tile.window, tile.spread(places))
        self.confidence.add(tile.window, tile.spread(probabilities.max(0)))
        self.totals += np.bincount(places, minlength=len(probabilities)), probabilities.sum(1)


def write_class_maps(
    model: ClassModel, keys: Sequence[str], destinations: Destinations, monitor: Monitor
) -> ClassMaps:
    survey, classes, kept = model.survey, model.classes, ClassMaps(model)
    grid, scoring, partial = survey.output_grid, model.fits[0].model.scoring, 0
    bands = {key: [name] for key, name in class_product_names(survey.field).items()}
    bands["PROBABILITIES"] = list(classes.names)
    tags = {"FIELD": survey.field, "WELLS": str(len(survey.xy))}
    tags["SECONDARIES"] = "; ".join(scoring.names)
    tags |= {f"CLASS_{code}": name for code, name in classes.legend.items()}

    @lru_cache(_MOST_FIELDS)
    def field(index: int) -> GridCokriging:
        return grid_cokriging(model.fits[index], monitor.quiet() if index else monitor)

    def probabilities_in(tile: Tile) -> Array:
        count = len(model.fits)
        margins = np.empty((count, tile.secondaries.shape[1]))
        for index in range(count if margins.size else 0):
            step = tile.monitor.part(index / count, (index + 1) / count).step
            found = field(index).predict(tile.window, tile.wanted, tile.secondaries, step)
            margins[index] = margin(*found)
        return model.probabilities(margins) if margins.size else np.empty((len(classes.names), 0))

    with ExitStack() as files:
        outputs = {
            key: files.enter_context(destinations.raster(key, grid, bands[key], tags, monitor))
            for key in keys
        }
        tiles = files.enter_context(read_tiles(survey, scoring, monitor))
        for tile in (piece for whole in tiles for piece in _pieces(whole, len(classes.names))):
            found = probabilities_in(tile)
            kept.add(tile, found)
            partial += int(np.isnan(tile.secondaries).any(0).sum())
            products = {
                "OUTPUT": [np.take(classes.codes, found.argmax(0))],
                "PROBABILITIES": list(found),
                "CONFIDENCE": [found.max(0)],
            }
            for key, output in outputs.items():
                for band, values in enumerate(products[key]):
                    output.write(band, tile.window, tile.spread(values))
        log_coverage(grid, int(kept.totals[0].sum()), partial, monitor)
    return kept


def _pieces(tile: Tile, classes: int) -> Iterator[Tile]:
    if tile.window.size * classes <= _MOST_VALUES:
        yield tile
        return
    order = np.cumsum(tile.wanted).reshape(tile.window.shape) - 1
    windows = tile.window.tiles(256, 256)
    for done, window in enumerate(windows):
        place = window.within(tile.window)
        wanted, part = tile.wanted[place], (done / len(windows), (done + 1) / len(windows))
        secondaries = tile.secondaries[:, order[place][wanted]]
        yield Tile(window, wanted, secondaries, None, tile.monitor.part(*part))

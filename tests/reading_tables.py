"""Tables of readings with a known truth, as dicts of columns."""

import numpy as np
from wave_fields import SIDE, waves

from supersecondary import engine
from support import CELL, EPSG, NORTH, WEST


class Site:
    """Named wells on a smooth field of mean 0 and variance 1."""

    def __init__(self, seed=0, count=40):
        self.rng, self.count = np.random.default_rng(seed), count
        self.places = self.rng.uniform(1, SIDE - 1, (count, 2))
        self.names = [f"MW-{number + 1:02}" for number in range(count)]
        self.field = waves(self.rng, 8)(self.places)
        self.level = np.exp(0.5 * self.field)

    def table(self, wells=None, **columns):
        """`wells` gives each row's well. A number repeats them all so many times."""
        wells = (
            np.tile(np.arange(self.count), wells or 1) if np.ndim(wells) == 0 else np.asarray(wells)
        )
        x, y = WEST + CELL * self.places[wells, 1], NORTH - CELL * self.places[wells, 0]
        return {"x": x, "y": y, "Well": np.array(self.names)[wells], **columns}

    def each(self, *values):
        """One value for each repeat of the wells."""
        return np.repeat(np.array(values, object), self.count)


def prepared(table, field="Result", **options):
    """The wells' values, and all the warnings as one text."""
    found = engine.preparewells(table, field, crs=EPSG, **options)
    return np.asarray(found.output[field]), "\n".join(found.warnings)


def verdict(table, field="Result", **options):
    return engine.crossvalidate(table, field, crs=EPSG, **options).verdict[1:]

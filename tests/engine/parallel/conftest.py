from concurrent.futures import Future

import numpy as np
import pytest

from supersecondary.engine.parallel import dispatch, pool, workers
from support import CELL, NORTH, WEST, smooth_fields, write_raster

SHAPE = 300, 530


class Field:
    """Four tiles wide and high enough, with scattered nodata and an undeclared blank code."""

    def __init__(self, folder):
        rng = np.random.default_rng(0)
        self.folder, (*grids, rest) = folder, smooth_fields(rng, 3, SHAPE, 25)
        rows, columns = (rng.integers(side, size=40) for side in SHAPE)
        self.x, self.y = WEST + CELL * (columns + 0.3), NORTH - CELL * (rows + 0.6)
        self.z = (grids[0] - 0.5 * grids[1] + rest)[rows, columns]
        self.grids = np.array(grids, "f4")
        self.grids[rng.random(self.grids.shape) < 0.05] = np.nan
        self.grids[1, 280:, 500:] = -999.25
        self.rasters = [write_raster(folder / f"{n}.tif", g) for n, g in zip("ab", self.grids)]
        self.wells = self.x, self.y, self.z
        self.typed = {"variogram": "0.1 Nug + 0.5 Exp(2000)", "decluster": False}


@pytest.fixture(scope="session")
def field(tmp_path_factory):
    return Field(tmp_path_factory.mktemp("field"))


class _Unstolen(Future):
    """Leaves its task to a worker, as long as there is one."""

    def __init__(self, own):
        super().__init__()
        self.own = own

    def cancel(self):
        return not self.own.size and super().cancel()


@pytest.fixture
def eager(monkeypatch):
    """Makes the smallest job use worker processes. Gives the processes that are started."""
    started, spawn, submit = [], pool._spawn, pool.ProcessPool.submit

    def unstolen(self, *task):
        with monkeypatch.context() as patch:
            patch.setattr(pool, "Future", lambda: _Unstolen(self))
            return submit(self, *task)

    monkeypatch.setattr(workers, "SECONDS_A_WORKER", 1e-9)
    for name in ("_SHORTEST_ITEM", "_SHORTEST_ROUND", "_WARMING_UP"):
        monkeypatch.setattr(dispatch, name, 0)
    monkeypatch.setattr(workers, "usable_cores", lambda limit: limit or 2)
    monkeypatch.setattr(pool.ProcessPool, "submit", unstolen)
    monkeypatch.setattr(pool, "_spawn", lambda path: started.append(spawn(path)) or started[-1])
    return started

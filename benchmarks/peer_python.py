"""Ordinary kriging with PyKrige or GSTools. Writes estimate then variance as raw doubles."""

from __future__ import annotations

import sys
import time
from typing import Any

import numpy as np


def main(
    peer: str, folder: str, side: int, rows: int, cell: float, neighbors: int, *model: float
) -> None:
    nugget, sill, reach = model
    library: Any = __import__(peer)
    start = time.perf_counter()
    x, y, z = np.loadtxt(f"{folder}/wells.csv", delimiter=",", skiprows=1).T
    east = (np.arange(side) + 0.5) * cell
    north = east[::-1][:rows]
    if peer == "pykrige":
        parameters = {"psill": sill, "range": reach, "nugget": nugget}
        kriging = library.OrdinaryKriging(x, y, z, "spherical", parameters)
        local = {"backend": "C", "n_closest_points": neighbors} if neighbors else {}
        found = kriging.execute("grid", east, north, **local)
    else:
        variogram = library.Spherical(dim=2, var=sill, len_scale=reach, nugget=nugget)
        kriging = library.krige.Ordinary(variogram, (x, y), z, exact=True)
        found = [part.T for part in kriging.structured((east, north), chunk_size=20_000)]
    np.array(found).tofile(f"{folder}/peer.bin")
    print(time.perf_counter() - start)


if __name__ == "__main__":
    peer, folder, side, rows, cell, neighbors, *model = sys.argv[1:]
    main(peer, folder, int(side), int(rows), float(cell), int(neighbors), *map(float, model))

"""A small synthetic field, with its truth, to try everything on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..geometry.faults import Faults
from ..io.grid import Grid
from ..io.rasters.backend import backend
from ..survey.inputs import Wells
from ..variography.variogram import parse_variogram
from .random_fields import periodic_field

CRS = "EPSG:32631"
WEST, NORTH, CELL, ROWS, COLUMNS = 450_000.0, 6_208_000.0, 50.0, 160, 200
WELLS = 90
SECONDARIES = ("impedance", "amplitude", "depth")
# Each trace in cells east and south of the corner, and its throw as a score.
_FAULTS = (
    ([(52, -4), (60, 40), (58, 85), (70, 125), (74, 164)], 1.2),
    ([(59, 62), (100, 78), (150, 84), (204, 104)], -2.2),
    ([(105, 12), (135, 28), (176, 52)], 1.4),
)


@dataclass(frozen=True)
class Example:
    grid: Grid
    rasters: dict[str, Array]
    wells: Wells
    faults: tuple[Array, ...] = ()


def make_example(seed: int = 1, faulted: bool = False) -> Example:
    """Impedance tells most about porosity, amplitude and depth something, facies a little more."""
    rng = np.random.default_rng(seed)

    def field(text: str) -> Array:
        values = periodic_field(parse_variogram(text), COLUMNS, CELL, rng)[:ROWS]
        return (values - values.mean()) / values.std()

    channels, lobes = field("1 Mat(3200, 1100, 55)"), field("1 Mat(1500)")
    structure, unseen = field("1 Gau(6000, 4000, 140)"), field("0.03 Nug + 1 Sph(2600)")
    facies = np.digitize(channels + 0.6 * field("1 Mat(900)"), [-0.5, 0.7]) + 1.0
    score = 0.55 * channels + 0.4 * lobes - 0.25 * structure + 0.2 * (facies - 2) + 0.5 * unseen
    grid = Grid((WEST, CELL, 0.0, NORTH, 0.0, -CELL), ROWS, COLUMNS, backend().crs_as_wkt(CRS))
    faults = tuple(grid.to_map(*np.transpose(trace)[::-1]).T for trace, _ in _FAULTS if faulted)
    if faulted:
        score += _throws(grid, faults)
    porosity = 16 * np.exp(0.22 * score)
    rasters = {
        "impedance": 6500 - 450 * channels + 130 * field("1 Exp(500)"),
        "amplitude": 12 * lobes + 5 * channels + 4 * field("1 Exp(400)"),
        "depth": 2150 + 45 * structure,
        "facies": facies,
        "true_porosity": porosity,
    }
    # Drilled, as real wells are, more often where it looked good.
    appeal = np.exp(0.5 * channels).ravel()
    cells = rng.choice(appeal.size, WELLS, replace=False, p=appeal / appeal.sum())
    rows, columns = np.divmod(cells, COLUMNS)
    x, y = grid.to_map(rows + rng.uniform(0.1, 0.9, WELLS), columns + rng.uniform(0.1, 0.9, WELLS))
    logarithm = 4.5 + 0.9 * score + 0.5 * field("0.2 Nug + 1 Exp(1800)")
    thickness = 24 + 3 * channels + 4 * field("1 Sph(4000)")
    fields = {
        "name": np.array([f"W-{number + 1:02}" for number in range(WELLS)]),
        "porosity": porosity[rows, columns].round(2),
        "permeability": np.exp(logarithm[rows, columns]).round(1),
        "thickness": thickness[rows, columns].round(1),
    }
    return Example(grid, rasters, Wells(x.round(1), y.round(1), fields, CRS), faults)


def _throws(grid: Grid, faults: tuple[Array, ...]) -> Array:
    """Two faults cut the field into three blocks; the third dies out at both ends."""
    x, y = grid.to_map(*np.indices((ROWS, COLUMNS)) + 0.5)
    main, branch, short = faults
    east = x > np.interp(y, *main[::-1, ::-1].T)
    south = east & (y < np.interp(x, *branch.T))
    tapering = Faults([short]).sides(np.array([x, y]).reshape(2, -1)).values.reshape(x.shape)
    throws = np.tensordot([throw for _, throw in _FAULTS], [east, south, tapering], 1)
    return throws - throws.mean()

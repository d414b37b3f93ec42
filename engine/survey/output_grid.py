"""An output grid that no raster sets: from CELL_SIZE and EXTENT, the mask, or the wells."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError, not_degrees_error
from ..feedback import Monitor
from ..geometry.ellipsoid import RADIUS
from ..geometry.lattice import Window
from ..io.grid import Grid
from ..io.polygons import Area
from ..io.rasters.backend import BandInfo, RasterInfo, backend
from ..io.rasters.memory_raster import MemoryRaster
from ..io.rasters.source import Raster, Source, with_crs
from ..io.rasters.stack import MOST_CELLS, Rasters
from ..io.reprojection import into_crs
from ..io.rings import continuous, crosses_seam, densified
from ..text.translation import tr
from .cleaning import refuse_too_many
from .inputs import Extent, Inputs
from .misplaced import extent_text, grid_extent_text
from .primary_values import read_primary
from .readings.row_selection import choose_rows
from .region import middle_of
from .settled_crs import with_settled_crs
from .survey import FEWEST_WELLS, too_few_wells

_MARGIN = 0.05
_CELLS_A_WELL, _FEWEST_CELLS, _MOST_CELLS, _LONGEST_SIDE = 25, 40_000, 500_000, 2000
# A stray well lies this many times the width of the rest away from them.
_STRAY = 5


@dataclass(frozen=True)
class BlankGrid(Raster):
    """A reference grid with no file behind it. `uncut` is where, among its cells, the raster
    lies that an extent has cut it from.
    """

    uncut: Window | None = None


def uncut_window(rasters: Rasters) -> Window | None:
    return rasters.reference.uncut if isinstance(rasters.reference, BlankGrid) else None


def with_output_grid(inputs: Inputs, monitor: Monitor, areas: Sequence[Area] = ()) -> Inputs:
    """With a reference grid in place of the cell size and the extent, or of no raster at all.

    One that the wells alone set also covers the `areas`, up to the survey's width away.
    """
    if inputs.rasters.all and not inputs.shapes_grid:
        return inputs
    files: tuple[str, ...] = ()
    uncut = None
    if inputs.rasters.all:
        inputs = with_settled_crs(inputs, monitor)
        with closing(Source(inputs.rasters.all[0], monitor)) as source:
            grid, files = _from_raster(source.grid, inputs), tuple(source.info.files)
            uncut = _window_of(source.grid, grid) if inputs.extent else None
    else:
        grid = _from_wells(inputs, areas, monitor)
    _refuse_unfit(grid, inputs.cell_size)
    text = tr("Output grid: {width:,} x {height:,} cells of {size:.6g}, over {extent}.")
    size, extent = np.hypot(grid.transform[1], grid.transform[4]), grid_extent_text(grid)
    monitor.info(text.format(width=grid.width, height=grid.height, size=size, extent=extent))
    band = BandInfo("", "uint8", 1.0, 0.0, None, False, False)
    info = RasterInfo(grid.transform, *grid.window.shape, grid.crs, "MEM", (band,), files, (), {})
    cells = np.broadcast_to(np.uint8(0), (1, *grid.window.shape))
    rasters = replace(
        inputs.rasters, reference=BlankGrid(MemoryRaster(cells, info), "EXTENT", uncut=uncut)
    )
    return replace(inputs, rasters=rasters, cell_size=None, extent=None)


def _from_raster(own: Grid, inputs: Inputs) -> Grid:
    """What is not given stays the raster's. Without a cell size, so do its very cells."""
    if inputs.extent is None:
        return _covering(np.reshape(own.bounds, (2, 2)), inputs.cell_size or own.cell_size, own)
    outline = _outline(_as_area(inputs.extent, own), own)
    cells = np.array(replace(own, radians=0.0).to_cells(*outline))
    low, high = np.floor(cells.min(1) + 1e-6), np.ceil(cells.max(1) - 1e-6)
    window = Window(*(int(value) for value in (*low, *np.maximum(high - low, 1))))
    if not window.intersection(own.window).size:
        text = tr("EXTENT lies outside the rasters. EXTENT: {extent}. Rasters: {rasters}.")
        raise InputError(text.format(extent=extent_text(*outline), rasters=grid_extent_text(own)))
    return _covering(_box(outline), inputs.cell_size, own) if inputs.cell_size else own.part(window)


def _window_of(raster: Grid, grid: Grid) -> Window:
    rows, columns = np.array([[0, 0, 1, 1], [0, 1, 0, 1]]) * np.array(raster.window.shape)[:, None]
    cells = np.array(replace(grid, radians=0.0).to_cells(*raster.to_map(rows, columns)))
    low, high = np.floor(cells.min(1) + 1e-6), np.ceil(cells.max(1) - 1e-6)
    return Window(*(int(value) for value in (*low, *(high - low))))


def _from_wells(inputs: Inputs, areas: Sequence[Area], monitor: Monitor) -> Grid:
    places, plane = _well_places(inputs, monitor)
    box, count = _box(places), places.shape[1]
    reach = float(np.ptp(box, axis=0).max())
    area = _as_area(inputs.extent, plane) if inputs.extent else inputs.mask
    if area is None:
        box += _MARGIN * reach * np.array([[-1], [1]])
    else:
        wells, box = box, _box(_outline(area, plane))
        if np.maximum(box[0] - wells[1], wells[0] - box[1]).max() > reach:
            text = tr(
                "'{name}' lies far from the wells. It spans {area}, and the wells {wells}. Check "
                "the CRS of both."
            )
            spans = {"area": extent_text(*box.T), "wells": extent_text(*wells.T)}
            raise InputError(text.format(name=area.name, **spans))
    size = inputs.cell_size or _round_cell_size(np.ptp(box, axis=0), count)
    polygons = [polygon for each in areas for polygon in each.polygons]
    if area is None and polygons:
        outline = _outline(replace(areas[0], polygons=polygons), plane)
        near = np.clip(outline, box[:1].T - reach, box[1:].T + reach)
        box = _box(np.hstack([box.T, near]))
    if inputs.extent is None:
        box = size * np.array([np.floor(box[0] / size + 1e-6), np.ceil(box[1] / size - 1e-6)])
    if plane.radians:
        box[:, 1] = np.clip(box[:, 1], -plane.turn / 4, plane.turn / 4)
        box[1, 0] = min(box[1, 0], box[0, 0] + plane.turn)
    return _covering(box, size, plane)


def _well_places(inputs: Inputs, monitor: Monitor) -> tuple[Array, Grid]:
    """The stacked, distinct places of the wells that have a value, and one cell amid them."""
    wells = inputs.wells
    refuse_too_many(len(wells.x), wells.name)
    places = np.array([wells.x, wells.y], float)
    located = (np.abs(places) < 1e15).all(0)
    if len(located) and not located.any():
        raise no_points_error(wells.name)
    own, rows, table, _ = choose_rows(inputs, monitor.quiet())
    valued = ~np.isnan(read_primary(own, table, monitor.quiet()).ranges[:, 0])
    places = places[:, rows[valued & located[rows]]]
    distinct = np.unique(places[0] + 1j * places[1])
    places = np.array([distinct.real, distinct.imag])
    if places.shape[1] < FEWEST_WELLS:
        raise too_few_wells(wells.name, inputs.field, places.shape[1])
    crs = backend().crs_as_wkt(wells.crs) if wells.crs else ""
    plane = with_crs(Grid((0.0, 1.0, 0.0, 0.0, 0.0, -1.0), 1, 1), crs)
    if plane.radians:
        if np.abs(places[1]).max() > plane.turn / 4 + 1e-9:
            raise not_degrees_error(wells.name, places[1].min(), places[1].max())
        east = middle_of(places.T, plane)[0]
        turned = places[0] - plane.turn * np.rint((places[0] - east) / plane.turn)
        if np.ptp(turned) < min(np.ptp(places[0]) - 1e-9, plane.turn / 2):
            places[0] = turned  # across the antimeridian
        plane = replace(plane, transform=(_box(places)[:, 0].mean(), *plane.transform[1:]))
    if inputs.extent is None and inputs.mask is None:
        places = _without_strays(places, monitor)
    return places, plane


def no_points_error(name: str) -> InputError:
    text = tr("'{name}' has no points. If it is a table, run 'Import wells from a table' first.")
    return InputError(text.format(name=name))


def _without_strays(places: Array, monitor: Monitor) -> Array:
    """One mistyped coordinate would leave all the other wells in a single cell."""
    count = places.shape[1]
    spared = -(-count // 50) if count >= 10 else 0
    low, high = np.sort(places, axis=1)[:, [spared, -1 - spared]].T[:, :, None]
    stray = (np.maximum(low - places, places - high) > _STRAY * (high - low).max()).any(0)
    if stray.any():
        text = tr(
            "{count} wells lie far from all the others, at {where}, and off the map. Check their "
            "coordinates, or give an EXTENT."
        )
        monitor.warn(text.format(count=stray.sum(), where=extent_text(*places[:, stray])))
    return places[:, ~stray]


def _round_cell_size(sides: Array, wells: int) -> float:
    """1, 2 or 5 times a power of ten."""
    cells = np.clip(_CELLS_A_WELL * wells, _FEWEST_CELLS, _MOST_CELLS)
    wanted = max(np.sqrt(sides.prod() / cells), sides.max() / _LONGEST_SIDE)
    power = int(np.floor(np.log10(wanted)))
    sizes = [float(f"{digit}e{power}") for digit in (1, 2, 5, 10)]
    return min(sizes, key=lambda size: abs(np.log(size / wanted)))


def _as_area(extent: Extent, grid: Grid) -> Area:
    west, south, east, north = extent.bounds
    corners = np.array([[west, east, east, west, west], [south, south, north, north, south]])
    # With more corners, an edge round most of the globe is not taken the short way.
    return Area([[densified(corners).T.tolist()]], extent.crs or grid.crs, "EXTENT")


def _outline(area: Area, grid: Grid) -> Array:
    """Stacked points along the polygons' edges, in the grid's CRS and the turn nearest to it."""
    crs = backend().crs_as_wkt(area.crs) if area.crs else ""
    turn, found = with_crs(grid, crs or grid.crs).turn, [np.empty((2, 0))]
    for polygon in filter(None, area.polygons):
        ring = np.array(polygon[0], float)[:, :2].T
        if turn and crosses_seam(ring, turn):
            ring = continuous([ring], turn)[0]
        x, y = densified(ring)
        ring = np.array(into_crs(x, y, crs, grid.crs, area.name))
        ring = ring[:, np.isfinite(ring).all(0)]
        if grid.turn and ring.size:
            ring[0] = np.unwrap(ring[0] * grid.radians) / grid.radians
            ring[0] -= grid.turn * np.rint((_box(ring)[:, 0].mean() - grid.centre[0]) / grid.turn)
        found.append(ring)
    outline = np.hstack(found)
    if not outline.size or not np.ptp(outline, axis=1).all():
        text = tr("'{name}' covers no ground in the output's CRS. Check its coordinates and CRS.")
        raise InputError(text.format(name=area.name))
    return outline


def _box(points: Array) -> Array:
    """Rows of (west, south) and (east, north)."""
    return np.array([points.min(1), points.max(1)])


def _covering(box: Array, size: float, like: Grid) -> Grid:
    """Square cells from the north-west corner, as many as cover the box."""
    with np.errstate(over="ignore"):
        width, height = np.clip(np.ceil(np.ptp(box, axis=0) / size - 1e-6), 1, 1e15)
    west, north = (float(f"{edge:.15g}") for edge in (box[0, 0], box[1, 1]))
    transform = west, size, 0.0, north, 0.0, -size
    return Grid(transform, int(height), int(width), like.crs, like.radians)


def _refuse_unfit(grid: Grid, size: float | None) -> None:
    if grid.window.size > MOST_CELLS:
        text = tr(
            "The output grid would have {width:,} x {height:,} cells, and the limit is {limit:,}. "
            "Give a larger CELL_SIZE or a smaller EXTENT."
        )
        raise InputError(text.format(width=grid.width, height=grid.height, limit=MOST_CELLS))
    if size is None or (max(grid.window.shape) > 2 and not (grid.turn and size > grid.turn / 18)):
        return
    text = tr("A CELL_SIZE of {size:g} leaves next to no cells. Give a smaller one.")
    if grid.radians:
        text = tr(
            "A CELL_SIZE of {size:g} leaves next to no cells: it is in degrees here. For cells of "
            "{size:g} m, give {degrees:.2g}."
        )
    raise InputError(text.format(size=size, degrees=size / RADIUS / (grid.radians or 1)))

"""Synthetic wells and rasters of any size, made without the plugin."""

from __future__ import annotations

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

CELL = 10.0
NUGGET, SILL = 0.1, 0.9


@dataclass(frozen=True)
class Case:
    """The grid's south-west corner is at the origin. `range` is that of a spherical variogram."""

    folder: Path
    side: int
    range: float
    rasters: list[str]

    @property
    def parameters(self) -> dict[str, Any]:
        wells = str(self.folder / "wells.gpkg")
        return {"INPUT": wells, "FIELD": "z", "SECONDARIES": self.rasters}

    @property
    def variogram(self) -> str:
        return f"{NUGGET} Nug + {SILL} Sph({self.range})"


class Waves:
    """A random field as a sum of cosines; its covariance is about exponential."""

    def __init__(self, rng: np.random.Generator, reach: float, ratio: float = 1.0) -> None:
        turn = rng.uniform(0, np.pi)
        rotation = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
        cauchy = rng.normal(size=(300, 2)) / np.abs(rng.normal(size=(300, 1)))
        self.numbers = 3 / reach * (cauchy * [1, ratio]) @ rotation
        self.phases = rng.uniform(0, 2 * np.pi, 300)

    def at(self, xy: Any) -> Any:
        return np.cos(xy @ self.numbers.T + self.phases).sum(1) / np.sqrt(150)

    def on(self, x: Any, y: Any) -> Any:
        down = np.exp(1j * (y[:, None] * self.numbers[:, 1] + self.phases))
        return (down @ np.exp(1j * self.numbers[:, :1] * x)).real / np.sqrt(150)


def _crs() -> Any:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    return crs


def create_raster(path: Path, side: int) -> Any:
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3"]
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), side, side, 1, gdal.GDT_Float32, options)
    dataset.SetGeoTransform((0, CELL, 0, side * CELL, 0, -CELL))
    dataset.SetSpatialRef(_crs())
    return dataset


def write_wells(folder: Path, xy: Any, values: Any) -> None:
    """As a GeoPackage, and as CSV for the peers."""
    np.savetxt(folder / "wells.csv", np.c_[xy, values], delimiter=",", header="x,y,z", comments="")
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(folder / "wells.gpkg"))
    layer = source.CreateLayer("wells", _crs(), ogr.wkbPoint)
    layer.CreateField(ogr.FieldDefn("z", ogr.OFTReal))
    layer.StartTransaction()
    for (x, y), value in zip(xy.tolist(), values.tolist()):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({x!r} {y!r})"))
        feature.SetField("z", value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def write_shapes(path: Path, shapes: list[str]) -> Path:
    """From WKT, all of one kind."""
    geometries = list(map(ogr.CreateGeometryFromWkt, shapes))
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = source.CreateLayer(path.stem, _crs(), geometries[0].GetGeometryType())
    layer.StartTransaction()
    for geometry in geometries:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def write_faults(case: Case, count: int, vertices: int) -> str:
    """Wandering traces, a twentieth to a third of the map long, mostly in two directions."""
    rng, extent, path = np.random.default_rng(1), case.side * CELL, case.folder / "faults.gpkg"
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = source.CreateLayer("faults", _crs(), ogr.wkbLineString)
    for _ in range(count):
        heading = (
            rng.choice([0.4, 1.7]) + rng.normal(0, 0.2) + rng.normal(0, 0.06, vertices).cumsum()
        )
        steps = (
            extent * rng.uniform(0.05, 0.33) / vertices * np.c_[np.cos(heading), np.sin(heading)]
        )
        line = steps.cumsum(0) - steps.sum(0) / 2 + rng.uniform(0, extent, 2)
        text = ",".join(f"{x!r} {y!r}" for x, y in line.tolist())
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"LINESTRING({text})"))
        layer.CreateFeature(feature)
    return str(path)


def centres(side: int) -> tuple[Any, Any]:
    """X by column and Y by row."""
    x = (np.arange(side) + 0.5) * CELL
    return x, x[::-1]


def make_case(
    parent: Path,
    side: int,
    wells: int,
    secondaries: int = 2,
    clustered: bool = False,
    nodata: float = 0.0,
) -> Case:
    """The primary has unit variance, so a typed variogram means the same to every program.

    Cases that differ only in `side` are one field at several resolutions. `nodata` is the share of
    each raster's cells, scattered at random, that it lacks.
    """
    folder = Path(tempfile.mkdtemp(dir=parent))
    rng, extent = np.random.default_rng(0), side * CELL
    reach = extent * (0.3 if wells <= 500 else 0.1)
    xy = rng.uniform(0, extent, (wells, 2))
    if clustered:
        crowded = wells * 9 // 10
        around = xy[-20:][rng.integers(20, size=crowded)]
        xy[:crowded] = (around + rng.normal(0, extent / 50, (crowded, 2))) % extent
    values = Waves(rng, reach).at(xy) + 0.3 * rng.normal(size=wells)
    (x, y), holes = centres(side), np.random.default_rng(1)
    rasters = [folder / f"s{index}.tif" for index in range(secondaries)]
    for path in rasters:
        waves, dataset = Waves(rng, reach), create_raster(path, side)
        values += 0.7 * waves.at(xy)
        for row in range(0, side, 256):
            cells = waves.on(x, y[row : row + 256])
            if nodata:
                cells[holes.random(cells.shape) < nodata] = np.nan
            dataset.GetRasterBand(1).WriteArray(cells, 0, row)
        dataset.FlushCache()
    write_wells(folder, xy, 10 + (values - values.mean()) / values.std())
    return Case(folder, side, reach, [str(path) for path in rasters])

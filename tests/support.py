"""Small inputs with known contents, written and read without the code under test.

QGIS is imported only where it is used, so that `make quick` can run the tests that do without.
"""

import os
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, gdal_array, ogr, osr
from scipy.ndimage import gaussian_filter

ROOT = Path(__file__).resolve().parent.parent
PUBLIC_DATA = Path(os.environ.get("SUPERSECONDARY_DATA", ROOT.parent / "shared" / "data"))
needs_public_data = pytest.mark.skipif(
    not PUBLIC_DATA.is_dir(), reason="no public data sets; SUPERSECONDARY_DATA names their folder"
)

WEST, NORTH, CELL = 430_000.0, 5_700_000.0, 20.0
TRANSFORM = (WEST, CELL, 0.0, NORTH, 0.0, -CELL)
EPSG = 32632
# Nothing is left to fit, so the answer can be worked out by hand.
TYPED = {
    "TRANSFORM": 1,
    "DECLUSTER": False,
    "REGULARIZATION": 1,
    "MEAN": 1,
    "METHOD": 1,
    "VARIOGRAM": "0.15 Nug + 0.85 Sph(400, 250, 60)",
}


def reference(epsg):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def reproject(x, y, source, target):
    operation = osr.CoordinateTransformation(reference(source), reference(target))
    return np.array(operation.TransformPoints(np.c_[x, y].tolist()))[:, :2].T


def write_raster(
    path, values, transform=TRANSFORM, epsg=EPSG, nodata=None, scale=None, offset=None, options=()
):
    bands = np.asarray(values).reshape(-1, *np.shape(values)[-2:])
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(bands.dtype)
    Path(path).parent.mkdir(exist_ok=True)
    size = bands.shape[2], bands.shape[1], len(bands)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *size, kind, list(options))
    if transform:
        dataset.SetGeoTransform(transform)
    if epsg:
        dataset.SetSpatialRef(reference(epsg))
    for index, values in enumerate(bands, 1):
        band = dataset.GetRasterBand(index)
        if nodata is not None:
            band.SetNoDataValue(nodata)
        if scale is not None:
            band.SetScale(scale)
            band.SetOffset(offset)
        band.WriteArray(values)
    dataset.FlushCache()
    return str(path)


def read_raster(path):
    """Float, with NaN for nodata; bands first if there are several."""
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray().astype(float)
    values[np.abs(values) > 1e29] = np.nan
    return values


def write_layer(path, shapes, epsg=EPSG, kind=ogr.wkbPoint, **fields):
    """WKT shapes and their fields. None stands for NULL."""
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = source.CreateLayer(Path(path).stem, reference(epsg) if epsg else None, kind)
    for name, values in fields.items():
        text = any(isinstance(value, str) for value in values)
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if text else ogr.OFTReal))
    layer.StartTransaction()
    for index, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        if shape:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        for name, values in fields.items():
            value = values[index]
            if value is not None:
                feature.SetField(name, value if isinstance(value, str) else float(value))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def points(x, y):
    return [f"POINT({float(a)!r} {float(b)!r})" for a, b in zip(x, y)]


def read_table(layer):
    """A layer or a file as lists by field name, with None for NULL."""
    from qgis.core import QgsVectorLayer

    layer = layer if isinstance(layer, QgsVectorLayer) else QgsVectorLayer(str(layer))
    rows = [feature.attributes() for feature in layer.getFeatures()]
    return {
        name: [None if hasattr(row[index], "isNull") else row[index] for row in rows]
        for index, name in enumerate(layer.fields().names())
    }


def smooth_fields(rng, count, shape, width=3.0):
    fields = gaussian_filter(rng.normal(size=(count, *shape)), (0, width, width))
    return fields / fields.std((1, 2), keepdims=True)


class Scene:
    """Two correlated secondaries in unlike units, and off-centre wells with the field `value`."""

    def __init__(self, folder, wells=45, shape=(28, 36), seed=3):
        rng = np.random.default_rng(seed)
        a, b, c = smooth_fields(rng, 3, shape)
        self.folder, self.shape = folder, shape
        self.grids = np.array([np.rint(4000 + 300 * a), np.round(0.4 + 0.04 * (b + 0.6 * a), 4)])
        self.truth = 20 + 1.5 * a - b + c
        self.rows, self.columns = np.divmod(rng.choice(a.size, wells, replace=False), shape[1])
        self.x = WEST + CELL * (self.columns + rng.uniform(0.05, 0.95, wells))
        self.y = NORTH - CELL * (self.rows + rng.uniform(0.05, 0.95, wells))
        self.z = np.round(self.truth[self.rows, self.columns] + rng.normal(0, 0.2, wells), 3)
        self.shapes = points(self.x, self.y)
        self.wells = write_layer(folder / "wells.gpkg", self.shapes, value=self.z)
        self.rasters = [write_raster(folder / f"{n}.tif", g) for n, g in zip("ab", self.grids)]
        self.inputs = {"INPUT": self.wells, "FIELD": "value", "SECONDARIES": self.rasters}

    @property
    def centres(self):
        rows, columns = np.indices(self.shape).reshape(2, -1)
        return np.c_[WEST + CELL * (columns + 0.5), NORTH - CELL * (rows + 0.5)]


def __getattr__(name):
    if name != "Log":
        raise AttributeError(name)
    from processing_log import Log

    return Log


@dataclass
class Outcome:
    results: dict
    log: str
    warnings: str
    context: object = field(repr=False)

    def __getitem__(self, name):
        return self.results[name]

    def raster(self, name):
        return read_raster(self.results[name])

    def table(self, name):
        return read_table(self.results[name])


def run_algorithm(name, feedback=None, **parameters):
    """Through processing.run, as a script would."""
    import processing
    from processing_log import Log
    from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProject

    feedback, context = feedback or Log(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {key: str(v) if isinstance(v, Path) else v for key, v in parameters.items()}
    try:
        results = processing.run(f"supersecondary:{name}", parameters, None, feedback, context)
    except QgsProcessingException as error:
        # Older QGIS puts the cause in the log alone.
        raise QgsProcessingException("\n".join([str(error), *feedback.errors])) from None
    return Outcome(results, "\n".join(feedback.lines), "\n".join(feedback.warnings), context)

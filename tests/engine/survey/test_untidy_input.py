"""Untidy input gives the clean result with a note, or one message that names the cause."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

from support import CELL, EPSG, NORTH, TYPED, WEST, points, reproject, write_layer, write_raster

STRAY = points([WEST + 111], [NORTH - 222])


def wells(scene, shapes, values, **options):
    return {
        "INPUT": write_layer(scene.folder / "untidy.gpkg", shapes, value=list(values), **options)
    }


def second(scene, source):
    return {"SECONDARIES": [scene.rasters[0], source]}


def translated(scene, name, **options):
    gdal.Translate(str(scene.folder / name), scene.rasters[1], **options)
    return str(scene.folder / name)


def netcdf_sublayer(scene):
    stack = write_raster(scene.folder / "stack.tif", scene.grids)
    gdal.Translate(str(scene.folder / "both.nc"), stack, format="netCDF")
    return second(scene, f'NETCDF:"{scene.folder / "both.nc"}":Band2')


def geopackage_table(scene):
    translated(scene, "maps.gpkg", outputType=gdal.GDT_Float32, scaleParams=[[0, 1, 5, 0]])
    more = ["RASTER_TABLE=wanted", "APPEND_SUBDATASET=YES"]
    path = translated(scene, "maps.gpkg", outputType=gdal.GDT_Float32, creationOptions=more)
    return second(scene, QgsRasterLayer(f"GPKG:{path}:wanted", "wanted"))


def both_called_output(scene):
    paths = [write_raster(scene.folder / f"{i}/OUTPUT.tif", g) for i, g in enumerate(scene.grids)]
    return {"SECONDARIES": paths}


def filtered(scene):
    path = wells(scene, scene.shapes + STRAY, [*scene.z, 99])["INPUT"]
    layer = QgsVectorLayer(path, "filtered")
    layer.setSubsetString("value < 50")
    return {"INPUT": layer}


def selected(scene):
    layer = QgsVectorLayer(wells(scene, scene.shapes + STRAY, [*scene.z, 99])["INPUT"], "some")
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("value < 50")
    return {"INPUT": QgsProcessingFeatureSourceDefinition(layer.id(), True)}


def crs_set_on_the_layer(scene):
    layer = QgsRasterLayer(
        write_raster(scene.folder / "wrong.tif", scene.grids[1], epsg=32610), "b"
    )
    layer.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
    return second(scene, layer)


def twins(scene, gap):
    shapes = points(scene.x[:4] + gap, scene.y[:4]) + points(scene.x[:4] - gap, scene.y[:4])
    return wells(
        scene, shapes + scene.shapes[4:], [*scene.z[:4] + 1, *scene.z[:4] - 1, *scene.z[4:]]
    )


def extra(scene, values):
    return {"SECONDARIES": [*scene.rasters, write_raster(scene.folder / "extra.tif", values)]}


HARMLESS = {
    "other CRS": (lambda s: wells(s, points(*reproject(s.x, s.y, EPSG, 4326)), s.z, epsg=4326), ""),
    "no CRS": (lambda s: wells(s, s.shapes, s.z, epsg=None), "no CRS"),
    "multipoint ZM": (
        lambda s: wells(
            s, [f"MULTIPOINT ZM(({p[6:-1]} -9 3))" for p in s.shapes], s.z, kind=ogr.wkbMultiPointZM
        ),
        "",
    ),
    "decimal commas": (
        lambda s: wells(s, s.shapes, [f"{v:.4f} ".replace(".", ",") for v in s.z]),
        "45 numbers were read from text",
    ),
    "NULL": (lambda s: wells(s, s.shapes + STRAY, [*s.z, None]), "1 features have no value"),
    "n/a and blank": (
        lambda s: wells(s, s.shapes + STRAY * 2, [*map(str, s.z), "n/a", " "]),
        "2 features have no value",
    ),
    "no geometry": (
        lambda s: wells(s, [*s.shapes, None, "POINT EMPTY"], [*s.z, 5, 6]),
        "2 features have no geometry",
    ),
    "sentinels": (
        lambda s: wells(s, s.shapes + STRAY * 4, [*s.z, -999, -999.25, -9999, 1e21]),
        "4 values of",
    ),
    "trimmed": (
        lambda s: wells(s, s.shapes + STRAY * 2, [*s.z, 3, 90]) | {"TRIM_MIN": 5, "TRIM_MAX": 50},
        "2 values outside",
    ),
    "twin wells": (lambda s: twins(s, 0), "8 coincident features are averaged into 4"),
    "centimetres apart": (lambda s: twins(s, 0.02), "8 coincident features are averaged into 4"),
    "filter": (filtered, "45 wells are used"),
    "selection": (selected, "45 wells are used"),
    "VRT": (lambda s: second(s, translated(s, "b.vrt")), ""),
    "GeoPackage": (geopackage_table, ""),
    "NetCDF sublayer": (netcdf_sublayer, ""),
    "layer's CRS": (crs_set_on_the_layer, ""),
    "two called OUTPUT": (both_called_output, "'OUTPUT (2)': weight"),
    "two bands": (
        lambda s: {"SECONDARIES": [write_raster(s.folder / "two.tif", s.grids)]},
        "'two: 2'",
    ),
    "collinear": (
        lambda s: extra(s, 1 - s.grids[0] / 9000 - s.grids[1]),
        "'extra' is dropped: it is redundant",
    ),
    "constant": (lambda s: extra(s, np.full(s.shape, 0.1)), "'extra' is dropped: it is constant"),
    "all nodata": (lambda s: extra(s, np.full(s.shape, np.nan)), "'extra' is dropped"),
}


@pytest.mark.parametrize("kind", HARMLESS)
def test_ordinary_untidiness_gives_the_clean_result(run, scene, kind, each_backend):
    change, note = HARMLESS[kind]
    clean, got = (
        run("cokrige", **scene.inputs | TYPED),
        run("cokrige", **scene.inputs | TYPED | change(scene)),
    )
    for name in ("ESTIMATE", "VARIANCE"):
        assert np.abs(got.raster(name) - clean.raster(name)).max() < 1e-4
    assert note in got.log


def test_zero_is_a_value_and_trimming_limits_bring_sentinels_back(run, scene):
    change = wells(scene, scene.shapes, [0, -999, -9999, *scene.z[3:]])
    assert run("preparewells", **scene.inputs | change).table("OUTPUT")["value"][:2] == [
        0,
        scene.z[3],
    ]
    kept = run("preparewells", **scene.inputs | change, TRIM_MIN=-5000).table("OUTPUT")["value"]
    assert kept[:3] == [0, -999, scene.z[3]]


def test_nodata_set_in_the_layers_properties_counts(run, scene):
    hole = np.indices(scene.shape)[0] < 4
    layer = QgsRasterLayer(
        write_raster(scene.folder / "own.tif", np.where(hole, 0.1, scene.grids[0]).astype("f4")),
        "own",
    )
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0.1, 0.1)])
    got = run("merge", **scene.inputs | {"SECONDARIES": [layer]})
    assert (np.isnan(got.raster("OUTPUT")) == hole).all()


def test_a_first_raster_that_crops_the_others_is_noted(run, scene):
    half = write_raster(scene.folder / "half.tif", scene.grids[0][:, :18])
    got = run("merge", **scene.inputs | {"SECONDARIES": [half, scene.rasters[1]]})
    assert f"{(scene.columns >= 18).sum()} wells lie on rasters beyond" in got.warnings


def test_a_geographic_grid_measures_metres(run, scene):
    # At 60° north, cells of these sizes in degrees are 20 m by 20 m.
    across, down = CELL / 55_800, CELL / 111_412
    north = 60 + down * scene.shape[0] / 2
    rasters = [
        write_raster(
            scene.folder / "degrees.tif", scene.grids, (179.995, across, 0, north, 0, -down), 4326
        )
    ]
    longitude = (179.995 + (scene.x - WEST) / CELL * across + 180) % 360 - 180
    shapes = points(longitude, north + (scene.y - NORTH) / CELL * down)
    got = run(
        "cokrige",
        **scene.inputs
        | TYPED
        | wells(scene, shapes, scene.z, epsg=4326)
        | {"SECONDARIES": rasters},
    )
    clean = run("cokrige", **scene.inputs | TYPED)
    assert np.abs(got.raster("ESTIMATE") - clean.raster("ESTIMATE")).max() < 2e-3


@pytest.mark.parametrize("variogram", ["1 Gau(400)", "1 Gau(5000)", "1 Mat(900)"])
def test_a_smooth_model_without_nugget_gives_a_sensible_map(run, scene, variogram):
    shapes = scene.shapes + points(scene.x[:3] + 0.5, scene.y[:3])
    change = wells(scene, shapes, [*scene.z, *scene.z[:3] + 1]) | {"VARIOGRAM": variogram}
    got = run("cokrige", **scene.inputs | TYPED | change)
    assert np.sqrt(np.mean((got.raster("ESTIMATE") - scene.truth) ** 2)) < 0.75 * scene.truth.std()
    assert (got.raster("VARIANCE") >= 0).all()
    assert "nugget is raised" in got.warnings


def huge(scene):
    path = scene.folder / "huge.vrt"
    path.write_text(
        '<VRTDataset rasterXSize="900000" rasterYSize="900000"><GeoTransform>0,1,0,9e5,0,-1'
        '</GeoTransform><VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    return {"REFERENCE": str(path)}


def tiles(scene):
    source = f"type=xyz&url=file://{scene.folder}/%7Bz%7D/%7Bx%7D/%7By%7D.png&zmax=2&zmin=0"
    return second(scene, QgsRasterLayer(source, "Streets", "wms"))


def far_mask(scene):
    shape = ["POLYGON((0 0,1 0,1 1,0 0))"]
    return {"MASK": write_layer(scene.folder / "lease.gpkg", shape, kind=ogr.wkbPolygon)}


REFUSED = {
    "elsewhere": (
        lambda s: wells(s, points(s.x + 5e4, s.y), s.z),
        r"outside.*Wells: X 4800.*Rasters: X 430000 … 430720",
    ),
    "swapped": (lambda s: wells(s, points(s.y, s.x), s.z), "swapped"),
    "swapped degrees": (
        lambda s: wells(s, points(*reproject(s.x, s.y, EPSG, 4326)[::-1]), s.z, epsg=4326),
        "swapped",
    ),
    "degrees as metres": (
        lambda s: wells(s, points(*reproject(s.x, s.y, EPSG, 4326)), s.z),
        "longitude and latitude",
    ),
    "metres as degrees": (lambda s: wells(s, s.shapes, s.z, epsg=4326), "CRS seems to be wrong"),
    "no CRS, elsewhere": (lambda s: wells(s, points(s.x - WEST, s.y), s.z, epsg=None), "no CRS"),
    "words": (lambda s: wells(s, s.shapes, ["trace", *map(str, s.z[1:])]), "trace"),
    "thousands or decimals": (
        lambda s: wells(s, s.shapes, [f"{v:.3f}".replace(".", ",") for v in s.z]),
        r"\d\d,\d\d\d",
    ),
    "constant": (lambda s: wells(s, s.shapes, [4.0] * 45), "'value' is 4 at every well"),
    "two wells": (lambda s: wells(s, s.shapes[:2], s.z[:2]), "only 2 usable wells"),
    "one place": (lambda s: wells(s, s.shapes[:1] * 45, s.z), "only 1 usable wells"),
    "a plain table": (lambda s: wells(s, [None] * 45, s.z), "Import wells"),
    "no wells": (lambda s: wells(s, [], []), "only 0 usable wells"),
    "two points in one": (
        lambda s: wells(s, ["MULTIPOINT((1 1),(2 2))"], [1], kind=ogr.wkbMultiPoint),
        "singleparts",
    ),
    "no such field": (lambda s: {"FIELD": "valve"}, "no field 'valve'.*value"),
    "missing raster": (lambda s: second(s, str(s.folder / "gone.tif")), "gone.tif|SECONDARIES"),
    "several sublayers": (
        lambda s: netcdf_sublayer(s) and second(s, str(s.folder / "both.nc")),
        "sublayers.*Band2|SECONDARIES",
    ),
    "web tiles": (tiles, "'Streets' has no raster file"),
    "too large": (huge, "900,000 x 900,000"),
    "mask elsewhere": (far_mask, "'lease' lies outside"),
    "no threshold": (lambda s: {"PROBABILITY": "TEMPORARY_OUTPUT"}, "THRESHOLD"),
    "diagonal": (lambda s: {"REGULARIZATION": 0.02}, "1 or more"),
    "bounds": (lambda s: {"UPPER_BOUND": 1}, "outside the bounds"),
    "negative error": (
        lambda s: wells(s, s.shapes, s.z, sd=-s.z) | {"ERROR_FIELD": "sd"},
        "'sd' holds -",
    ),
    "continuous classes": (
        lambda s: {
            "CATEGORICAL": [
                write_raster(
                    s.folder / "c.tif",
                    np.arange(2400.0).reshape(40, 60),
                    (WEST, 12, 0, NORTH, 0, -14),
                )
            ],
            "REFERENCE": str(s.folder / "c.tif"),
        },
        "too many classes",
    ),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_unusable_input_names_its_cause_and_writes_nothing(run, scene, kind):
    change, cause = REFUSED[kind]
    (scene.folder / "out").mkdir()
    parameters = scene.inputs | change(scene) | {"ESTIMATE": scene.folder / "out/e.tif"}
    with pytest.raises(QgsProcessingException, match=cause) as refusal:
        run("cokrige", **parameters)
    assert "Traceback" not in str(refusal.value)
    assert list((scene.folder / "out").iterdir()) == []

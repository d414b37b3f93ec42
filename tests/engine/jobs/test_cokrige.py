"""The main job through Processing, against dense solutions and known truths."""

import json
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from support import (
    CELL,
    NORTH,
    PUBLIC_DATA,
    TRANSFORM,
    TYPED,
    WEST,
    needs_public_data,
    points,
    read_raster,
    write_layer,
    write_raster,
)

TEMPORARY = "TEMPORARY_OUTPUT"


def correlogram(p, q):
    """TYPED's variogram, written out."""
    east, north = np.moveaxis(p[:, None] - q, -1, 0)
    sin, cos = np.sin(np.pi / 3), np.cos(np.pi / 3)
    h = np.hypot((east * sin + north * cos) / 400, (east * cos - north * sin) / 250)
    return np.where(h < 1, 0.85 * (1 - 1.5 * h + 0.5 * h**3), 0) + 0.15 * (h == 0)


def drift_kriging(scene, at_wells, at_cells, noise=0.0, values=None):
    """Universal kriging with one Lagrange multiplier a drift column."""
    wells, count = np.c_[scene.x, scene.y], at_wells.shape[1]
    covariance = correlogram(wells, wells) + np.eye(len(wells)) * noise
    left = np.block([[covariance, at_wells], [at_wells.T, np.zeros((count, count))]])
    right = np.vstack([correlogram(wells, scene.centres), at_cells.T])
    solution = np.linalg.solve(left, right)
    estimate = (scene.z if values is None else values) @ solution[: len(wells)]
    variance = 1 - (solution * right).sum(0)
    return estimate.reshape(scene.shape), variance.reshape(scene.shape)


def ones(scene):
    return np.ones((len(scene.z), 1)), np.ones((len(scene.centres), 1))


def test_method_0_is_kriging_with_the_merged_drift(run, scene, each_backend):
    at_wells = np.c_[ones(scene)[0], scene.grids[:, scene.rows, scene.columns].T]
    slopes = np.linalg.lstsq(at_wells, scene.z, rcond=None)[0]
    merged = np.tensordot(slopes[1:], scene.grids, 1)
    drift = np.dstack([np.ones(scene.shape), merged - merged.mean()])
    estimate, variance = drift_kriging(
        scene, drift[scene.rows, scene.columns], drift.reshape(-1, 2)
    )
    got = run("cokrige", **scene.inputs | TYPED | {"METHOD": 0, "MEAN": 0})
    assert got.raster("ESTIMATE") == pytest.approx(estimate, abs=1e-4)
    assert got.raster("VARIANCE") == pytest.approx(variance * scene.z.var(), abs=1e-4)
    assert got["CORRELATION"] == pytest.approx(np.corrcoef(at_wells @ slopes, scene.z)[0, 1])


def test_wells_only_needs_no_secondary_and_filters_measurement_error(run, scene):
    errors = np.linspace(0, 1.5, len(scene.z))
    wells = write_layer(scene.folder / "e.gpkg", scene.shapes, value=scene.z, sd=errors)
    estimate, variance = drift_kriging(scene, *ones(scene), errors**2 / scene.z.var())
    choices = {"METHOD": 3, "MEAN": 0, "REFERENCE": scene.rasters[0], "ERROR_FIELD": "sd"}
    got = run("cokrige", INPUT=wells, FIELD="value", **TYPED | choices)
    assert got.raster("ESTIMATE") == pytest.approx(estimate, abs=1e-4)
    assert got.raster("VARIANCE") == pytest.approx(variance * scene.z.var(), abs=1e-4)


def test_a_trend_is_taken_off_and_added_back(run, scene):
    trend = 15 + 0.3 * np.indices(scene.shape)[1]
    residuals = scene.z - trend[scene.rows, scene.columns]
    none = [column[:, :0] for column in ones(scene)]
    estimate, variance = drift_kriging(scene, *none, values=residuals)
    path = write_raster(scene.folder / "trend.tif", trend)
    got = run("cokrige", **scene.inputs | TYPED | {"METHOD": 3, "TREND": path})
    assert got.raster("ESTIMATE") == pytest.approx(trend + estimate, abs=1e-4)
    assert got.raster("VARIANCE") == pytest.approx(variance * residuals.var(), abs=1e-4)


def test_user_weights_set_the_known_mean(run, scene):
    weights = np.exp(scene.z - 20)
    wells = write_layer(scene.folder / "w.gpkg", scene.shapes, value=scene.z, w=weights)
    choices = {"INPUT": wells, "WEIGHT_FIELD": "w", "METHOD": 3, "VARIOGRAM": "1 Nug"}
    got = run("cokrige", **scene.inputs | TYPED | choices)
    assert got.raster("ESTIMATE") == pytest.approx(np.average(scene.z, weights=weights), abs=1e-4)


def test_statistics_from_the_rasters_standardize_the_merged_map(run, scene):
    got = run("cokrige", **scene.inputs | TYPED, STATISTICS=1, SUPER_SECONDARY=TEMPORARY)
    merged = got.raster("SUPER_SECONDARY")
    assert (merged.mean(), merged.std()) == pytest.approx((0, 1), abs=1e-5)


@pytest.mark.parametrize("method", [0, 1, 2])
def test_cells_with_one_secondary_use_that_one_alone(run, scene, method):
    hole = np.indices(scene.shape).sum(0) % 3 == 0
    hole[scene.rows, scene.columns] = False
    holed = write_raster(scene.folder / "holed.tif", np.where(hole, np.nan, scene.grids[1]))
    common = scene.inputs | TYPED | {"METHOD": method, "SUPER_SECONDARY": TEMPORARY}
    common["MEAN"] = int(method != 0)
    got = run("cokrige", **common | {"SECONDARIES": [scene.rasters[0], holed]})
    first = run("cokrige", **common | {"SECONDARIES": scene.rasters[:1]})
    both = run("cokrige", **common)
    for name in ["ESTIMATE", "SUPER_SECONDARY", *(["VARIANCE"] if method else [])]:
        expected = np.where(hole, first.raster(name), both.raster(name))
        assert got.raster(name) == pytest.approx(expected, abs=1e-4)
    assert (got.raster("VARIANCE")[hole] > both.raster("VARIANCE")[hole]).all()
    assert f"{hole.sum()} cells lack some secondaries" in got.log


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize("transform", [0, 1])
def test_wells_on_cell_centres_are_honoured_where_secondaries_have_gaps(
    run, scene, method, transform
):
    x, y = scene.centres.reshape(*scene.shape, 2)[scene.rows, scene.columns].T
    wells = write_layer(scene.folder / "centred.gpkg", points(x, y), value=scene.z)
    half = np.where(np.indices(scene.shape)[1] < 12, np.nan, scene.grids[0])
    rasters = [scene.rasters[1], write_raster(scene.folder / "half.tif", half)]
    got = run(
        "cokrige",
        INPUT=wells,
        FIELD="value",
        SECONDARIES=rasters,
        METHOD=method,
        TRANSFORM=transform,
    )
    assert got.raster("ESTIMATE")[scene.rows, scene.columns] == pytest.approx(scene.z, abs=1e-4)
    assert got.raster("VARIANCE")[scene.rows, scene.columns] == pytest.approx(0, abs=1e-6)
    assert (got.raster("VARIANCE") >= 0).all()


def test_uncovered_wells_stay_out_of_the_correlation_but_shape_the_map(run, scene):
    shapes = [*scene.shapes, *points([WEST - 5], [NORTH - 10])]
    wells = write_layer(scene.folder / "more.gpkg", shapes, value=[*scene.z, 40])
    got = run("cokrige", **scene.inputs | TYPED | {"INPUT": wells})
    clean = run("cokrige", **scene.inputs | TYPED)
    assert got["CORRELATION"] == pytest.approx(clean["CORRELATION"])
    assert got.raster("ESTIMATE")[0, 0] > clean.raster("ESTIMATE")[0, 0] + 1
    assert "1 wells lie outside" in got.warnings


def test_quantiles_probability_and_bounds_agree(run, scene):
    extras = dict.fromkeys(["P10", "P50", "P90", "PROBABILITY"], TEMPORARY)
    got = run("cokrige", **scene.inputs, **extras, THRESHOLD=21, LOWER_BOUND=18, UPPER_BOUND=23)
    low, median, high, above = map(got.raster, extras)
    assert (low >= 18).all() and (low <= median).all() and (median <= high).all()  # noqa: PT018
    assert high.max() == 23
    assert 18 <= got.raster("ESTIMATE").min() < got.raster("ESTIMATE").max() <= 23
    for quantile, share in ((low, 0.9), (median, 0.5), (high, 0.1)):
        assert ((above > share) == (quantile > 21)).all()


def test_classes_enter_as_indicators_and_unseen_ones_leave_no_hole(run, scene):
    classes = np.array([7, 2, 30])[np.indices(scene.shape)[1] // 12].astype("int16")
    effect = np.select([classes == 7, classes == 2], [5.0, 9.0], 1.0)
    wells = write_layer(
        scene.folder / "c.gpkg", scene.shapes, value=effect[scene.rows, scene.columns]
    )
    unseen = np.ones(scene.shape, bool)
    unseen[scene.rows, scene.columns] = unseen[1:] = False
    path = write_raster(scene.folder / "classes.tif", np.where(unseen, 99, classes))
    got = run("cokrige", INPUT=wells, FIELD="value", CATEGORICAL=[path], **TYPED)
    assert got.raster("ESTIMATE")[~unseen] == pytest.approx(effect[~unseen], abs=1e-4)
    assert np.isfinite(got.raster("ESTIMATE")).all()
    assert "classes 99" in got.warnings


def test_a_reference_grid_and_a_mask_only_crop_the_result(run, scene, each_backend):
    whole = run("cokrige", **scene.inputs | TYPED).raster("ESTIMATE")
    corner = (WEST + 4 * CELL, CELL, 0, NORTH - 6 * CELL, 0, -CELL)
    reference = write_raster(scene.folder / "grid.tif", np.zeros((10, 12)), corner)
    east, south = WEST + 9 * CELL, NORTH - 11 * CELL
    ring = f"{WEST} {NORTH},{east} {NORTH},{east} {south},{WEST} {south},{WEST} {NORTH}"
    mask = write_layer(scene.folder / "mask.gpkg", [f"POLYGON(({ring}))"], kind=ogr.wkbPolygon)
    got = run("cokrige", **scene.inputs | TYPED, REFERENCE=reference, MASK=mask)
    expected = np.full((10, 12), np.nan)
    expected[:5, :5] = whole[6:11, 4:9]
    assert got.raster("ESTIMATE") == pytest.approx(expected, abs=1e-4, nan_ok=True)
    assert gdal.Open(got["ESTIMATE"]).GetGeoTransform() == corner


def test_outputs_are_tiled_named_and_carry_the_settings(run, scene, each_backend):
    dataset = gdal.Open(run("cokrige", **scene.inputs | TYPED)["VARIANCE"])
    assert dataset.GetGeoTransform() == TRANSFORM
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == "32632"
    assert dataset.GetRasterBand(1).GetDescription() == "value variance"
    assert dataset.GetRasterBand(1).GetBlockSize() == [256, 256]
    assert dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    assert dataset.GetMetadata()["VARIOGRAM"] == TYPED["VARIOGRAM"]


def test_merge_writes_the_same_super_secondary_and_logs_its_weights(run, scene):
    merged = run("merge", **scene.inputs)
    cokriged = run("cokrige", **scene.inputs, SUPER_SECONDARY=TEMPORARY)
    assert merged.raster("OUTPUT") == pytest.approx(cokriged.raster("SUPER_SECONDARY"))
    assert merged["CORRELATION"] == cokriged["CORRELATION"]
    own = np.corrcoef(scene.z, scene.grids[1, scene.rows, scene.columns])[0, 1]
    assert f"correlation {own:.4f}" in run("merge", **scene.inputs | TYPED).log


def test_merge_fills_a_field_even_where_the_primary_is_missing(run, scene):
    p, q = scene.grids[:, scene.rows, scene.columns]
    wells = write_layer(scene.folder / "f.gpkg", scene.shapes, value=[None, *scene.z[1:]], p=p, q=q)
    choices = {"INPUT": wells, "FIELD": "value", "SECONDARY_FIELDS": ["p", "q"]}
    got = run("merge", **TYPED | choices, OUTPUT_WELLS=scene.folder / "merged.gpkg")
    design = np.c_[np.ones(len(p)), p, q]
    fitted = design @ np.linalg.lstsq(design[1:], scene.z[1:], rcond=None)[0]
    expected = (fitted - fitted[1:].mean()) / fitted[1:].std()
    assert got.table("OUTPUT_WELLS")["super_secondary"] == pytest.approx(expected, abs=1e-6)
    with pytest.raises(QgsProcessingException, match="OUTPUT_WELLS"):
        run("merge", **choices)


def test_the_example_field_is_mapped_far_better_with_its_rasters(run, tmp_path):
    example = run("exampledata", OUTPUT=tmp_path / "example")
    inputs = {"INPUT": example["WELLS"], "FIELD": "porosity", "SECONDARIES": example["SECONDARIES"]}
    truth = example.raster("TRUTH")
    got = run("cokrige", **inputs, P10=TEMPORARY, P90=TEMPORARY)
    alone = run("cokrige", **inputs, METHOD=3)
    assert np.std(got.raster("ESTIMATE") - truth) < 0.75 * np.std(alone.raster("ESTIMATE") - truth)
    assert 0.7 < np.mean((got.raster("P10") <= truth) & (truth <= got.raster("P90"))) < 0.9


@needs_public_data
@pytest.mark.parametrize("name", ["meuse", "porosity", "reservoir", "walker"])
def test_public_data_run_with_the_defaults(run, name):
    folder = Path(PUBLIC_DATA / name)
    case = json.loads((folder / "case.json").read_text())
    rasters = [str(folder / file) for file in case["secondaries"]]
    got = run("cokrige", INPUT=folder / "wells.gpkg", FIELD=case["field"], SECONDARIES=rasters)
    covered = np.isfinite([read_raster(path) for path in rasters]).any(0)
    assert (got.raster("VARIANCE")[np.isfinite(got.raster("ESTIMATE"))] >= 0).all()
    assert np.isfinite(got.raster("ESTIMATE")).sum() > 0.3 * covered.sum()
    assert got["CORRELATION"] > 0.5

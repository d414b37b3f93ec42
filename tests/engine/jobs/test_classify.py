"""Maps of classes: against known truths, and on the fields that people bring."""

import html
import runpy

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsRasterLayer

from supersecondary import engine
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.mapping import class_maps
from supersecondary.engine.validation.class_validation import ClassValidation
from supersecondary.processing_provider.class_styles import NamedClasses
from support import NORTH, ROOT, WEST, write_layer

BENCHMARK = runpy.run_path(str(ROOT / "benchmarks" / "classes_and_limits.py"))
NAMES = np.array(["shale", "<b>sand $x$", "limo"])


def zones(scene):
    return np.digitize(scene.z, np.quantile(scene.z, [0.33, 0.66]))


def classify(scene, values, **options):
    return engine.classify(scene.x, scene.y, values, scene.rasters, **options)


def test_probabilities_are_calibrated_and_beat_indicator_kriging():
    trials = [BENCHMARK["class_trial"](engine, seed, "ordered") for seed in range(3)]
    right, claimed, brier, _, _, indicator_brier, validated = np.mean(trials, axis=0)
    assert abs(right - claimed) < 0.05
    assert abs(right - validated) < 0.07
    assert brier < 0.95 * indicator_brier


def test_words_give_named_bands_a_legend_and_a_report(run, scene, tmp_path):
    words = [*NAMES[zones(scene)], None, " "]
    wells = write_layer(tmp_path / "w.gpkg", [*scene.shapes, *scene.shapes[:2]], facies=words)
    box = f"POLYGON(({WEST} {NORTH},{WEST + 600} {NORTH},{WEST + 600} 0,{WEST} 0,{WEST} {NORTH}))"
    got = run(
        "classify",
        **scene.inputs | {"INPUT": wells, "FIELD": "facies"},
        MASK=write_layer(tmp_path / "mask.gpkg", [box], kind=ogr.wkbPolygon),
        CONFIDENCE=tmp_path / "sure.tif",
        REPORT=tmp_path / "report.html",
    )
    chances, likeliest = got.raster("PROBABILITIES"), got.raster("OUTPUT")
    assert np.isnan(chances[..., 30:]).all()
    assert np.isnan(likeliest[:, 30:]).all()
    chances, likeliest = chances[..., :30], likeliest[:, :30]
    assert chances.min() >= 0
    np.testing.assert_allclose(chances.sum(0), 1, atol=1e-6)
    np.testing.assert_array_equal(likeliest, chances.argmax(0) + 1)
    np.testing.assert_allclose(got.raster("CONFIDENCE")[:, :30], chances.max(0))
    names, dataset = sorted(NAMES), gdal.Open(got["PROBABILITIES"])
    assert [dataset.GetRasterBand(band).GetDescription() for band in (1, 2, 3)] == names
    assert gdal.Open(got["OUTPUT"]).GetMetadataItem("CLASS_3") == "shale"
    truth = NAMES[np.digitize(scene.truth, np.quantile(scene.z, [0.33, 0.66]))][:, :30]
    assert np.mean(np.take(names, likeliest.astype(int) - 1) == truth) > 0.65
    assert "2 features have no value" in got.log

    page = (tmp_path / "report.html").read_text("utf-8")
    assert "<b>sand" not in page
    assert all(part in html.unescape(page) for part in ("<b>sand", "Confusion", "Reliability"))
    assert f"{got['ACCURACY']:.0%}" in page
    layer = QgsRasterLayer(got["OUTPUT"])
    NamedClasses(dict(enumerate(names, 1)))(layer)
    assert [(c.value, c.label) for c in layer.renderer().classes()] == list(enumerate(names, 1))


def test_whole_numbers_keep_their_values_however_they_are_written(scene):
    codes = np.where(scene.z > 20, 10, 9)
    plain = classify(scene, codes)
    assert plain.classes == {9: "9", 10: "10"}
    assert set(np.unique(plain.output.values)) == {9, 10}
    written = [(f" {code}", float(code), f"{code}.0")[i % 3] for i, code in enumerate(codes)]
    np.testing.assert_array_equal(classify(scene, written).probabilities, plain.probabilities)
    swapped = classify(scene, np.where(codes == 10, "none", "some")).probabilities.values
    np.testing.assert_allclose(swapped[::-1], plain.probabilities.values, atol=0.01)


def test_many_classes_are_mapped_piece_by_piece_alike(scene, monkeypatch):
    whole = classify(scene, scene.z > 20, cell_size=2).probabilities
    monkeypatch.setattr(class_maps, "_MOST_FIELDS", 0)
    monkeypatch.setattr(Grid, "shares", lambda grid, _: grid.window.tiles(100, 150))
    np.testing.assert_allclose(
        classify(scene, scene.z > 20, cell_size=2).probabilities, whole, 0, 2e-3
    )


def test_rare_classes_codes_and_shared_wells_are_said(scene):
    words = [*np.where(scene.z > 20, "sand", "clay")[:-3], "Sand", "-9999", "n/a"]
    x, y = np.r_[scene.x, scene.x[0]], np.r_[scene.y, scene.y[0]]
    found = engine.classify(x, y, [*words, "clay" if words[0] == "sand" else "sand"])
    assert list(found.classes.values()) == ["Sand", "clay", "sand"]
    said = " ".join(found.warnings)
    for part in ('fewer than 5 wells: "Sand"', "only in case", '"-9999", "n/a"', "several classes"):
        assert part in said
    assert 0.002 < found.probabilities.values[0].mean() < 0.1


@pytest.mark.parametrize(
    ("values", "message"),
    [
        (["sand"] * 300, "'sand' at every well"),
        (np.arange(300) % 140, "140 different values.*At most 64"),
        (np.linspace(0, 1, 300), "Cokrige wells"),
        ([None] * 300, "0 usable wells"),
    ],
)
def test_what_is_no_field_of_classes_is_refused(values, message):
    with pytest.raises(engine.InputError, match=message):
        engine.classify(*np.random.default_rng(0).uniform(0, 999, (2, 300)), values)


def test_the_figures_of_a_validation_by_hand():
    chances = np.array([[0.95, 0.65, 0.25], [0.05, 0.35, 0.75]])
    shares = np.array([[1.0, 0, 0], [0, 1, 1]])
    found = ClassValidation(("a", "b"), chances, shares, np.array([0.5, 0.25, 0.25]), 100)
    assert (found.accuracy, found.claimed) == pytest.approx((0.75, 0.825))
    assert found.brier_score == pytest.approx(0.0025 + 0.65**2 / 2 + 0.25**2 / 2)
    np.testing.assert_array_equal(found.confusion, [[1, 0], [1, 1]])
    np.testing.assert_allclose(found.reliability[1], [0, 0, 1, 0, 1, 1])
    assert "surer than" in found.verdict[1].headline

"""FAULTS and LOCAL_WEIGHTS as users meet them, in every algorithm that takes them."""

import json
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from supersecondary import engine
from supersecondary.engine.errors import InputError
from supersecondary.engine.survey import fault_traces
from support import CELL, NORTH, WEST, Scene, points, reproject, write_layer, write_raster

# Between columns 17 and 18. It stops a metre short of each edge.
EAST = WEST + 18 * CELL
TRACE = [(EAST, NORTH - 1), (EAST + 3, NORTH - 300), (EAST, NORTH - 559)]
QUICK = {"VARIOGRAM": "0.02 Nug + 1 Exp(900)", "TRANSFORM": 1}


def wkt(line):
    return ",".join(f"{float(x)!r} {float(y)!r}" for x, y in line)


def layer(scene, name, *shapes, **options):
    return write_layer(scene.folder / f"{name}.gpkg", shapes, kind=ogr.wkbUnknown, **options)


def jump(values):
    return (values[..., 18] - values[..., 17]).mean(-1)


@pytest.fixture
def field(tmp_path):
    """The east is 10 higher."""
    scene = Scene(tmp_path, wells=60)
    scene.plain = scene.inputs | {"FAULTS": layer(scene, "faults", f"LINESTRING({wkt(TRACE)})")}
    values = scene.z + 10 * (scene.x > np.interp(scene.y, *np.transpose(TRACE[::-1])[::-1]))
    wells = write_layer(tmp_path / "thrown.gpkg", scene.shapes, value=values)
    scene.thrown = scene.plain | {"INPUT": wells}
    return scene


def test_the_map_jumps_and_its_text_and_its_model_repeat_it(run, field):
    model, report = field.folder / "model.json", field.folder / "report.html"
    found = run("cokrige", **field.thrown, MODEL=model, REPORT=report)
    estimate = found.raster("ESTIMATE")
    assert np.abs(np.diff(estimate)[:, 17] - 10).max() < 3
    assert np.abs(np.delete(np.diff(estimate), 17, 1)).max() < 3
    assert "the wells show that values jump" in report.read_text(encoding="utf-8")
    for given in ({"VARIOGRAM": found["FITTED_VARIOGRAM"]}, {"INPUT_MODEL": model}):
        assert (run("cokrige", **field.thrown, **given).raster("ESTIMATE") == estimate).all()
        with pytest.raises(QgsProcessingException, match=r"Give (them as )?FAULTS"):
            run("cokrige", **field.thrown | {"FAULTS": None}, **given)
    assert json.loads(model.read_text())["faults"]["lines"] == 1
    moved = layer(field, "moved", f"LINESTRING({wkt(np.add(TRACE, [5, 0]))})")
    other = run("cokrige", **field.thrown | {"FAULTS": moved}, INPUT_MODEL=model)
    assert "are not those that the model was fitted with" in other.warnings


def test_a_model_without_faults_refuses_them(run, field):
    model = field.folder / "model.json"
    run("cokrige", **field.inputs, **QUICK, MODEL=model)
    with pytest.raises(QgsProcessingException, match="fitted without faults"):
        run("cokrige", **field.plain, INPUT_MODEL=model)


def test_lines_that_offset_nothing_are_ignored_unless_sealed(run, field):
    bowl = ((field.x - WEST) ** 2 + (field.y - NORTH) ** 2) / 1e5 + field.z / 20
    options = {
        "TRANSFORM": 1,
        "INPUT": write_layer(field.folder / "b.gpkg", field.shapes, value=bowl),
    }
    found, without = (run("cokrige", **each | options) for each in (field.plain, field.inputs))
    assert found.raster("ESTIMATE") == pytest.approx(without.raster("ESTIMATE"), abs=0.1)
    assert "the wells show no jump" in found.log
    sealed = run("cokrige", **field.plain | options, FAULT_SEPARATION=1)
    assert "1 Fau" in sealed["FITTED_VARIOGRAM"]
    assert "as given" in sealed.log
    assert (sealed.raster("VARIANCE") / without.raster("VARIANCE"))[:, 17:19].mean() > 1.2


def test_a_block_without_wells_is_uncertain_and_a_guess(run, field):
    west = field.x < EAST
    shapes = points(field.x[west], field.y[west])
    given = field.plain | {
        "INPUT": write_layer(field.folder / "w.gpkg", shapes, value=field.z[west])
    }
    found = run("cokrige", **given, **QUICK, GUESS=field.folder / "guess.tif")
    variance = found.raster("VARIANCE")
    assert variance[:, 18].mean() > 2 * variance[:, 17].mean()
    assert "can hardly tell" in found.log
    assert (found.raster("GUESS")[:, 18] % 2 == 1).all()


@pytest.mark.parametrize("options", [{"METHOD": 1}, {"METHOD": 2}, {"METHOD": 3}, QUICK])
def test_the_classic_models_jump_too(run, field, options):
    found = run("cokrige", **field.thrown | {"TRANSFORM": 1} | options)
    assert jump(found.raster("ESTIMATE")) > 8


def test_the_other_algorithms_take_them(run, field):
    given = field.thrown | QUICK
    assert jump(run("bayesianupdate", **given).raster("ESTIMATE")) > 6
    assert "Fau" in run("variogram", **field.thrown, TRANSFORM=1)["FITTED_VARIOGRAM"]
    errors = [run("crossvalidate", **each)["RMSE"] for each in (given, given | {"FAULTS": None})]
    assert errors[0] < 0.6 * errors[1]
    beside = points([EAST - 10, EAST + 10], [NORTH - 90] * 2)
    targets = write_layer(field.folder / "targets.gpkg", beside)
    output = field.folder / "predicted.gpkg"
    west, east = run("predict", **given, TARGETS=targets, OUTPUT=output).table("OUTPUT")["estimate"]
    assert east - west > 7


@pytest.mark.parametrize("window", [150, 2000])
def test_a_trend_jumps_exactly_at_the_trace(run, field, window):
    given = {"REFERENCE": field.rasters[0], "WINDOW": window, "OUTPUT": field.folder / "trend.tif"}
    steps = np.diff(run("trend", **field.thrown, **given).raster("OUTPUT"))
    assert steps[:, 17].min() > 7
    assert np.abs(np.delete(steps, 17, 1)).max() < 0.5


def test_classes_change_at_the_trace(run, field):
    kinds = np.where(field.x > EAST + 3, "sand", "shale").tolist()
    wells = write_layer(field.folder / "kinds.gpkg", field.shapes, value=kinds)
    found = run("classify", **field.plain | {"INPUT": wells})
    assert jump(found.raster("PROBABILITIES")[0]) > 0.7


def test_a_new_well_is_suggested_in_the_block_that_has_none(run, field):
    west = field.x < EAST
    shapes = points(field.x[west], field.y[west])
    wells = write_layer(field.folder / "west.gpkg", shapes, value=field.z[west])
    narrow = {"EXTENT": f"{WEST},{EAST + 3 * CELL},{NORTH - 560},{NORTH}", "COUNT": 1}
    given = field.plain | QUICK | narrow | {"INPUT": wells, "FAULT_SEPARATION": 1}
    found = run("suggestwells", **given, OUTPUT=field.folder / "next.gpkg")
    (well,) = QgsVectorLayer(found["OUTPUT"]).getFeatures()
    assert well.geometry().asPoint().x() > EAST


def agree(realizations, mapped):
    estimate, variance = mapped.raster("ESTIMATE"), mapped.raster("VARIANCE")
    free = realizations.std(0) > 1e-4
    misses = (realizations.mean(0) - estimate)[free] / np.sqrt(variance[free] / len(realizations))
    assert np.sqrt(np.mean(misses**2)) < 1.5
    assert realizations.var(0, ddof=1)[free].mean() == pytest.approx(
        variance[free].mean(), rel=0.12
    )


def test_realizations_jump_and_agree_with_the_map(run, field):
    given = field.thrown | QUICK
    output = field.folder / "realizations.tif"
    made = run("cosimulate", **given, FIELDS=["value"], REALIZATIONS=60, OUTPUT=output)
    realizations = made.raster("OUTPUT")
    agree(realizations, run("cokrige", **given))
    spread = np.diff(realizations).std(0).mean(0)
    assert jump(realizations).min() > 4
    assert spread[17] > 1.3 * spread[10]


def test_any_crs_and_kind_of_geometry_gives_the_same_map(run, field):
    expected = run("cokrige", **field.thrown, **QUICK).raster("ESTIMATE")
    degrees = reproject(*np.transpose(TRACE), 32632, 4326).T
    pieces = f"MULTILINESTRING(({wkt(degrees[:2])}),({wkt(degrees[:0:-1])}))"
    broken = f"LINESTRING({wkt(degrees[[0, 0]])})", None, "LINESTRING(20 20,21 21)"
    faults = layer(field, "degrees", pieces, *broken, epsg=4326)
    found = run("cokrige", **field.thrown | {"FAULTS": faults}, **QUICK)
    assert found.raster("ESTIMATE") == pytest.approx(expected, abs=1e-3)
    assert "1 lines are skipped" in found.warnings
    assert "1 lines lie off the map" in found.log
    options = {"variogram": QUICK["VARIOGRAM"], "normal_scores": False}
    for source in (faults, [TRACE]):
        found = engine.cokrige(
            field.thrown["INPUT"], "value", field.rasters, faults=source, **options
        )
        assert found.estimate.values == pytest.approx(expected, abs=1e-3)
    ring = [*TRACE, (EAST, NORTH - 900), (WEST + 999, NORTH - 900), (WEST + 999, NORTH + 99)]
    block = layer(field, "block", f"POLYGON(({wkt([*ring, (EAST, NORTH + 99), TRACE[0]])}))")
    assert jump(run("cokrige", **field.thrown | {"FAULTS": block}, **QUICK).raster("ESTIMATE")) > 8


@pytest.mark.parametrize("west", [8, 179.82])
def test_a_geographic_grid_jumps_too(run, field, west):
    raster = write_raster(
        field.folder / "g.tif", field.grids[0], (west, 0.01, 0, 51, 0, -0.01), 4326
    )
    x, y = west + (field.x - WEST) / 2000, 51 + (field.y - NORTH) / 2000
    values = field.z + 10 * (x > west + 0.18)
    wells = write_layer(field.folder / "g.gpkg", points(x, y), 4326, value=values)
    ends = (west + np.array([0.1799, 0.1801]) + 180) % 360 - 180
    faults = layer(field, "meridian", f"LINESTRING({wkt(zip(ends, (50.72, 51)))})", epsg=4326)
    found = run(
        "cokrige", INPUT=wells, FIELD="value", SECONDARIES=[raster], FAULTS=faults, TRANSFORM=1
    )
    assert np.diff(found.raster("ESTIMATE"))[:, 17].min() > 7


@pytest.mark.parametrize(
    ("shapes", "warning"), [((), "has no lines"), (("LINESTRING(8 51,9 52)",), "lie off the map")]
)
def test_faults_that_cannot_be_used_are_named(run, field, shapes, warning):
    faults = write_layer(field.folder / "odd.gpkg", shapes, kind=ogr.wkbLineString)
    found = run("cokrige", **field.inputs, **QUICK, FAULTS=faults)
    assert warning in found.warnings
    assert "Fau" not in found["FITTED_VARIOGRAM"]


def test_a_well_on_a_trace_is_named_and_honoured(run, field):
    x, y = WEST + 10.5 * CELL, NORTH - 10.5 * CELL
    shapes, values = [*field.shapes, *points([x], [y])], [*field.z, 21]
    wells = write_layer(field.folder / "on.gpkg", shapes, value=values)
    faults = layer(field, "through", f"LINESTRING({wkt([(x - 100, y - 100), (x + 100, y + 100)])})")
    found = run(
        "cokrige", **field.inputs | {"INPUT": wells}, **QUICK, FAULTS=faults, FAULT_SEPARATION=1
    )
    assert "1 wells lie on a fault's trace" in found.warnings
    assert found.raster("ESTIMATE")[10, 10] == pytest.approx(21, abs=0.01)


def test_bad_faults_are_refused(field, monkeypatch):
    monkeypatch.setattr(fault_traces, "MOST_TRACES", 2)
    for options, cause in (
        ({"faults": field.wells}, "holds no lines"),
        ({"faults": TRACE}, "lists of"),
        ({"faults": [TRACE] * 3}, "the limits are"),
        ({"faults": [TRACE], "fault_separation": 2}, "from 0"),
    ):
        with pytest.raises(InputError, match=cause):
            engine.cokrige(field.wells, "value", field.rasters, **options)


def test_the_example_comes_with_faults_that_help(run, tmp_path):
    made = run("exampledata", FAULTED=True, OUTPUT=tmp_path)
    given = {"INPUT": made["WELLS"], "FIELD": "porosity", "SECONDARIES": made["SECONDARIES"]}
    maps = (run("cokrige", **given, TRANSFORM=1, FAULTS=each) for each in (made["FAULTS"], None))
    errors = [np.std(each.raster("ESTIMATE") - made.raster("TRUTH")) for each in maps]
    assert errors[0] < 0.85 * errors[1]


def test_local_weights_are_mapped_described_and_simulated(run, tmp_path):
    scene = Scene(tmp_path, wells=110)
    score = (scene.grids[0] - scene.grids[0].mean()) / scene.grids[0].std()
    slope = np.linspace(2, 0, scene.shape[1]) + np.zeros(scene.shape)
    noise = np.random.default_rng(0).normal(0, 0.2, len(scene.x))
    values = 20 + (slope * score)[scene.rows, scene.columns] + noise
    wells = write_layer(tmp_path / "fading.gpkg", scene.shapes, value=values)
    given = {"INPUT": wells, "FIELD": "value", "SECONDARIES": scene.rasters[:1], "TRANSFORM": 1}
    mapped = run("cokrige", **given, LOCAL_WEIGHT=tmp_path / "w.tif", REPORT=tmp_path / "r.html")
    assert np.abs(mapped.raster("LOCAL_WEIGHT") * values.std() - slope).mean() < 0.2
    report = Path(mapped["REPORT"]).read_text(encoding="utf-8")
    best, worst = report.split("help most in the")[1].split("hardly at all in the")
    assert "west" in best
    assert "east" in worst[:12]
    given["VARIOGRAM"] = mapped["FITTED_VARIOGRAM"]
    made = run("cosimulate", **given, FIELDS=["value"], REALIZATIONS=60, OUTPUT=tmp_path / "s.tif")
    agree(made.raster("OUTPUT"), mapped)
    with pytest.raises(QgsProcessingException, match="one correlation for the whole map"):
        run("bayesianupdate", **scene.inputs, LOCAL_WEIGHTS=2)

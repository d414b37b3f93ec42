"""Every algorithm as a Python function, against the same algorithm in Processing."""

import dataclasses
import inspect
import pickle
import re
from pathlib import Path
from typing import get_type_hints

import numpy as np
import pytest
from osgeo import ogr

from supersecondary import engine
from supersecondary.engine.python import call
from supersecondary.engine.python import function as wrapper
from supersecondary.engine.python.argument_names import RENAMED
from supersecondary.engine.python.options import TableOptions
from supersecondary.engine.python.results import outputs_of
from support import CELL, NORTH, ROOT, WEST, read_raster, write_layer, write_raster

IDS = sorted(path.stem for path in (ROOT / "engine" / "jobs").glob("[a-z]*.py"))
TYPED = "0.15 Nug + 0.85 Sph(400, 250, 60)"
BOX = "POLYGON(({0} {1},{2} {1},{2} {3},{0} {3},{0} {1}))"


def attribute(output):
    return output.lower().removeprefix("fitted_")


@pytest.mark.parametrize("name", IDS)
def test_every_parameter_and_output_has_its_counterpart(provider, name):
    algorithm, kind = provider.algorithm(name), getattr(engine, name).result_class
    arguments = set(inspect.signature(getattr(engine, name)).parameters)
    attributes = {*outputs_of(kind), *(field.name for field in dataclasses.fields(kind))}
    inputs = [p.name() for p in algorithm.parameterDefinitions() if not p.isDestination()]
    assert [key for key in inputs if not {key.lower(), RENAMED.get(key)} & arguments] == []
    outputs = [o.name() for o in algorithm.outputDefinitions() if o.type() != "outputFolder"]
    assert [key for key in outputs if attribute(key) not in attributes] == []
    assert "outputs" in arguments


@pytest.mark.parametrize("name", IDS)
def test_no_option_is_taken_and_then_ignored(name):
    """Each reaches a field that `Call.build` fills, or is asked for by name."""
    function = getattr(engine, name)
    module = inspect.getmodule(function.__wrapped__)
    declared = getattr(module, "_Options", TableOptions)
    code = "".join(map(inspect.getsource, (function.__wrapped__, call, wrapper)))
    built = [
        {**vars(call), **vars(module)}[kind] for kind in re.findall(r"\.build\(\s*(\w+)", code)
    ]
    fields = {field.name for kind in built for field in dataclasses.fields(kind)}
    hints = get_type_hints(declared, include_extras=True)
    targets = [[*hint.__metadata__[1:], option][0] for option, hint in hints.items()]
    assert [key for key in targets if key not in fields and f'"{key}"' not in code] == []


@pytest.fixture
def extras(scene):
    rng, folder = np.random.default_rng(0), scene.folder
    fields = {name: rng.uniform(0.1, 0.4, len(scene.z)) for name in ("w", "e", "level")}
    fields["other"] = scene.z + rng.normal(size=len(scene.z))
    fields["zone"] = np.where(scene.z > 20, "high", "low").tolist()
    shapes, fields = [*scene.shapes, scene.shapes[0]], {"value": scene.z, **fields}
    fields = {name: [*values, values[1]] for name, values in fields.items()}
    fields["value"][5] = None
    boxes = [BOX.format(WEST + a * CELL, NORTH - 400, WEST + 500, NORTH - 60) for a in (3, 12)]
    slope = 19 + np.indices(scene.shape)[1] / 20
    return {
        "@wells": write_layer(folder / "more.gpkg", shapes, **fields),
        "@boxes": write_layer(folder / "boxes.gpkg", boxes, kind=ogr.wkbPolygon, block=["p", "q"]),
        "@slope": write_raster(folder / "slope.tif", slope),
        "@classes": [write_raster(folder / "classes.tif", np.digitize(scene.truth, [20]) * 1.0)],
        "@stack": write_raster(folder / "stack.tif", rng.normal(20, 2, (6, *scene.shape))),
        "@rasters": scene.rasters,
    }


BASE = {"INPUT": "@wells", "FIELD": "value", "SECONDARIES": "@rasters"}
CASES = {
    "cokrige": {
        **BASE,
        **{"MASK": "@boxes", "TREND": "@slope", "CATEGORICAL": "@classes", "THRESHOLD": 20},
        **{"METHOD": 1, "VARIOGRAM": TYPED, "MEAN": 1, "ERROR_FIELD": "e", "WEIGHT_FIELD": "w"},
        **{"STATISTICS": 1, "REGULARIZATION": 1.1, "MAX_NEIGHBORS": 20, "TRIM_MAX": 23},
        **{"LOWER_BOUND": 10, "UPPER_BOUND": 24, "REFERENCE": "@slope"},
    },
    "bayesianupdate": {**BASE, "VARIOGRAM": TYPED, "DECLUSTER": False},
    "classify": {**BASE, "FIELD": "zone", "MASK": "@boxes", "LOCAL_WEIGHTS": 1, "CELL_SIZE": 25},
    "correlations": {**BASE, "SECONDARY_FIELDS": ["other"], "SORT": False},
    "cosimulate": {
        **{"INPUT": "@wells", "SECONDARIES": "@rasters", "FIELDS": ["value", "other"]},
        **{"REALIZATIONS": 2, "SEED": 4, "BOUNDS": "0..30; 5..", "VARIOGRAM": f"{TYPED};{TYPED}"},
    },
    "crossvalidate": {**BASE, "SCHEME": 1, "FOLDS": 3, "METHOD": 2, "VARIOGRAM": TYPED},
    "group": {**BASE, "CLUSTERS": 2, "LINKAGE": 0, "RESTARTS": 3, "BLOCK_SIZES": "60 200"},
    "merge": {**BASE, "MASK": "@boxes"},
    "predict": {**BASE, "TARGETS": "@boxes", "THRESHOLD": 20, "VARIOGRAM": TYPED, "CELL_SIZE": 25},
    "suggestwells": {**BASE, "COUNT": 3, "THRESHOLD": 20, "VARIOGRAM": TYPED, "MASK": "@boxes"},
    "preparewells": {**BASE, "SECONDARY_FIELDS": ["other"], "TRIM_MIN": 18},
    "rank": {**BASE, "REALIZATIONS": 20, "SEED": 3},
    "summarize": {"INPUT": "@stack", "POLYGONS": "@boxes", "THRESHOLD": 21},
    "trend": {**BASE, "WINDOW": 150, "DEPTH_FIELD": "level", "LEVELS": 3},
    "variogram": {**BASE, "SHAPE": 1, "ANISOTROPY": 1, "NUGGET": 0.1, "LAGS": 5, "AZIMUTH": 30},
}


@pytest.mark.parametrize("name", CASES)
def test_a_function_gives_what_its_algorithm_gives(run, provider, extras, tmp_path, name):
    given = {
        key: extras.get(value, value) if isinstance(value, str) else value
        for key, value in CASES[name].items()
    }
    arguments = inspect.signature(getattr(engine, name)).parameters
    found = getattr(engine, name)(
        **{k.lower() if k.lower() in arguments else RENAMED[k]: v for k, v in given.items()}
    )
    kinds = {key: output.kind for key, output in outputs_of(type(found)).items()}
    made = [key for key in kinds if kinds[key] in (".tif", ".gpkg") and hasattr(found, key)]
    expected = run(name, **given, **{key.upper(): tmp_path / (key + kinds[key]) for key in made})
    assert made
    for key in made:
        if kinds[key] == ".tif":
            np.testing.assert_allclose(
                getattr(found, key), expected.raster(key.upper()), 1e-5, 1e-6
            )
            continue
        table, columns = getattr(found, key), expected.table(key.upper())
        assert set(table) - {"x", "y"} == set(columns) - {"fid", "fid_2"}
        for column in set(columns) - {"fid", "fid_2"}:
            if table[column].dtype == object:
                assert table[column].tolist() == columns[column]
            else:
                np.testing.assert_allclose(table[column], np.array(columns[column], float), 1e-6)
    for output in provider.algorithm(name).outputDefinitions():
        if output.type() == "outputNumber":
            assert getattr(found, attribute(output.name())) == pytest.approx(
                expected[output.name()]
            )
        elif output.name() == "FITTED_VARIOGRAM":
            assert found.variogram == expected["FITTED_VARIOGRAM"]


def typed(scene, *arguments, **options):
    options = {"method": "intrinsic", "variogram": TYPED, **options}
    return engine.cokrige(scene.wells, "value", scene.rasters, *arguments, **options)


def test_the_released_call_works_by_position_and_by_keyword(scene):
    path, expected = scene.folder / "e.tif", typed(scene)
    given = {"x": scene.x, "y": scene.y, "values": scene.z, "secondaries": scene.rasters}
    given["outputs"] = {"estimate": str(path)}
    options = {"crs": "", "name": "value", "categorical": (), "method": 1, "variogram": TYPED}
    options |= {"normal_scores": True, "threshold": None, "feedback": None}
    for found in (engine.cokrige(*given.values(), **options), engine.cokrige(**given, **options)):
        np.testing.assert_allclose(read_raster(path), expected.estimate, 1e-6)
        assert (found.files, found.weights) == ({"estimate": path}, expected.weights)
        assert pickle.loads(pickle.dumps(found)) == found
    released = ["correlation", "variogram", "weights", "files", "warnings"]
    assert list(dataclasses.asdict(found))[:5] == released
    with pytest.raises(dataclasses.FrozenInstanceError):
        found.correlation = 0


def test_a_stored_model_is_a_file_or_an_earlier_result(scene):
    first = typed(scene)
    first.model.save(scene.folder / "model.json")
    for model in (first, first.model, scene.folder / "model.json"):
        again = engine.cokrige(scene.wells, "value", scene.rasters, input_model=model)
        np.testing.assert_allclose(again.estimate, first.estimate, 1e-5)


def test_outputs_are_one_path_a_folder_or_a_mix_of_files_and_memory(scene):
    folder, expected = scene.folder, typed(scene)
    one = typed(scene, folder / "one.tif")
    assert one.files == {"estimate": folder / "one.tif"}
    assert np.array_equal(one.estimate, expected.estimate)
    assert one.estimate.grid.transform == expected.estimate.grid.transform
    assert not hasattr(one, "variance")
    mixed = typed(scene, {"variance": folder / "v.tif", "super_secondary": None})
    assert list(mixed.files) == ["variance"]
    assert mixed.super_secondary.values.shape == scene.shape
    with pytest.raises(engine.InputError, match="`p10` was not made"):
        mixed.p10.save(folder / "p10.tif")
    engine.merge(scene.wells, "value", scene.rasters, folder / "all")
    assert sorted(p.name for p in (folder / "all").iterdir()) == ["output.tif", "output_wells.gpkg"]
    assert list(engine.merge(scene.wells, "value", scene.rasters, folder / "m.csv").files) == [
        "output_wells"
    ]


def test_the_report_is_drawn_once_when_shown_and_names_python_arguments(scene, monkeypatch):
    from supersecondary.engine.report.page import Page

    drawn = []
    monkeypatch.setattr(Page, "figure", lambda *arguments: drawn.append(1))
    found = typed(scene)
    assert drawn == []
    assert found._repr_html_().startswith("<iframe")
    count = len(drawn)
    assert "`lower_bound`" in found.report.text
    assert "LOWER_BOUND" not in found.report.text
    assert len(drawn) == count > 0


def test_maps_too_large_for_memory_are_refused_but_written(scene, monkeypatch):
    monkeypatch.setattr("supersecondary.engine.python.map.MOST_BYTES", 4 * 2 * scene.truth.size)
    assert typed(scene, ["estimate", "variance"]).variance.values.shape == scene.shape
    with pytest.raises(engine.InputError, match="`outputs`"):
        typed(scene, ["estimate", "variance", "p10"])
    assert (
        len(typed(scene, {n: scene.folder / f"{n}.tif" for n in ("p10", "p50", "p90")}).files) == 3
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"trim_min": 3, "trim_max": 2}, "`trim_min` must be less than `trim_max`"),
        ({"outputs": {"probability": None}}, "`probability` needs a `threshold`"),
        ({"regularization": 0.5}, "`regularization` is the"),
        ({"treshold": 1}, "Did you mean `threshold`"),
        ({"TRIM_MIN": 1}, "no argument `TRIM_MIN`. Did you mean `trim_min`"),
        ({"method": "best"}, '`method` must be one of "residual"'),
        ({"method": True}, "`method` must be"),
        ({"threshold": "high"}, "`threshold` must be a number, not 'high'"),
        ({"threshold": np.nan}, "`threshold` must be a number"),
        ({"max_neighbors": 2.5}, "`max_neighbors` must be a whole number"),
        ({"decluster": "no"}, "`decluster` must be True or False"),
        ({"crs": "nowhere"}, "`crs` must be a CRS"),
        ({"crs": 4326}, "has a CRS of its own"),
        ({"feedback": print}, "`feedback` must be a Feedback"),
        ({"mask": 3}, "`mask` must be"),
        ({"secondaries": [np.ones((3, 3))]}, r"`secondaries\[0\]` must be a path"),
        ({"wells": 5}, "`wells` must be"),
        ({"wells": "absent.gpkg"}, "`wells`: 'absent.gpkg' cannot be opened"),
        ({"field": 5}, "`field` must be text"),
        ({"field": "TREND"}, "has no field 'TREND'"),
        ({"outputs": 5}, "`outputs` must be"),
        ({"outputs": {"estimat": "e.tif"}}, "must be among: estimate"),
        ({"outputs": "/vsimem/e.tif"}, "not on a disk"),
        ({"outputs": {"report": Path("/vsimem/r.html")}}, "not on a disk"),
    ],
)
def test_a_wrong_argument_is_our_error_in_pythons_words(scene, options, message):
    given = {"wells": scene.wells, "field": "value", "secondaries": scene.rasters, **options}
    with pytest.raises(engine.InputError, match=message):
        engine.cokrige(**given)


def test_any_nonsense_in_any_argument_is_our_error(scene):
    data = {"wells": scene.wells, "field": "value", "fields": "value", "input": scene.rasters[0]}
    for name in IDS:
        arguments = inspect.signature(getattr(engine, name)).parameters
        given = {key: value for key, value in data.items() if key in arguments}
        for argument in arguments:
            with pytest.raises(engine.InputError, match=f"`{argument}`"):
                getattr(engine, name)(**{**given, argument: object()})
    with pytest.raises(engine.InputError, match="needs `field`"):
        engine.cokrige(scene.wells)


def test_the_users_own_names_are_not_reworded(scene):
    wells = {"x": scene.x, "y": scene.y, "MASK": scene.z, "TREND": scene.z}
    with pytest.raises(engine.InputError, match="Its fields are: x, y, MASK, TREND"):
        engine.cokrige(wells, "SEED", scene.rasters)


def test_feedback_hears_python_names_and_cancels_without_files(scene):
    class Listener(engine.Feedback):
        heard, done = "", 0

        def info(self, text):
            self.heard += text

        def progress(self, fraction):
            self.done = fraction

        def cancelled(self):
            return self.done > 0.29

    listener, before = Listener(), set(scene.folder.iterdir())
    with pytest.raises(engine.Cancelled):
        typed(scene, scene.folder / "e.tif", feedback=listener)
    assert "`lower_bound`" in listener.heard
    assert set(scene.folder.iterdir()) == before


def test_inputs_are_never_overwritten(scene):
    for target in ({"output_wells": scene.wells}, {"output": scene.rasters[0]}):
        with pytest.raises(engine.InputError, match="is an input"):
            engine.merge(scene.wells, "value", scene.rasters, target)


def test_a_bar_shows_only_where_someone_watches(scene, monkeypatch, capsys):
    pytest.importorskip("tqdm")
    monkeypatch.setattr("supersecondary.engine.python.progress.DELAY_SECONDS", 0)
    arguments = scene.wells, "value", scene.rasters
    engine.preparewells(*arguments)
    assert capsys.readouterr().err == ""
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    engine.preparewells(*arguments, progress=False)
    assert capsys.readouterr().err == ""
    engine.preparewells(*arguments)
    assert "preparewells   0%|" in capsys.readouterr().err

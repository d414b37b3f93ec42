"""Non-detects through the fit, the maps and every algorithm."""

import runpy

import numpy as np
import pytest

from supersecondary import engine
from support import ROOT, Scene, write_layer

BENCHMARK = runpy.run_path(str(ROOT / "benchmarks" / "classes_and_limits.py"))


class Assays(Scene):
    """A lognormal field whose lower 40% is below the limit."""

    def __init__(self, folder):
        super().__init__(folder, wells=60)
        self.z, self.truth = np.exp((self.z - 20) / 2), np.exp((self.truth - 20) / 2)
        self.limit = round(float(np.quantile(self.z, 0.4)), 2)
        self.low = self.z < self.limit
        self.text = [f"<{self.limit}" if z < self.limit else str(z) for z in self.z]
        self.wells = write_layer(
            folder / "assays.gpkg",
            self.shapes,
            text=self.text,
            value=np.maximum(self.z, self.limit),
            flag=np.where(self.low, "U", "").tolist(),
            whole=self.z,
        )

    def call(self, name, field="text", **options):
        return getattr(engine, name)(self.wells, field, self.rasters, **options)


@pytest.fixture(scope="module")
def assays(tmp_path_factory):
    return Assays(tmp_path_factory.mktemp("assays"))


@pytest.fixture(scope="module")
def mapped(assays):
    return assays.call("cokrige", threshold=assays.limit)


@pytest.mark.parametrize("kind", ["50% three limits", "20% above"])
def test_bounds_beat_substitution(kind):
    bounds, substituted = np.reshape(BENCHMARK["censored_trial"](engine, 0, kind), (2, 4))
    assert (bounds[:3] < substituted[:3]).all()
    assert 0.7 < bounds[3] < 0.9


def test_the_map_is_low_at_non_detects_and_the_report_counts_them(assays, mapped):
    cells = assays.rows[assays.low], assays.columns[assays.low]
    assert np.mean(mapped.probability.values[cells]) < 0.15
    assert mapped.p10.values.min() > 0
    assert f"{assays.low.sum()} of 60 wells are non-detects" in mapped.report.text
    assert "on the right side of their limit" in mapped.report.text
    assert mapped.verdict[-1].headline == f"Non-detects: {assays.low.sum()} of 60 wells."
    assert not any("suspect" in warning for warning in mapped.warnings)


def test_many_non_detects_are_never_called_trusted(mapped):
    assert mapped.verdict[1].caution
    assert "assumed past the limits" in mapped.verdict[1].headline


def test_substituted_values_that_look_suspect_point_to_the_detection_limit(scene):
    limit = np.quantile(scene.z, 0.3)
    halved = np.where(scene.z < limit, limit / 4, scene.z)
    found = engine.preparewells(scene.x, scene.y, halved, scene.rasters)
    assert "keep those wells and give `detection_limit`" in " ".join(found.warnings)
    found = engine.preparewells(scene.x, scene.y, halved, scene.rasters, detection_limit=limit)
    assert not found.output["suspect"].any()


def test_flags_in_processing_a_typed_variogram_and_a_stored_model_give_that_map(
    run, assays, mapped
):
    flagged = run("cokrige", **assays.inputs | {"INPUT": assays.wells}, FLAG_FIELD="flag")
    np.testing.assert_allclose(flagged.raster("ESTIMATE"), mapped.estimate, 1e-4)
    typed = assays.call("cokrige", variogram=mapped.variogram)
    np.testing.assert_allclose(typed.estimate, mapped.estimate, 1e-5)
    stored = assays.call("cokrige", input_model=mapped)
    np.testing.assert_allclose(stored.estimate, mapped.estimate, 0.01)


def test_validation_takes_them_as_bounds(assays):
    found = assays.call("crossvalidate", scheme="wells")
    wells, low = found.output, assays.low
    assert np.isnan(wells["measured"][low]).all()
    np.testing.assert_array_equal(wells["at_most"], np.where(low, assays.limit, np.nan))
    np.testing.assert_allclose(wells["error"][low], (wells["estimate"][low] - assays.limit).clip(0))
    held = (wells["p10"] <= assays.z) & (assays.z <= wells["p90"])
    assert found.coverage == pytest.approx(held.mean(), abs=0.12)
    assert found.rmse == pytest.approx(np.sqrt(np.mean((wells["estimate"] - assays.z) ** 2)), 0.1)
    assert np.median(wells["p90"][low] / wells["p10"][low]) < 5
    assert (found.table["coverage"] > 0.6).all()


def test_around_a_trend_non_detects_stay_between_zero_and_their_limit(assays, mapped):
    trend = np.broadcast_to(np.linspace(0.8, 1.2, 36), assays.shape), mapped.estimate.grid
    median = assays.call("cokrige", trend=trend, lower_bound=-99, outputs=["p50"]).p50.values
    at_wells = median[assays.rows, assays.columns][assays.low]
    assert np.mean((at_wells > 0) & (at_wells < assays.limit)) > 0.8


def test_a_limit_that_says_nothing_is_like_no_well(assays):
    options = {"variogram": "0.1 Nug + 0.9 Exp(300)", "normal_scores": False, "outputs": ["p50"]}
    x, y, values = assays.x, assays.y, (assays.z + 20).tolist()
    vague = engine.cokrige(x, y, ["<1000", *values[1:]], reference=assays.rasters[0], **options)
    without = engine.cokrige(x[1:], y[1:], values[1:], reference=assays.rasters[0], **options)
    np.testing.assert_allclose(vague.p50, without.p50, atol=0.01 * assays.z.std())


def test_realizations_keep_the_limits_and_still_vary(assays):
    maps = assays.call("cosimulate", ["text", "whole"], realizations=6).output
    own = [index for index, name in enumerate(maps.band_names) if "text" in name]
    at_wells = maps.values[own][:, assays.rows, assays.columns]
    assert at_wells[:, assays.low].max() <= np.float32(assays.limit)
    assert np.median(at_wells[:, assays.low].std(0)) > 0.05 * assays.limit
    np.testing.assert_allclose(at_wells[0, ~assays.low], assays.z[~assays.low], 1e-5)


def test_a_blind_test_takes_them_as_bounds(assays, mapped):
    targets = {"x": assays.x[:2] + 9, "y": assays.y[:2], "lab": ["<1e6", ">1e6"]}
    found = assays.call("predict", targets=targets, measured_field="lab", input_model=mapped).output
    np.testing.assert_allclose(found["error"], [0, found["estimate"][1] - 1e6])


def test_correlations_are_those_of_the_hidden_values(assays):
    found, whole = (assays.call("merge", field).correlation for field in ("text", "whole"))
    assert found == pytest.approx(whole, abs=0.06)
    swapped = assays.call("correlations", "whole", secondary_fields=["text"])
    assert any("non-detects are given the mean" in warning for warning in swapped.warnings)


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("bayesianupdate", {}),
        ("variogram", {}),
        ("trend", {}),
        ("rank", {"realizations": 10}),
        ("group", {"clusters": 1}),
        ("suggestwells", {"count": 2}),
    ],
)
def test_the_other_algorithms_take_them_and_say_so(assays, name, options):
    said, feedback = [], engine.Feedback()
    feedback.info = said.append
    rasters = assays.rasters[0] if name == "trend" else assays.rasters
    getattr(engine, name)(assays.wells, "text", rasters, feedback=feedback, **options)
    assert any(f"{assays.low.sum()} of 60 wells are non-detects" in line for line in said)


def test_a_non_detect_is_suspect_only_if_its_limit_is_broken(scene):
    for limit, suspects in ((2000, 0), (0.2, 1)):
        found = engine.preparewells(scene.x, scene.y, [f"<{limit}", *scene.z[1:]], scene.rasters)
        assert found.output["suspect"].sum() == suspects
    assert "has <0.2 where" in " ".join(found.warnings)

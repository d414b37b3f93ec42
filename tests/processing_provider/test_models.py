"""The shipped Processing models give what their steps give one by one."""

import pytest
from profiles import Profile, assert_same_map

from support import ROOT

MODELS = sorted(path.stem for path in (ROOT / "models").glob("*.model3"))


@pytest.fixture
def inputs(run, tmp_path):
    example = run("exampledata", OUTPUT=tmp_path / "example")
    return {"INPUT": example["WELLS"], "FIELD": "porosity", "SECONDARIES": example["SECONDARIES"]}


def estimate_by_model(name, inputs, folder):
    estimate = folder / "estimate.tif"
    profile = Profile(folder / "profile").link_checkout()
    code, log = profile.run(name, {**inputs, "cokrige:ESTIMATE": estimate})
    assert code == 0, log
    assert not list(profile.folder.rglob("*.model3"))
    return estimate


@pytest.mark.parametrize("name", MODELS)
def test_a_model_is_in_the_toolbox_and_stays_after_a_refresh(provider, name):
    for _ in range(2):
        model = provider.algorithm(name).create()
        assert model.id() == f"supersecondary:{name}"
        assert model.validate() == (True, [])
        assert model.parameterDefinition("cokrige:ESTIMATE").description() == "Estimate"
        provider.refreshAlgorithms()


def test_trend_variogram_cokrige(run, inputs, tmp_path):
    trend = run("trend", **inputs, WINDOW=900, BEYOND_SECONDARIES=True)["OUTPUT"]
    variogram = run("variogram", **inputs, TREND=trend)["FITTED_VARIOGRAM"]
    expected = run("cokrige", **inputs, TREND=trend, VARIOGRAM=variogram).raster("ESTIMATE")
    estimate = estimate_by_model("trendcokrige", {**inputs, "WINDOW": 900}, tmp_path)
    assert_same_map(estimate, expected)


def test_group_then_cokrige(run, inputs, tmp_path):
    merged = run("group", **inputs, CLUSTERS=2)["MERGED"]
    expected = run("cokrige", **{**inputs, "SECONDARIES": [merged]}).raster("ESTIMATE")
    estimate = estimate_by_model("groupcokrige", {**inputs, "CLUSTERS": 2}, tmp_path)
    assert_same_map(estimate, expected)

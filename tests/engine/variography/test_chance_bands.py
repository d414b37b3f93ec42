"""The variogram's band holds what chance gives, and the plot says when the points leave it."""

import numpy as np
import pytest

from supersecondary import engine
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.fitting.fit import fit_survey
from supersecondary.engine.fitting.settings import Settings
from supersecondary.engine.fitting.summaries.variogram_check import explore_variogram
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.report.figures import needs_logarithm
from supersecondary.engine.report.variograms import agreement
from supersecondary.engine.survey.inputs import Inputs, Wells
from supersecondary.engine.survey.loading import load_survey
from supersecondary.engine.variography.chance_bands import chance_bands
from supersecondary.engine.variography.experimental import Pairs
from supersecondary.engine.variography.variogram import parse_variogram


@pytest.mark.parametrize("secondaries", [0, 25])
def test_the_band_holds_nine_points_in_ten_even_of_a_fitted_residual(secondaries):
    rng = np.random.default_rng(1)
    xy, model = rng.uniform(0, 1000, (70, 2)), parse_variogram("0.2 Nug + 0.8 Exp(300)")
    covariance = model.matrix(Sites(xy), np.zeros(len(xy)))
    drift = np.column_stack([np.ones(len(xy)), rng.standard_normal((len(xy), secondaries))])
    weighted = np.linalg.solve(covariance, drift)
    unsure = np.linalg.inv(drift.T @ weighted)
    fields = np.linalg.cholesky(covariance) @ rng.standard_normal((len(xy), 200))
    residuals = fields - drift @ unsure @ weighted.T @ fields
    doubts = drift @ np.linalg.cholesky(unsure)
    bands = chance_bands(xy, model, np.zeros(len(xy)), doubts, 600, 8, [None, 30.0])
    for azimuth, band in bands.items():
        curves = [Pairs(xy, values, 600).variogram(8, azimuth) for values in residuals.T]
        assert np.mean([band.holds(curve) for curve in curves]) == pytest.approx(0.9, abs=0.05)
    middle = (bands[None].low + bands[None].high) / 2
    assert (middle < 0.9 * model.semivariance(bands[None].distance)).all() == bool(secondaries)


def test_the_report_gives_units_and_tells_chance_from_a_variogram_that_does_not_suit(scene):
    page = engine.variogram(scene.wells, "value", scene.rasters).report.text
    assert "Ranges are in m. The line need not meet the points" in page
    wells = Wells(scene.x, scene.y, {"value": scene.z})
    survey = load_survey(Inputs(wells, "value"), Monitor())
    wrong = fit_survey(survey, Settings(variogram="3 Nug + 3 Exp(100)"), Monitor())
    assert "may not suit these wells" in agreement(explore_variogram(wrong, Monitor()))


def test_points_that_many_fitted_weights_have_lowered_are_explained():
    rng = np.random.default_rng(0)
    fields = {f"s{index}": rng.standard_normal(40) for index in range(21)}
    wells = Wells(*rng.uniform(0, 1000, (2, 40)), fields | {"value": sum(fields.values())})
    inputs = Inputs(wells, "value", secondary_fields=list(fields)[:-1])
    fit = fit_survey(load_survey(inputs, Monitor()), Settings(), Monitor())
    assert "rightly lie below the line" in agreement(explore_variogram(fit, Monitor()))


def test_only_long_positive_tails_get_logarithmic_axes():
    normal = np.random.default_rng(0).standard_normal(500)
    assert needs_logarithm(np.exp(1.5 * normal))
    for values in 20 + normal, np.exp(1.5 * normal) - 1, np.r_[0, np.exp(1.5 * normal)], normal[:0]:
        assert not needs_logarithm(values)

"""The coarse map, the weights of the map, and a survey cut down to some of its variables."""

import numpy as np
import pytest

from supersecondary import engine
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.fitting.settings import Settings
from supersecondary.engine.fitting.summaries.drift_coefficients import worth_by_input
from supersecondary.engine.io.outputs.destinations import Destinations
from supersecondary.engine.io.polygons import Area
from supersecondary.engine.io.rasters.source import Raster
from supersecondary.engine.io.rasters.stack import Rasters
from supersecondary.engine.jobs import cokrige
from supersecondary.engine.mapping.coarse_map import coarse_map
from supersecondary.engine.survey.inputs import Inputs, Wells
from supersecondary.engine.survey.loading import load_survey
from support import NORTH, WEST, write_layer, write_raster


def survey_of(scene, rasters, classes=(), **more):
    given = Rasters(*([Raster(path) for path in paths] for paths in (rasters, classes)))
    wells = Wells(scene.x, scene.y, {"value": scene.z})
    return load_survey(Inputs(wells, "value", given, **more), Monitor())


def appraised(survey, **settings):
    return cokrige.run(survey, Settings(**settings), Destinations(), Monitor())


def with_a_gap(scene):
    gapped = scene.grids[0].copy()
    gapped[:, 24:] = np.nan
    return write_raster(scene.folder / "gapped.tif", gapped)


@pytest.mark.parametrize(("most", "step"), [(2000, 1), (100, 3)])
def test_a_coarse_cell_has_the_value_of_the_cell_at_its_centre(scene, most, step):
    ring = [(WEST + x, NORTH - y) for x, y in ((90, 70), (700, 50), (650, 500), (90, 70))]
    ring.insert(3, (WEST + 200, NORTH - 450))
    shape = "POLYGON(({}))".format(",".join(f"{x} {y}" for x, y in ring))
    mask = write_layer(scene.folder / "mask.gpkg", [shape], kind=3)
    rasters = [with_a_gap(scene), scene.rasters[1]]
    full = engine.cokrige(scene.wells, "value", rasters, ["estimate", "deviation"], mask=mask)
    fit = appraised(survey_of(scene, rasters, mask=Area([[ring]]))).fit
    found = coarse_map(fit, Monitor(), most)
    assert found.step == step
    for coarse, fine in ((found.estimate, full.estimate), (found.deviation, full.deviation)):
        centres = coarse.grid.to_map(*(np.indices(coarse.values.shape) + 0.5))
        cells = np.array(fit.survey.grid.to_cells(*centres))
        np.testing.assert_allclose(cells % 1, 0.5, atol=1e-6)
        np.testing.assert_allclose(coarse.values, np.asarray(fine)[tuple(cells.astype(int))], 2e-4)
        assert np.isnan(coarse.values).any()


def test_a_survey_of_some_variables_is_judged_on_the_cells_that_they_cover(scene):
    gapped = with_a_gap(scene)
    cut = survey_of(scene, [gapped, scene.rasters[1]]).with_variables(["gapped"])
    assert cut.mapped.xy[:, 0].max() < WEST + 24 * 20
    alone = engine.cokrige(scene.wells, "value", gapped, ["estimate"])
    assert appraised(cut).assessment.expected_error == pytest.approx(alone.expected_error)


def test_a_weight_in_the_map_is_the_slope_of_the_map(scene):
    """With a pure nugget and no normal scores, the map is a plane in the rasters."""
    options = {"variogram": "0.3 Nug", "normal_scores": False}
    found = engine.cokrige(scene.wells, "value", scene.rasters, ["estimate"], **options)
    fit = appraised(survey_of(scene, scene.rasters), variogram="0.3 Nug", normal_scores=False).fit
    scoring, away = fit.model.scoring, np.ones(scene.shape, bool)
    away[scene.rows, scene.columns] = False
    terms = np.c_[np.ones(away.sum()), scoring.table(scene.grids[:, away].T)]
    mapped = scoring.primary.forward(np.asarray(found.estimate, float)[away])
    slopes = np.linalg.lstsq(terms, mapped, rcond=None)[0][1:]
    worth = worth_by_input(scoring, fit.model.cokriging)
    np.testing.assert_allclose([worth[name].in_map for name in "ab"], slopes, atol=5e-3)
    assert {name: each.in_merge for name, each in worth.items()} == pytest.approx(found.weights)


def test_a_class_rasters_weight_is_the_deviation_of_its_part_of_the_map(scene):
    codes = write_raster(scene.folder / "c.tif", np.digitize(scene.truth, [19, 21]) * 1.0)
    fit = appraised(survey_of(scene, scene.rasters[:1], [codes]), decluster=False).fit
    worth = worth_by_input(fit.model.scoring, fit.model.cokriging)["c"]
    part = fit.scored.wells.secondaries[:, 1:] @ list(worth.parts.values())
    assert worth.in_map == pytest.approx(part.std(), rel=0.02)

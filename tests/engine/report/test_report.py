"""What the reports tell, and the layers that a run loads."""

import base64
import html
import re
import shlex
from pathlib import Path

import numpy as np
import pytest
from manual_site import Document, arrival
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsRasterLayer

from supersecondary.processing_provider.styles import apply_style
from support import CELL, NORTH, TYPED, WEST, Scene, smooth_fields, write_layer, write_raster


def report(run, scene, name="cokrige", **changes):
    page = Path(run(name, **scene.inputs | changes, REPORT=scene.folder / "r.html")["REPORT"])
    return page.read_text(encoding="utf-8")


def test_it_opens_with_the_verdict_that_cross_validation_gives(run, scene):
    page, table = report(run, scene), run("crossvalidate", **scene.inputs, SCHEME=2).table("TABLE")
    opening = page[: page.index("<h2>")]
    assert f"cut the error by {1 - table['rmse'][0] / table['rmse'][3]:.0%}" in opening
    assert opening.index("Expected error") < opening.index("cut the error")
    assert f"{table['coverage'][0]:.0%} of 45 hidden wells" in opening
    assert set(re.findall(r'src="(\w+):', page)) == {"data"}


@pytest.mark.parametrize(
    "name", ["cokrige", "crossvalidate", "variogram", "trend", "correlations", "rank", "group"]
)
def test_it_opens_with_a_figure_findings_and_checks_and_leads_to_the_manual(run, scene, name):
    page = report(run, scene, name, **TYPED, REALIZATIONS=20, CLUSTERS=2)
    opening, rest = page.split("For the specialist")
    marks = "<img", 'id="gist"', 'class="finding', 'id="checks"'
    assert sorted(marks, key=opening.index) == list(marks)
    assert (opening.count("<img"), "<table" in opening) == (1, False)
    assert 'class="finding' not in rest
    document = Document(page)
    quoted = [link.partition(",")[2] for link in document.links if link.startswith("data:text")]
    linked = [link for link in document.links if not link.startswith("data:")]
    assert linked
    headings = [Document(base64.b64decode(text).decode()).ids[0] for text in quoted]
    assert headings == [arrival(link)[1] for link in linked]


def test_its_command_repeats_the_run(run, scene):
    page = report(run, scene, METHOD=1, DECLUSTER=False, ESTIMATE=scene.folder / "it's here.tif")
    command = html.unescape(re.search("<pre>(qgis_process.*?)</pre>", page, re.S)[1])
    words = shlex.split(command.replace("\\\n", ""))
    assert words[:3] == ["qgis_process", "run", "supersecondary:cokrige"]
    expected = [f"--SECONDARIES={path}" for path in scene.rasters] + [
        "--METHOD=1",
        "--DECLUSTER=false",
    ]
    assert {*expected, f"--ESTIMATE={scene.folder}/it's here.tif", "--FIELD=value"} < set(words)


def test_it_warns_of_narrow_intervals_extrapolation_and_too_many_secondaries(run, scene):
    noise = smooth_fields(np.random.default_rng(0), 6, scene.shape, 1)
    wild = np.ones(scene.shape, bool)
    wild[scene.rows, scene.columns] = wild[5:] = False
    noise[0, wild] = 30
    rasters = [*scene.rasters, write_raster(scene.folder / "noise.tif", noise)]
    page = html.unescape(report(run, scene, SECONDARIES=rasters, VARIOGRAM="0.005 Exp(300)"))
    opening = page[: page.index("<h2>")]
    assert "too narrow" in opening
    assert "'noise: 1' goes well outside" in opening
    assert "8 secondaries are too many for 45 wells" in opening


def test_extrapolation_outside_the_mask_is_not_warned_of(run, scene):
    wild = scene.grids[0].copy()
    wild[:5] += 30 * wild.std()
    wild[scene.rows, scene.columns] = scene.grids[0][scene.rows, scene.columns]
    corners = (0, 6), (99, 6), (99, 99), (0, 99), (0, 6)
    ring = ",".join(f"{WEST + CELL * across} {NORTH - CELL * down}" for across, down in corners)
    mask = write_layer(scene.folder / "mask.gpkg", [f"POLYGON(({ring}))"], kind=3)
    given = {"SECONDARIES": [write_raster(scene.folder / "wild.tif", wild)], **TYPED}
    assert "goes well outside" in report(run, scene, **given)
    assert "goes well outside" not in report(run, scene, **given, MASK=mask)


def test_a_raster_of_classes_counts_as_one_secondary(run, scene):
    classes = write_raster(scene.folder / "c.tif", np.digitize(scene.truth, [19, 20, 21]) * 1.0)
    assert "Secondaries: 3." in report(run, scene, **TYPED, CATEGORICAL=[classes])


def test_a_useless_secondary_is_not_praised(run, tmp_path):
    scene = Scene(tmp_path, wells=120)
    noise = write_raster(tmp_path / "noise.tif", np.random.default_rng(1).normal(size=scene.shape))
    assert "made little difference" in report(run, scene, SECONDARIES=[noise])


@pytest.mark.parametrize("name", ["cokrige", "crossvalidate", "variogram", "trend"])
def test_users_names_stay_text(run, scene, name):
    field = r"<script>$\frac$"
    wells = write_layer(scene.folder / "odd.gpkg", scene.shapes, **{field: scene.z})
    layer = QgsRasterLayer(scene.rasters[0], "<b>{0}$_$")
    page = report(run, scene, name, INPUT=wells, FIELD=field, SECONDARIES=[layer])
    assert html.escape(field) in page
    assert "<script>" not in page
    assert "<b>" not in page


def test_layers_load_named_and_styled(run, scene):
    wanted = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    got = run("cokrige", **scene.inputs, ESTIMATE=wanted)
    details = got.context.layerToLoadOnCompletionDetails(got["ESTIMATE"])
    layer = QgsRasterLayer(got["ESTIMATE"])
    details.setOutputLayerName(layer)
    details.postProcessor().postProcessLayer(layer, got.context, None)
    assert layer.name() == "value estimate"
    limits = layer.renderer().classificationMin(), layer.renderer().classificationMax()
    assert limits == pytest.approx(np.percentile(got.raster("ESTIMATE"), [1, 99]), abs=1)


def test_layers_keep_the_names_that_the_user_gave(run, scene):
    project = QgsProject.instance()
    in_file = QgsProcessingOutputLayerDefinition(str(scene.folder / "north.gpkg"), project)
    in_memory = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    in_memory.destinationName = "South"
    names = []
    for output in (in_file, in_memory):
        got = run("preparewells", **scene.inputs, OUTPUT=output)
        (details,) = got.context.layersToLoadOnCompletion().values()
        names.append((details.name, details.forceName))
    assert names == [("north", False), ("South", False)]


def test_a_failing_style_leaves_the_layer_as_it_was(scene):
    layer = QgsRasterLayer(scene.rasters[0])
    apply_style(layer, lambda _: 1 / 0)
    assert layer.renderer().type() == "singlebandgray"

"""A sheet holds no shapes, so points say where they are in columns."""

import pytest
from osgeo import ogr

from support import write_layer

SHAPES = {
    ogr.wkbPoint: "POINT ({} {})",
    ogr.wkbPoint25D: "POINT Z ({} {} 5)",
    ogr.wkbMultiPoint: "MULTIPOINT (({} {}))",
}


@pytest.mark.parametrize("kind", SHAPES)
@pytest.mark.parametrize("suffix", ["xlsx", "ods", "csv"])
def test_points_keep_their_coordinates(run, scene, suffix, kind):
    shapes = [SHAPES[kind].format(x, y) for x, y in zip(scene.x, scene.y)]
    wells = write_layer(scene.folder / "w.gpkg", shapes, kind=kind, value=scene.z, x=scene.z)
    path = str(scene.folder / f"plan.{suffix}")
    run("preparewells", INPUT=wells, FIELD="value", OUTPUT=path)
    file = ogr.Open(path)
    rows = [feature.items() for feature in file.GetLayer()]
    for name, meant in (("X", scene.x), ("Y", scene.y), ("x_2", scene.z)):
        assert [float(row[name]) for row in rows] == pytest.approx(meant, rel=1e-12)

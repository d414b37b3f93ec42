import pytest
from osgeo import osr

from supersecondary.engine.io.grid import Grid
from supersecondary.engine.io.rasters.source import with_crs
from supersecondary.engine.survey.distance_units import distance_text, distance_unit


@pytest.mark.parametrize("spelling", ["WKT1", "WKT2", "WKT1_ESRI"])
@pytest.mark.parametrize(
    ("crs", "unit"),
    [("32632", "m"), ("4326", "m"), ("2277", "ft"), ("2222", "ft"), ("26915+6360", "m")],
)
def test_the_unit_is_that_of_the_horizontal_axes(crs, unit, spelling):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(f"EPSG:{crs}")
    grid = with_crs(Grid((0, 1, 0, 0, 0, -1), 1, 1), reference.ExportToWkt([f"FORMAT={spelling}"]))
    assert distance_unit(grid) == unit


def test_distances_read_well():
    texts = [distance_text(*given) for given in [(211567, "m"), (950.2, "m"), (2.5, "")]]
    assert texts == ["212 km", "950 m", "2.5 map units"]

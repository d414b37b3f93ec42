import numpy as np
import pytest

from supersecondary.engine.survey.bilinear import bilinear_values, surrounding_cells


def read(raster, places):
    corners, own = surrounding_cells(places), places.astype(int).T
    return bilinear_values(places, raster[tuple(corners)][:, None], raster[tuple(own)][:, None])


def test_a_plane_is_read_exactly():
    rows, columns = np.indices((9, 9)) + 0.5
    places = np.random.default_rng(0).uniform(1, 8, (50, 2))
    assert read(3 * rows - columns, places)[:, 0] == pytest.approx(places @ [3, -1])


def test_gaps_stay_gaps_and_do_not_spread():
    raster = np.full((3, 3), 7.0)
    raster[1, 1] = np.nan
    found = read(raster, np.array([[1.2, 1.3], [0.9, 0.9]]))
    assert np.isnan(found[0, 0])
    assert found[1, 0] == 7

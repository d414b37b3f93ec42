"""How far from the wells a map is still supported by them, and a mask of that ground."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull

from ..arrays import Array
from ..geometry.folds import Folds, survey_folds
from ..io.polygons import Area
from ..stats.declustering import extent
from .survey import Survey

REACH_TRIALS = 300
# However dense the wells, this share of the survey's diagonal is near.
_NEAR_SHARE = 0.03
_AROUND = np.linspace(0, 2 * np.pi, 32, endpoint=False)


def upper_fence(distances: Array) -> float:
    """Tukey's, but past nearly all of them."""
    first, third, most = np.quantile(distances, [0.25, 0.75, 0.97])
    return float(max(third + 1.5 * (third - first), most))


def wells_reach(folds: Folds) -> float:
    return max(upper_fence(folds.distances), _NEAR_SHARE * float(np.hypot(*extent(folds.xy))))


def _widened_hull(points: Array, circle: Array) -> ConvexHull:
    corners = points[ConvexHull(points - points[0], qhull_options="QJ").vertices]
    return ConvexHull((corners[:, None] + circle).reshape(-1, 2))


def _circle(reach: float) -> Array:
    return reach * np.column_stack([np.cos(_AROUND), np.sin(_AROUND)])


def beyond_reach(wells: Array, reach: float, places: Array) -> Array:
    """Marks the places that `reach_mask` leaves out."""
    sides = _widened_hull(wells - wells[0], _circle(reach)).equations
    return ((places - wells[0]) @ sides[:, :2].T + sides[:, 2] > 0).any(1)


def reach_mask(survey: Survey) -> Area:
    """The wells' convex hull, widened by their reach."""
    grid, cells = survey.output_grid, survey.cells
    middle, *moved = grid.points(*(cells.mean(0) + np.array([[0, 0], [1, 0], [0, 1]])).T).T
    circle = _circle(wells_reach(survey_folds(survey.xy, REACH_TRIALS)))
    hull = _widened_hull(cells, circle @ np.linalg.inv(np.array(moved) - middle))
    ring = grid.to_map(*hull.points[np.r_[hull.vertices, hull.vertices[0]]].T).T
    if grid.radians:
        ring[:, 1] = np.clip(ring[:, 1], -grid.turn / 4, grid.turn / 4)
    return Area([[ring.tolist()]], grid.crs, "CLIP_TO_WELLS")

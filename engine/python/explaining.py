"""`Result.explain`: its arguments checked, and the place brought onto the map."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..feedback import Monitor
from ..io.reprojection import into_crs
from ..linalg.blas_threads import single_threaded_blas
from ..mapping.explainer import Explainer
from ..mapping.explanation import Explanation
from . import checks


def explain_place(explainer: Explainer, x: Any, y: Any, crs: Any) -> Explanation:
    place = np.array([checks.number(x, "x")]), np.array([checks.number(y, "y")])
    target = explainer.fit.survey.output_grid.crs
    east, north = into_crs(*place, checks.crs(crs, "crs"), target, "x, y")
    with single_threaded_blas():
        return explainer.at(float(east[0]), float(north[0]), Monitor())

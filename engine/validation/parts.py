"""Whether the intervals hold in each part of the map, and whether wells can check all of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..survey.survey import Survey
from ..text.translation import tr
from .cross_validation import Validation, mapped_places

# Deviations by which a part must fall short, so that chance fails one of seven in 1 map of 40.
_BEYOND_CHANCE, _LEAST_SHORTFALL, _FEWEST_CHECKS = 2.7, 0.1, 8
# Wells are on lines if the neighbours of most lie this flat; and more lines check one another.
_FLAT, _ON_LINES, _MOST_LINES, _NEIGHBOURS = 0.2, 0.7, 8, 6


class MapPart(NamedTuple):
    """`name` completes "the intervals are too narrow". `checks` are independent ones."""

    name: str
    coverage: float
    wells: int
    checks: float

    @property
    def shortfall(self) -> float:
        """In deviations of chance."""
        return (0.8 - self.coverage) / float(np.sqrt(0.16 / self.checks))

    @property
    def judged(self) -> bool:
        return self.checks >= _FEWEST_CHECKS

    @property
    def fails(self) -> bool:
        short = self.coverage < 0.8 - _LEAST_SHORTFALL
        return self.judged and short and self.shortfall > _BEYOND_CHANCE


def coverage_by_part(survey: Survey, found: Validation, independent: float) -> list[MapPart]:
    """Four quarters of the hidden wells by place, then three thirds by their estimate."""
    tried, parts = found.tried, []
    weights, held = found.weights[tried], found.held[tried]
    for name, marks in _parts(survey.xy[tried], found.estimate[tried]):
        if (own := weights[marks]).sum() > 0:
            checks = min(independent * own.sum(), own.sum() ** 2 / (own @ own))
            parts.append(
                MapPart(name, float(own @ held[marks] / own.sum()), len(own), float(checks))
            )
    return parts


def _parts(xy: Array, estimate: Array) -> Iterator[tuple[str, Array]]:
    east, north = (xy > np.median(xy, axis=0)).T
    yield tr("in the north-west"), north & ~east
    yield tr("in the north-east"), north & east
    yield tr("in the south-west"), ~north & ~east
    yield tr("in the south-east"), ~north & east
    third = np.searchsorted(np.quantile(estimate, [1 / 3, 2 / 3]), estimate)
    yield tr("where the map is low"), third == 0
    yield tr("where the map is middling"), third == 1
    yield tr("where the map is high"), third == 2


def on_few_lines(survey: Survey) -> bool:
    """A hidden well is then predicted along its own line, and most of the map is not."""
    xy = survey.xy
    if len(xy) < 4 * _NEIGHBOURS:
        return False
    tree = cKDTree(xy)
    distances, near = tree.query(xy[:: -(-len(xy) // 500)], _NEIGHBOURS + 1)
    gap = float(np.median(tree.query(mapped_places(survey))[0]))
    # Lines that are a spacing apart leave the median cell a quarter of it from them.
    width = np.sqrt(12 * np.linalg.eigvalsh(np.cov(xy.T))[1])
    if gap < np.median(distances[:, 1]) or width > _MOST_LINES * 4 * gap:
        return False
    # As far along as the cells lie aside, so that a line's wobble does not count.
    spots = xy[near[:, 0]][:100] if len(near) <= 100 else xy[near[:: len(near) // 100, 0]]
    radius = max(2 * gap, float(np.median(distances[:, 4])))
    groups = [xy[rows] for rows in tree.query_ball_point(spots, radius)]
    sizes = [np.linalg.eigvalsh(np.cov(group.T)) for group in groups if len(group) > 3]
    return sum(least < _FLAT**2 * most for least, most in sizes) > _ON_LINES * len(groups)

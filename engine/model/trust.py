"""The evidence on how far a map can be trusted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..feedback import Monitor
from ..kriging.hiding import Hiding, like_the_map, wells_among
from ..stats.declustering import cell_weights
from .applicability import FAR, UNSEEN, Applicability, applicability
from .fitting import Fit
from .validation import MEASURES, Validation, mapped_places, validate

_LEFT_OUT_WELLS = 20_000


@dataclass(frozen=True)
class Trust:
    """`validation` is at the map's distances from wells, and `beside_wells` leaves one out.

    `stated_error` is the model's own, over the mapped cells. `excess` is the hidden wells' mean
    square error over their mean variance. The shares are of the mapped cells.
    """

    hiding: Hiding
    validation: Validation
    beside_wells: Validation
    applicability: Applicability
    stated_error: float
    excess: float
    far_share: float
    unseen_share: float
    guess_share: float

    @property
    def expected_error(self) -> float:
        """The stated error, corrected by the hidden wells as far as they differ beyond chance."""
        evidence = np.log(self.excess) ** 2 * self.hiding.independent / 2
        return float(self.stated_error * self.excess ** (0.5 * evidence / (evidence + 2)))

    @property
    def columns(self) -> list[tuple[str, list[Any]]]:
        both = self.validation, self.beside_wells
        measures = ((name, [getattr(each, name) for each in both]) for name in MEASURES)
        return [("scheme", ["map", "wells"]), *measures]


def weigh_trust(fit: Fit, monitor: Monitor) -> Trust:
    """Without a grid, it is of a map of the area that the wells span."""
    forecast, limits = fit.forecast, applicability(fit)
    monitor.check()
    hiding = like_the_map(fit.survey.xy, mapped_places(fit.survey))
    monitor.check()
    validation = validate(fit, hiding, monitor.part(0, 0.7))
    variance, codes = validation.mean(validation.variance), np.zeros(1, int)
    beside_wells = validate(fit, None, monitor.part(0.7, 1), _LEFT_OUT_WELLS)
    square = validation.rmse**2 + _missed(fit, validation, beside_wells)
    floor = (1e-9 * np.ptp(fit.survey.measured)) ** 2
    excess = (square + floor) / (variance + floor)
    if forecast is not None:
        cells = forecast.cells
        variance = fit.model.back.moments(forecast.mean, forecast.variance, cells.trend)[1].mean()
        codes = limits.codes(cells.xy, fit.model.scoring.table(cells.values))
    shares = (float(np.mean(codes & code > 0)) for code in (FAR, UNSEEN, FAR + UNSEEN))
    return Trust(
        hiding, validation, beside_wells, limits, float(np.sqrt(variance)), excess, *shares
    )


def _missed(fit: Fit, validation: Validation, beside_wells: Validation) -> float:
    """The mean square error that judging only some of many wells has passed over.

    In skewed data a few wells hold most of it, and leave-one-out has seen them all.
    """
    wells = wells_among(fit.survey.xy, mapped_places(fit.survey))
    if len(wells) <= validation.tried.sum() or not beside_wells.tried.all():
        return 0.0
    squares = beside_wells.errors**2
    missed = cell_weights(fit.survey.xy[wells]) @ squares[wells] - validation.mean(squares)
    return float(max(missed, -0.75 * validation.rmse**2))

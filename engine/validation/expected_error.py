"""The evidence on how far a map can be trusted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..feedback import Monitor
from ..fitting.fit import Fit
from ..geometry.folds import Folds, nndm_folds, wells_among
from ..stats.declustering import cell_weights
from ..survey.wells_reach import beyond_reach
from .applicability import FAR, UNSEEN, Applicability, applicability
from .cross_validation import MEASURES, Validation, mapped_places, validate
from .parts import MapPart, coverage_by_part

_LEFT_OUT_WELLS = 20_000


@dataclass(frozen=True)
class ErrorAssessment:
    """`validation` is at the map's distances from wells, and `beside_wells` leaves one out.

    `stated_error` is the model's own, over the mapped cells. `excess` is the hidden wells' mean
    square error over their mean variance. The shares are of the mapped cells: `margin_share`
    is the guess that lies beyond the wells' outline and reach, on a map without a mask.
    """

    folds: Folds
    validation: Validation
    beside_wells: Validation
    applicability: Applicability
    stated_error: float
    excess: float
    far_share: float
    unseen_share: float
    guess_share: float
    margin_share: float
    typical_deviation: float
    parts: tuple[MapPart, ...]

    @property
    def expected_error(self) -> float:
        """The stated error, corrected by the hidden wells as far as they differ beyond chance."""
        evidence = np.log(self.excess) ** 2 * self.folds.independent / 2
        return float(self.stated_error * self.excess ** (0.5 * evidence / (evidence + 2)))

    @property
    def columns(self) -> list[tuple[str, list[Any]]]:
        both = self.validation, self.beside_wells
        measures = ((name, [getattr(each, name) for each in both]) for name in MEASURES)
        return [("scheme", ["map", "wells"]), *measures]


def assess_error(fit: Fit, monitor: Monitor) -> ErrorAssessment:
    """Without a grid, it is of a map of the area that the wells span."""
    sample_predictions, limits = fit.sample_predictions, applicability(fit)
    monitor.check()
    folds = nndm_folds(fit.survey.xy, mapped_places(fit.survey))
    monitor.check()
    validation = validate(fit, folds, monitor.part(0, 0.7))
    variance, codes = validation.mean(validation.variance), np.zeros(1, int)
    beside_wells = validate(fit, None, monitor.part(0.7, 1), _LEFT_OUT_WELLS)
    square = validation.rmse**2 + _missed(fit, validation, beside_wells)
    floor = (1e-9 * np.ptp(fit.survey.measured)) ** 2
    excess = (square + floor) / (variance + floor)
    variances, margin = validation.variance[validation.tried], 0.0
    if sample_predictions is not None:
        cells = sample_predictions.cells
        variances = fit.model.back.moments(
            sample_predictions.mean, sample_predictions.variance, cells.trend
        )[1]
        variance = variances.mean()
        codes = limits.codes(cells.xy, fit.model.scoring.table(cells.values))
        if fit.survey.mask is None and codes.any():
            margin = float(beyond_reach(fit.survey.xy, limits.reach, cells.xy).mean())
    far, unseen, guess = (float(np.mean(codes & code > 0)) for code in (FAR, UNSEEN, FAR + UNSEEN))
    return ErrorAssessment(
        folds,
        validation,
        beside_wells,
        limits,
        stated_error=float(np.sqrt(variance)),
        excess=excess,
        far_share=far,
        unseen_share=unseen,
        guess_share=guess,
        margin_share=margin,
        typical_deviation=float(np.sqrt(np.median(variances))),
        parts=tuple(coverage_by_part(fit.survey, validation, folds.independent)),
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

"""Predictions beside measurements that the model never saw."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..text.notes import Severity
from ..text.translation import tr


@dataclass(frozen=True)
class BlindTest:
    """Of the targets that have both a prediction and a measurement."""

    measured: Array
    estimate: Array
    deviation: Array
    low: Array
    high: Array

    @property
    def errors(self) -> Array:
        return self.estimate - self.measured

    @property
    def rmse(self) -> float:
        return float(np.sqrt(np.mean(self.errors**2)))

    @property
    def stated(self) -> float:
        """The root mean square error that the predictions claimed."""
        return float(np.sqrt(np.mean(self.deviation**2)))

    @property
    def bias(self) -> float:
        return float(self.errors.mean())

    @property
    def held(self) -> Array:
        slack = 1e-9 * np.abs(self.measured).max()
        return (self.low - slack <= self.measured) & (self.measured <= self.high + slack)

    @property
    def coverage(self) -> float:
        return float(self.held.mean())


def blind_test(
    columns: Mapping[str, Array], measured: Array, on_wells: Array, monitor: Monitor
) -> BlindTest | None:
    """None if nothing can be compared. A target on a well is not blind, and is left out."""
    tried = np.isfinite(measured) & np.isfinite(columns["estimate"])
    if (tried & on_wells).any():
        text = tr(
            "{count} targets lie on wells that the model used, and stay out of the test. "
            "To test them, take them out of INPUT."
        )
        monitor.warn(text.format(count=(tried & on_wells).sum()), Severity.MINOR)
    tried &= ~on_wells
    if not tried.any():
        monitor.warn(
            tr(
                "There is no blind test: no predicted target has a new measured value. Give "
                "targets that are measured, and not among the wells."
            )
        )
        return None
    names = "estimate", "deviation", "p10", "p90"
    test = BlindTest(measured[tried], *(columns[name][tried] for name in names))
    text = tr(
        "Blind test of {count:,} targets: RMSE {rmse:.4g}, bias {bias:.3g}, {coverage:.0%} "
        "between P10 and P90."
    )
    monitor.info(
        text.format(count=tried.sum(), rmse=test.rmse, bias=test.bias, coverage=test.coverage)
    )
    return test

"""How far the faults separate, as far as the wells show it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.optimize import minimize_scalar

from ..covariance.fault_barrier import RATE_BOUNDS, RATE_PRIOR
from ..geometry.faults import separation_of
from ..variography.variogram import Variogram
from .classic.likelihood import Likelihood

# Deviance that a slight separation must gain to be kept; and that shows any to be real.
SLIGHT, SLIGHT_COST, SHOWN = 0.2, 4.0, 4.0


def likeliest_separation(
    likelihood: Likelihood, variogram: Variogram, check: Callable[[], None]
) -> float:
    """With the rest of the variogram as it is."""

    def cost(log_rate: float) -> float:
        check()
        trial = replace(variogram, separation=separation_of(np.exp(log_rate)))
        return likelihood.deviance(trial) + ((log_rate - RATE_PRIOR[0]) / RATE_PRIOR[1]) ** 2

    found = minimize_scalar(cost, bounds=RATE_BOUNDS, method="bounded", options={"xatol": 0.02})
    return float(f"{separation_of(np.exp(found.x)):.3g}")


def separation_gain(likelihood: Likelihood, variogram: Variogram) -> float:
    """The deviance by which the variogram beats itself without faults."""
    return likelihood.deviance(replace(variogram, separation=0.0)) - likelihood.deviance(variogram)

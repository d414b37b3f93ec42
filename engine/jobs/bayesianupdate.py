"""The wells' prior, the secondaries' likelihood, and the update of one by the other."""

from __future__ import annotations

from dataclasses import replace

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..kriging.methods import Method
from ..mapping.bayesian_update import STAGES, write_update
from ..model.fitting import Fit
from ..model.pipeline import Start, fitted, require_grid
from ..model.settings import Settings


def run(start: Start, settings: Settings, destinations: Destinations, monitor: Monitor) -> Fit:
    require_grid(start)
    keys = destinations.wanted_rasters(key for stage in STAGES for key in stage)
    settings = replace(settings, method=Method.MARKOV)
    fit = fitted(start, settings, destinations, monitor.part(0, 0.25))
    write_update(fit, keys, destinations, monitor.part(0.25, 1))
    return fit

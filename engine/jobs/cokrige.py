"""The main job: wells and rasters in; maps, a verdict and a report out."""

from __future__ import annotations

import os

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..mapping.estimates import MapRequest, write_maps
from ..mapping.products import PRODUCTS
from ..model.appraisal import Appraisal, appraise
from ..model.model_file import model_text, read_model
from ..model.pipeline import Start, fitted, require_grid
from ..model.settings import Settings


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    threshold: float | None = None,
    stored: str | os.PathLike[str] | None = None,
) -> Appraisal:
    """`stored` is a model file, applied instead of a fit."""
    require_grid(start)
    reporting = destinations.wants("REPORT")
    request = MapRequest(destinations.wanted_rasters(PRODUCTS), threshold, reporting)
    model = read_model(stored) if stored else None
    destinations.staging.protect([stored] if stored else [])
    fit = fitted(start, settings, destinations, monitor.part(0, 0.25), model)
    appraisal = appraise(fit, monitor.part(0.25, 0.4))
    previews = write_maps(fit, request, destinations, monitor.part(0.4, 0.9 if reporting else 1))
    destinations.text("MODEL", model_text(fit.model))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.cokriging import cokriging_report

        return cokriging_report(appraisal, previews, command, monitor)

    destinations.report(render, monitor.part(0.9, 1))
    return appraisal

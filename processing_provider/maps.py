"""What the algorithms that krige a map hand back, beside their files."""

from __future__ import annotations

from ..engine.jobs.fitting import Fit
from ..engine.jobs.labels import product_names
from .call import Call
from .styles import product_style


def present_maps(call: Call, fit: Fit) -> None:
    call.results["CORRELATION"] = fit.model.correlation
    call.results["FITTED_VARIOGRAM"] = str(fit.model.cokriging.variogram)
    for key, title in product_names(fit.survey.field, call.number("THRESHOLD")).items():
        call.present(key, title, product_style(key))

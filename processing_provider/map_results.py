"""What the algorithms that krige a map hand back, beside their files."""

from __future__ import annotations

from ..engine.mapping.products import product_names
from ..engine.model.fitting import Fit
from .algorithm_run import AlgorithmRun
from .styles import product_style


def present_maps(run: AlgorithmRun, fit: Fit) -> None:
    run.results["CORRELATION"] = fit.model.correlation
    run.results["FITTED_VARIOGRAM"] = str(fit.model.cokriging.variogram)
    for key, title in product_names(fit.survey.field, run.number("THRESHOLD")).items():
        run.present(key, title, product_style(key))

"""What the algorithms that krige a map hand back, beside their files."""

from __future__ import annotations

from ..engine.fitting.fit import Fit
from ..engine.fitting.summaries.typical_cell import leading_map
from ..engine.mapping.products import map_title, product_names
from .algorithm_run import AlgorithmRun
from .result_group import present_together
from .styles import product_style


def present_maps(run: AlgorithmRun, fit: Fit) -> None:
    run.results["CORRELATION"] = fit.model.correlation
    run.results["FITTED_VARIOGRAM"] = str(fit.model.cokriging.variogram)
    titles = product_names(fit.survey.quantity, run.number("THRESHOLD"))
    maps = {key: (title, product_style(key, fit.survey.quantity)) for key, title in titles.items()}
    # The map to look at goes on top of the other rasters.
    maps = {key: maps[key] for key in ("CONTOURS", leading_map(fit), *maps)}
    present_together(run, map_title(fit.survey.quantity), maps)

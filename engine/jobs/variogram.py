"""Experimental variograms, and the model fitted to the wells."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Literal

from ..feedback import Monitor
from ..fitting.classic.variogram_fit import FitOptions
from ..fitting.fit import Fit
from ..fitting.settings import Settings
from ..fitting.summaries.variogram_check import Variography, explore_variogram
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import ResultTable
from ..pipeline import Start, fit_or_apply
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, report_output, table_output
from ..python.wells import WellsLike

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    lags: int | None = None,
    reach: float | None = None,
    azimuth: float | None = None,
) -> tuple[Fit, Variography]:
    fit = fit_or_apply(start, settings, destinations, monitor.part(0, 0.8))
    found = explore_variogram(fit, monitor, lags, reach, azimuth)

    def render(command: str, monitor: Monitor) -> str:
        from ..report.analysis import variogram_report

        return variogram_report(fit, found, command, monitor)

    destinations.report(render, monitor.part(0.8, 1))
    destinations.table("OUTPUT", ResultTable(found.columns), monitor)
    return fit, found


class _Options(shared.KrigingOptions, shared.MethodOption, total=False):
    shape: Annotated[
        Literal["automatic", "spherical", "exponential", "gaussian", "matern", 0, 1, 2, 3, 4],
        checks.choice(
            {"sph": "spherical", "exp": "exponential", "gau": "gaussian", "mat": "matern"},
            automatic=None,
            spherical="Sph",
            exponential="Exp",
            gaussian="Gau",
            matern="Mat",
        ),
    ]
    anisotropy: Annotated[
        Literal["automatic", "never", "always", 0, 1, 2],
        checks.choice(automatic=None, never=False, always=True),
        "anisotropic",
    ]
    structures: shared.Whole
    nugget: shared.Number
    range: shared.Number
    lags: shared.Count
    max_distance: Annotated[shared.Number, "reach"]
    azimuth: shared.Number


@dataclass(frozen=True)
class VariogramResult(JobResult):
    """`variogram` is text that the other functions take, with the same inputs and method."""

    variogram: str

    output = table_output()
    report = report_output()


@public(_Options, VariogramResult)
def variogram(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> VariogramResult:
    """Measure how wells differ with distance and direction, and fit the model."""
    chosen = call.build(FitOptions, structures=call.options.get("structures") or None)
    inputs, settings = call.job(wells, field, secondaries)
    given = call.given("lags", "reach", "azimuth")
    _, found = run(inputs, replace(settings, fit=chosen), call.destinations, call.monitor, **given)
    return VariogramResult(str(found.model))

"""The wells' prior, the secondaries' likelihood, and the update of one by the other."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..kriging.methods import Method
from ..mapping.bayesian_update import STAGES, write_update
from ..pipeline import Start, fit_or_apply, with_grid
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, map_output
from ..python.wells import WellsLike
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(start: Start, settings: Settings, destinations: Destinations, monitor: Monitor) -> Fit:
    if settings.local_weights:
        raise InputError(
            tr(
                "Bayesian updating has one correlation for the whole map, so LOCAL_WEIGHTS cannot "
                "be 'Always'. For local weights, run 'Cokrige wells with rasters'."
            )
        )
    keys = destinations.wanted_rasters(key for stage in STAGES for key in stage)
    settings = replace(settings, method=Method.MARKOV)
    fit = fit_or_apply(with_grid(start, monitor), settings, destinations, monitor.part(0, 0.25))
    write_update(fit, keys, destinations, monitor.part(0.25, 1))
    return fit


class _Options(shared.MappingOptions, shared.VariogramOption, total=False):
    pass


@dataclass(frozen=True)
class UpdateResult(JobResult):
    correlation: float
    variogram: str

    estimate = map_output()
    variance = map_output()
    prior_mean = map_output()
    prior_variance = map_output()
    likelihood_mean = map_output()
    likelihood_variance = map_output()


@public(_Options, UpdateResult)
def bayesianupdate(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> UpdateResult:
    """Map what the wells say, what the secondaries say, and the two combined."""
    model = run(*call.job(wells, field, secondaries), call.destinations, call.monitor).model
    return UpdateResult(model.correlation, str(model.cokriging.variogram))

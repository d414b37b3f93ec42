"""Realizations of one or several primaries."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any

from ..errors import InputError
from ..feedback import Monitor
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, map_output, report_output
from ..python.wells import WellsLike
from ..simulation.cosimulation import Simulation, simulate
from ..simulation.primaries import share_out
from ..simulation.reproduction import measure_reproduction
from ..survey.inputs import Inputs
from ..survey.output_grid import with_output_grid
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    inputs: Inputs,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    fields: Sequence[str],
    realizations: int = 20,
    seed: int = 1,
    variograms: str = "",
    bounds: str = "",
) -> Simulation:
    """`variograms` and `bounds` hold an entry a field, with semicolons between."""
    if not destinations.wanted_rasters(["OUTPUT"]):
        raise InputError(tr("Give OUTPUT a file for the realizations."))
    inputs = with_output_grid(inputs, monitor)
    primaries = share_out(inputs, settings, fields, monitor, variograms, bounds)
    making = monitor.part(0, 0.85 if destinations.wants("REPORT") else 1)
    simulation = simulate(primaries, realizations, seed, destinations, making)
    if (evidence := simulation.evidence) is None:
        return simulation
    found = measure_reproduction(simulation.hierarchy, evidence, monitor.part(0.85, 0.9))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.simulation import simulation_report

        return simulation_report(simulation, evidence, found, command, monitor)

    destinations.report(render, monitor.part(0.9, 1))
    return simulation


def _variograms(value: Any, name: str) -> str:
    entries = value if checks.is_list(value) else [value]
    return ";".join("" if entry is None else checks.text(entry, name) for entry in entries)


def _bounds(value: Any, name: str) -> str:
    if isinstance(value, str):
        return value
    pairs = (
        [(None, None) if pair is None else pair for pair in value] if checks.is_list(value) else [0]
    )
    if not all(checks.is_list(pair) and len(pair) == 2 for pair in pairs):
        raise checks.wrong(name, tr("a (lowest, highest) for each field"), value)
    ends = [
        ["" if end is None else repr(checks.number(end, name)) for end in pair] for pair in pairs
    ]
    return ";".join("..".join(pair) if any(pair) else "" for pair in ends)


class _Options(shared.MappingOptions, shared.MethodOption, shared.SeedOption, total=False):
    realizations: shared.Count
    variogram: Annotated[Any, _variograms, "variograms"]
    bounds: Annotated[Any, _bounds]


@dataclass(frozen=True)
class SimulationResult(JobResult):
    """`variogram` has an entry for each field, with semicolons between."""

    variogram: str

    output = map_output()
    report = report_output()


@public(_Options, SimulationResult)
def cosimulate(
    call: Call,
    wells: WellsLike,
    fields: str | Sequence[str],
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> SimulationResult:
    """Make equally likely maps of the fields, in order: a band for each field and realization."""
    names, settings = checks.texts(fields, "fields"), call.build(Settings)
    inputs = call.inputs(wells, names, secondaries)
    given = call.given("realizations", "seed", "variograms", "bounds")
    simulation = run(inputs, settings, call.destinations, call.monitor, names, **given)
    return SimulationResult("; ".join(simulation.variograms))

"""Realizations of one or several primaries."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..model.pipeline import require_grid
from ..model.settings import Settings
from ..simulation.cosimulation import Simulation, simulate
from ..simulation.primaries import share_out
from ..simulation.reproduction import measure_reproduction
from ..survey.inputs import Inputs
from ..translation import tr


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
    require_grid(inputs)
    if not destinations.wanted_rasters(["OUTPUT"]):
        raise InputError(tr("Give OUTPUT a file for the realizations."))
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

"""Realizations of one or several primaries, streamed to one raster."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..feedback import Monitor
from ..io.outputs.destinations import Destinations
from ..io.outputs.raster_output import MOST_OUTPUT_BANDS
from ..mapping.estimates import metadata
from ..survey.earlier_maps import MARK, wells_mark
from ..text.translation import tr
from .band_names import band_name
from .hierarchy import Hierarchy, fit_hierarchy
from .primaries import Primary
from .realizations import Batch, Simulator
from .reproduction import Evidence

# A batch shares the work of kriging. It holds up to this many realizations, and values in all.
_LARGEST_BATCH, _BATCH_VALUES = 20, 60_000_000


@dataclass(frozen=True)
class Simulation:
    """`evidence` is what a report needs, if it was asked for."""

    hierarchy: Hierarchy
    count: int
    seed: int
    evidence: Evidence | None

    @property
    def variograms(self) -> list[str]:
        return [str(fit.model.cokriging.variogram) for fit in self.hierarchy.fits]


def simulate(
    primaries: Sequence[Primary],
    count: int,
    seed: int,
    destinations: Destinations,
    monitor: Monitor,
) -> Simulation:
    """Reads, fits, and writes `count` bands of each primary in turn."""
    if not 1 <= count * len(primaries) <= MOST_OUTPUT_BANDS:
        text = tr("REALIZATIONS must be from 1 to {limit:,}: a file holds {bands:,} bands.")
        limit = MOST_OUTPUT_BANDS // max(len(primaries), 1)
        raise InputError(text.format(limit=limit, bands=MOST_OUTPUT_BANDS))
    if seed < 0:
        raise InputError(tr("SEED must be 0 or more."))
    hierarchy = fit_hierarchy(primaries, monitor.part(0, 0.2))
    for fit in hierarchy.fits:
        destinations.staging.protect(fit.survey.files)
    grid = hierarchy.fits[0].survey.output_grid
    width = int(np.clip(_BATCH_VALUES // (grid.window.size * len(primaries)), 1, _LARGEST_BATCH))
    simulators = []
    for index in range(len(primaries)):
        monitor.step(0.2 + 0.05 * index / len(primaries))
        simulators.append(Simulator(hierarchy, index, width, monitor))
    evidence = Evidence(hierarchy) if destinations.wants("REPORT") else None
    names = [band_name(field, number) for field in hierarchy.fields for number in range(count)]
    tags, making = _tags(hierarchy, count, seed), monitor.part(0.25, 0.97)
    with destinations.raster("OUTPUT", grid, names, tags, monitor) as output:
        for start in range(0, count, width):
            numbers = range(start, min(start + width, count))
            share = making.part(start / count, numbers.stop / count)
            batches: list[Batch] = []
            for index, simulator in enumerate(simulators):
                part = share.part(index / len(simulators), (index + 1) / len(simulators))
                rounds = (count - start) / len(numbers) * len(simulators) - index
                batches.append(simulator.realize(seed, numbers, batches, part.part(0, 0.7), rounds))
                for slot, number in enumerate(numbers):
                    for window in grid.tiles():
                        part.step(0.7 + 0.3 * slot / len(numbers))
                        place = (slot, *window.within(grid.window))
                        output.write(index * count + number, window, batches[-1].maps[place])
            if evidence is not None:
                evidence.add([batch.maps for batch in batches])
    return Simulation(hierarchy, count, seed, evidence)


def _tags(hierarchy: Hierarchy, count: int, seed: int) -> dict[str, str]:
    each = [
        metadata(fit) | fit.survey.quantity.tags(fit.survey.quantity.unit) for fit in hierarchy.fits
    ]
    tags = each[0] | {"REALIZATIONS": str(count), "SEED": str(seed)}
    for key in ("FIELD", "WELLS", "VARIOGRAM", "CORRELATION", "REGULARIZATION", "VARIABLE", "UNIT"):
        if any(key in own for own in each):
            tags[key] = "; ".join(own.get(key, "") for own in each)
    tags[MARK] = "; ".join(wells_mark(fit.survey) for fit in hierarchy.fits)
    tags["FIELDS"] = tags.pop("FIELD")
    return tags

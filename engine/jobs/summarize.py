"""Maps, and figures for polygons, from realizations."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.polygons import Area
from ..io.result_table import JoinedTable
from ..io.source import Raster
from ..mapping.estimates import MapRequest
from ..simulation.cell_statistics import PRODUCTS, Summary, summarize_realizations
from ..translation import tr


def run(
    raster: Raster,
    destinations: Destinations,
    monitor: Monitor,
    primary: str = "",
    threshold: float | None = None,
    areas: Sequence[Area] = (),
) -> Summary:
    request = MapRequest(destinations.wanted_rasters(PRODUCTS), threshold)
    if areas and not any(area.polygons for area in areas):
        text = tr("'{name}' has no polygons. Check the layer and its selection.")
        raise InputError(text.format(name=areas[0].name))
    if not areas and "OUTPUT" in destinations.files:
        monitor.warn(tr("There are no POLYGONS, so OUTPUT is not written."))
        destinations.omit("OUTPUT")
    summary = summarize_realizations(
        raster, primary.strip(), request, areas, destinations, monitor.part(0, 0.95)
    )
    if areas:
        destinations.table("OUTPUT", JoinedTable(summary.columns, source="POLYGONS"), monitor)
    return summary

"""Statistics over realizations: of each cell, and of each polygon as a whole."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.lattice import Window
from ..io.grid import BLOCK
from ..io.missing_crs import crs_under_areas
from ..io.outputs.destinations import Destinations
from ..io.polygons import Area
from ..io.rasters.backend import small_cache
from ..io.rasters.source import Raster, Source
from ..mapping.estimates import MapRequest
from ..mapping.products import QUANTILES, product_names, product_unit, unit_fields
from ..stats.quantiles import quantiles
from ..survey.readings.choices import Quantity
from ..text.translation import tr
from .band_names import quantity_of, realization_bands
from .polygon_totals import Zones

PRODUCTS = ("ESTIMATE", "VARIANCE", *QUANTILES, "PROBABILITY")
FEW_REALIZATIONS = 20
_HELD_VALUES, _SORTED_VALUES = 16_000_000, 1_000_000


@dataclass(frozen=True)
class Summary:
    """`names` are those of the products, and `columns` hold a value for each polygon."""

    primary: str
    quantity: Quantity
    count: int
    names: dict[str, str]
    columns: list[tuple[str, Array]]


def summarize_realizations(
    raster: Raster,
    primary: str,
    request: MapRequest,
    areas: Sequence[Area],
    destinations: Destinations,
    monitor: Monitor,
) -> Summary:
    threshold = request.threshold
    with ExitStack() as files:
        files.enter_context(small_cache())
        source = files.enter_context(closing(Source(raster, monitor)))
        destinations.staging.protect(source.info.files)
        primary, bands = realization_bands(source, primary, monitor)
        if areas and not source.grid.crs:
            source.assume_crs(crs_under_areas(source, areas, monitor))
        _log_count(primary, len(bands), monitor)
        grid, quantity = source.grid, quantity_of(source, primary)
        names = product_names(quantity, threshold)
        names["ESTIMATE"] = quantity.described(
            tr("{field} mean").format(field=quantity.name), quantity.unit
        )
        zones = Zones(areas, grid, len(bands), threshold, monitor.part(0, 0.05))
        tags = {
            key: {"FIELD": primary, **quantity.tags(product_unit(key, quantity))}
            for key in request.keys
        }
        outputs = {
            key: files.enter_context(
                destinations.raster(key, grid, [names[key]], tags[key], monitor)
            )
            for key in request.keys
        }
        blocks, reading, mapped = grid.window.tiles(BLOCK, BLOCK), monitor.part(0.05, 0.97), False
        for index, block in enumerate(blocks):
            maps = {key: np.empty(block.shape) for key in outputs}
            # Many realizations are read in thinner strips, so that memory does not grow.
            strips = block.tiles(max(1, _HELD_VALUES // (len(bands) * block.width)), block.width)
            for done, strip in enumerate(strips):
                reading.step((index + done / len(strips)) / len(blocks))
                values = _read(source, bands, strip, monitor)
                mapped = mapped or bool(np.isfinite(values).any())
                zones.add(strip, values)
                for part in strip.tiles(max(1, _SORTED_VALUES // values[:, 0].size), strip.width):
                    monitor.check()
                    found = cell_statistics(values[(slice(None), *part.within(strip))], request)
                    for key, result in maps.items():
                        result[part.within(block)] = found[key]
            for key, result in maps.items():
                outputs[key].write(0, block, result)
        if not mapped:
            raise InputError(tr("'{name}' has no data in any cell.").format(name=source.name))
        return Summary(
            primary,
            quantity,
            len(bands),
            names,
            zones.columns() + unit_fields(quantity, len(areas), source.grid),
        )


def _log_count(primary: str, count: int, monitor: Monitor) -> None:
    monitor.info(tr("'{field}': {count} realizations.").format(field=primary, count=count))
    if count < FEW_REALIZATIONS:
        text = tr("With only {count} realizations, variances, P10 and P90 are rough. Aim for 100.")
        monitor.warn(text.format(count=count))


def _read(source: Source, bands: Sequence[int], window: Window, monitor: Monitor) -> Array:
    values = np.empty((len(bands), *window.shape))
    for slot, band in enumerate(bands):
        monitor.check()
        values[slot] = source.read(band, window)
    return values


def cell_statistics(values: Array, request: MapRequest) -> dict[str, Array]:
    """Along the first axis, of the values present. The variance divides by their number."""
    present = np.isfinite(values).sum(0)
    count = np.where(present > 0, present, np.nan)
    mean = np.nansum(values, axis=0) / count
    found = {"ESTIMATE": mean, "VARIANCE": np.nansum((values - mean) ** 2, axis=0) / count}
    if request.threshold is not None:
        found["PROBABILITY"] = (values > request.threshold).sum(0) / count
    if set(request.keys) & set(QUANTILES):
        found |= dict(zip(QUANTILES, quantiles(values, list(QUANTILES.values()))))
    return found

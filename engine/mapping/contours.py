"""Lines along which the estimate has a round value."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..fitting.summaries.typical_cell import leading_map
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import LineTable
from ..text.translation import tr
from .colour_scale import colour_stops, multiples
from .estimates import MapRequest, write_maps
from .preview import Preview
from .products import CONTOUR_FIELD
from .tapping import Tapped

# A larger map is thinned first: to this side, and until its lines have about so many vertices.
_SIDE, _MOST_VERTICES = 2000, 2_000_000
_MOST_LEVELS = 500


def write_contoured(
    fit: Fit,
    request: MapRequest,
    interval: float | None,
    destinations: Destinations,
    monitor: Monitor,
) -> tuple[dict[str, Preview], LineTable]:
    """As `write_maps`, with the contours of the leading map. A median's include the threshold."""
    _check_interval(interval, fit.survey.measured)
    estimate, key = Preview(fit.survey.output_grid, _SIDE), leading_map(fit)
    request = replace(request, keys=list(dict.fromkeys([*request.keys, key])))
    previews = write_maps(fit, request, Tapped(destinations, key, estimate), monitor)
    levels = _levels(estimate.values, interval, previews[key].values, key == "P50")
    if key == "P50":
        monitor.info(tr("The contours follow the median (P50), not the estimate."))
        levels = np.union1d(levels, [] if request.threshold is None else [request.threshold])
    faults = fit.survey.fault_lines if fit.model.cokriging.variogram.barrier else ()
    contours = trace_contours(estimate, levels, faults, monitor)
    destinations.table("CONTOURS", contours, monitor)
    return previews, contours


def _check_interval(interval: float | None, values: Array) -> None:
    """Against the wells before the work, and against the map after it."""
    if interval is None:
        return
    if not 0 < interval < np.inf:
        raise InputError(tr("CONTOUR_INTERVAL must be above zero."))
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    if high - low > _MOST_LEVELS * interval:
        text = tr(
            "A CONTOUR_INTERVAL of {interval:g} gives over {most} levels between {low:.4g} and "
            "{high:.4g}. Raise it, or leave it empty."
        )
        raise InputError(text.format(interval=interval, most=_MOST_LEVELS, low=low, high=high))


def _levels(values: Array, interval: float | None, preview: Array, logarithmic: bool) -> Array:
    """The multiples of the interval, or else the values of the map's legend."""
    known = values[np.isfinite(values)]
    if interval is None or not known.size:
        return colour_stops(preview, logarithmic)
    _check_interval(interval, known)
    return multiples(interval, float(known.min()), float(known.max()))


def trace_contours(
    estimate: Preview, levels: Array, faults: Sequence[Array], monitor: Monitor
) -> LineTable:
    """Between the cells' centres. They end at nodata, and at `faults`: lines in the grid's CRS."""
    from matplotlib.figure import Figure

    grid, values, step = estimate.grid, estimate.values, estimate.step
    while _crossings(values, levels) > _MOST_VERTICES:
        values, step = values[::2, ::2], 2 * step
    if step > 1:
        text = tr("The map is large, so its contours follow one cell in {step}, each way.")
        monitor.info(text.format(step=step))
    hidden = ~np.isfinite(values)
    for line in faults:
        _hide_along(hidden, (np.column_stack(grid.to_cells(*line.T)) - 0.5) / step)
    shown, lines, heights = np.ma.array(values, float, mask=hidden), [], []
    for level in levels if min(values.shape) > 1 and shown.count() else ():
        monitor.check()
        if shown.min() < level < shown.max():
            found = Figure().add_subplot().contour(shown, [level], corner_mask=False).allsegs[0]
            runs = [run * step + 0.5 for run in found if len(run) > 1 and np.ptp(run, axis=0).any()]
            lines += [grid.to_map(run[:, 1], run[:, 0]).T for run in runs]
            heights += [level] * len(runs)
    if lines:
        listed = "; ".join(f"{level:.12g}" for level in np.unique(heights))
        monitor.info(tr("Contours are at: {list}").format(list=listed))
    else:
        monitor.warn(tr("The map crosses no contour. Try a smaller CONTOUR_INTERVAL."))
    return LineTable([(CONTOUR_FIELD, np.array(heights, float))], lines, grid.crs)


def _crossings(values: Array, levels: Array) -> float:
    bands = np.where(np.isfinite(values), np.searchsorted(levels, values), np.nan)
    return float(sum(np.nansum(np.abs(np.diff(bands, axis=axis))) for axis in (0, 1)))


def _hide_along(hidden: Array, line: Array) -> None:
    """Marks the cells that a line of fractional rows and columns passes through."""
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    places = np.linspace(0, along[-1], int(min(4 * along[-1], 1e6)) + 2)
    cells = np.rint([np.interp(places, along, axis) for axis in line.T]).astype(int).T
    hidden[tuple(cells[((cells >= 0) & (cells < hidden.shape)).all(1)].T)] = True

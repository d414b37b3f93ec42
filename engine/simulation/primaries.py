"""Several primaries of one layer: which settings are whose, and the places of all their wells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.settings import Settings
from ..io.rasters.scanning import scan
from ..io.rasters.stack import open_stack
from ..stats.declustering import extent
from ..survey.inputs import Inputs
from ..survey.loading import load_survey
from ..survey.survey import Survey
from ..text.notes import Severity
from ..text.translation import tr
from ..validation.batches import screen_batches
from ..validation.outliers import screen_outliers
from .random_fields import refuse_large_grid

MOST_PRIMARIES = 20


@dataclass(frozen=True)
class Primary:
    inputs: Inputs
    settings: Settings


@dataclass(frozen=True)
class SharedSites:
    """Every place where any primary was measured. `of_wells` gives each primary's wells' sites.

    `rasters` is sites by bands. `measured` (NaN where it was not) and `trends` (0 for a primary
    without one) are primaries by sites.
    """

    xy: Array
    cells: Array
    rasters: Array
    measured: Array
    trends: Array
    of_wells: tuple[Array, ...]


def monitor_of(primaries: Sequence[Primary], index: int, monitor: Monitor) -> Monitor:
    """One primary's share of a phase."""
    part = monitor.part(index / len(primaries), (index + 1) / len(primaries))
    return part.about(primaries[index].inputs.field) if len(primaries) > 1 else part


def share_out(
    inputs: Inputs,
    settings: Settings,
    fields: Sequence[str],
    monitor: Monitor,
    variograms: str = "",
    bounds: str = "",
) -> list[Primary]:
    """What is in a primary's own units goes to the first alone. The rest is shared.

    `variograms` and `bounds` (like `0..1`) hold an entry a field, with semicolons between.
    """
    if not 1 <= len(fields) <= MOST_PRIMARIES:
        raise InputError(tr("Choose 1 to {limit} fields.").format(limit=MOST_PRIMARIES))
    for field in fields:
        if fields.count(field) > 1:
            raise InputError(tr("'{field}' is listed twice in FIELDS.").format(field=field))
    own = {
        "VARIOGRAM": None if ";" in variograms else variograms.strip() or None,
        "BOUNDS": None if ";" in bounds else bounds.strip() or None,
        "TREND": inputs.rasters.trend,
        "ERROR_FIELD": inputs.error_field or None,
        "FLAG_FIELD": inputs.flag_field or None,
        "LIMIT_FIELD": inputs.limit_field or None,
        "DETECTION_LIMIT": inputs.detection_limit,
        "TRIM_MIN": inputs.trim_min,
        "TRIM_MAX": inputs.trim_max,
        "LOWER_BOUND": settings.lower_bound,
        "UPPER_BOUND": settings.upper_bound,
    }
    given = [name for name, value in own.items() if value is not None]
    if given and len(fields) > 1:
        text = tr(
            "These apply to the first field, '{field}', and to no other: {list}. If they "
            "are meant for another, list that one first."
        )
        monitor.warn(text.format(field=fields[0], list=", ".join(given)), Severity.MINOR)
    entries = _entries("VARIOGRAM", variograms, fields), _entries("BOUNDS", bounds, fields)
    rasters = replace(inputs.rasters, trend=None, reference=next(iter(inputs.rasters.all), None))
    primaries = []
    for field, variogram, limits in zip(fields, *entries):
        chosen = replace(settings, variogram=variogram or settings.variogram)
        primaries.append(Primary(replace(inputs, field=field), _bounded(chosen, limits)))
        inputs = replace(inputs, rasters=rasters, error_field="", trim_min=None, trim_max=None)
        inputs = replace(inputs, flag_field="", limit_field="", detection_limit=None)
        settings = replace(settings, variogram="", lower_bound=None, upper_bound=None)
    return primaries


def _entries(name: str, text: str, fields: Sequence[str]) -> list[str]:
    entries = [entry.strip() for entry in text.split(";")]
    if any(entries[len(fields) :]):
        problem = tr("{name} has more entries than the {count} fields. Give at most one a field.")
        raise InputError(problem.format(name=name, count=len(fields)))
    return entries + [""] * len(fields)


def _bounded(settings: Settings, limits: str) -> Settings:
    if not limits:
        return settings
    if settings.lower_bound is not None or settings.upper_bound is not None:
        raise InputError(tr("The first field has bounds twice. Leave its entry in BOUNDS empty."))
    problem = tr("BOUNDS cannot use '{text}'. Write the lower first, like 0..1, 0.. or ..100.")
    try:
        lower, upper = (float(end) if end.strip() else None for end in limits.split(".."))
        if "..." in limits or np.isnan([lower or 0, upper or 0]).any():
            raise ValueError(limits)
        return replace(settings, lower_bound=lower, upper_bound=upper)
    except (ValueError, InputError) as error:
        raise InputError(problem.format(text=limits)) from error


def load_primaries(
    primaries: Sequence[Primary], monitor: Monitor
) -> tuple[list[Survey], SharedSites]:
    with open_stack(primaries[0].inputs.rasters, monitor) as stack:
        refuse_large_grid(*stack.grid.window.shape)
    surveys: list[Survey] = []
    for index, primary in enumerate(primaries):
        # All primaries' distances are measured in one plane.
        focus = surveys[0].output_grid.focus if surveys else None
        own = monitor_of(primaries, index, monitor)
        survey = load_survey(primary.inputs, own, focus)
        surveys.append(
            screen_outliers(screen_batches(survey, own), primary.inputs.drop_suspects, own)
        )
    return surveys, _sites(surveys, monitor.part(1, 1))


def _sites(surveys: Sequence[Survey], monitor: Monitor) -> SharedSites:
    first = surveys[0]
    grid, xy, cells, rasters = first.output_grid, first.xy, first.cells, first.secondaries
    of_wells = [np.arange(len(xy))]
    for survey in surveys[1:]:
        monitor.check()
        # As close as two features must be to count as one well.
        tolerance = min(1e-4 * float(np.hypot(*extent(survey.xy))), grid.cell_size / 10)
        distance, site = cKDTree(xy).query(survey.xy)
        new = distance > tolerance
        site[new] = len(xy) + np.arange(new.sum())
        of_wells.append(site)
        xy, cells = np.vstack([xy, survey.xy[new]]), np.vstack([cells, survey.cells[new]])
        rasters = np.vstack([rasters, survey.secondaries[new]])
    measured, trends = np.full((len(surveys), len(xy)), np.nan), np.zeros((len(surveys), len(xy)))
    for index, (survey, sites) in enumerate(zip(surveys, of_wells)):
        measured[index, sites] = survey.measured
        if survey.trend is not None:
            with open_stack(survey.rasters, monitor) as stack:
                layers = [stack.trend] if stack.trend else []
                trends[index] = scan(stack, layers, grid.holding_cells(cells), monitor)[0][:, 0]
    return SharedSites(xy, cells, rasters, measured, trends, tuple(of_wells))

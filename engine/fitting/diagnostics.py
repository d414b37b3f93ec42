"""Warnings about a fit that ran, but that deserves less trust than its map suggests."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..feedback import Monitor
from ..kriging.cokriging import Cokriging, Observations
from ..kriging.methods import Method
from ..text.notes import Action, OneOf, Remedy, Severity
from ..text.translation import tr
from ..variography.variogram import Variogram
from .classic.likelihood import Likelihood
from .scores.scoring import Scored

WELLS_PER_SECONDARY = 10
FEW_WELLS = 15


def warn_of_weaknesses(scored: Scored, model: Cokriging, monitor: Monitor) -> None:
    xy = scored.wells.xy
    if len(xy) < FEW_WELLS:
        text = tr(
            "With only {count} wells, the fit and its intervals are rough guesses. Add "
            "wells, or use the map only as a sketch."
        )
        monitor.warn(text.format(count=len(xy)))
    some = xy[:: -(-len(xy) // 2000)]
    nearest = xy[cKDTree(xy).query(some, 2)[1][:, 1]]
    if np.median(model.variogram.at_lags(nearest - some)) < 0.25 * model.variogram.sill:
        monitor.warn(
            tr(
                "At the wells' spacing the variogram is nearly pure nugget: even neighbours "
                "say little about each other, so a well shapes the map only close to itself. "
                "Closer wells, or rasters that follow the field, would help."
            )
        )
    if model.method is not Method.WELLS_ONLY:
        warn_of_secondaries(scored, monitor)


def warn_if_unlike_fitted_data(names: list[str], wells: Observations, monitor: Monitor) -> None:
    """Under a stored model, scores far from mean 0 and deviation 1 are of other data."""
    for name, scores in zip(names, [wells.primary, *wells.secondaries.T]):
        scores = scores[np.isfinite(scores)]
        if len(scores) >= FEW_WELLS and (abs(scores.mean()) > 1.5 or not 0.2 < scores.std() < 3):
            text = tr("'{name}' is unlike the data that the model was fitted to. Check its units.")
            several = tr(
                "These are unlike the data that the model was fitted to: {list}. Check their units."
            )
            monitor.warn(text.format(name=name), Severity.SERIOUS, one_of=OneOf(several, name))


def warn_of_secondaries(scored: Scored, monitor: Monitor) -> None:
    survey, count = scored.survey, scored.merge.count
    wells = np.count_nonzero(scored.weighting.correlations)
    if count > 1 and wells < WELLS_PER_SECONDARY * count:
        text = tr(
            "{count} secondaries are too many for {wells} wells: some weights may be chance. "
            "Aim for ten wells each; 'Rank secondaries' shows which to leave out."
        )
        monitor.warn(text.format(count=count, wells=wells), remedy=Remedy(Action.RANK))
    mapped = survey.sample if survey.mapped is None else survey.mapped.values
    for secondary in scored.scoring.secondaries:
        seen, cells = (table[:, secondary.source] for table in (survey.secondaries, mapped))
        seen, cells = seen[np.isfinite(seen)], cells[np.isfinite(cells)]
        if secondary.category is not None or not len(cells) or not len(seen):
            continue
        margin = 0.25 * np.ptp(seen)
        share = np.mean((cells < seen.min() - margin) | (cells > seen.max() + margin))
        if share > 0.02:
            text = tr(
                "'{name}' goes well outside the range seen at the wells ({low:.4g} to "
                "{high:.4g}) in {share:.0%} of the cells. The map extrapolates there. Leave "
                "that raster out, or keep to the wells' ground with a MASK."
            )
            several = tr(
                "These go well outside the range seen at the wells, in this share of the "
                "cells: {list}. The map extrapolates there. Leave those rasters out, or keep "
                "to the wells' ground with a MASK."
            )
            monitor.warn(
                text.format(name=secondary.name, low=seen.min(), high=seen.max(), share=share),
                remedy=Remedy(Action.UNTICK, (secondary.name,)),
                one_of=OneOf(several, secondary.name, f"{share:.0%}"),
            )


def stabilized(
    variogram: Variogram, xy: Array, columns: Array, noise: Array, monitor: Monitor
) -> Variogram:
    stable = Likelihood(xy, columns, noise).stabilized(variogram, monitor.check)
    if stable.nugget > variogram.nugget:
        text = tr(
            "The variogram is too smooth for wells this close together, so its nugget is "
            "raised to {nugget:.3g} to keep the map stable. Give it a nugget of your own "
            "to choose how much."
        )
        monitor.warn(text.format(nugget=stable.nugget), Severity.MINOR)
    return stable

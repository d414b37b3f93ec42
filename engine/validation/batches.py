"""Offsets between instruments, laboratories or surveys: found, and taken off if the user asks.

Each batch is a term of the drift, so an offset is judged against the neighbouring wells and the
rasters, and a batch that merely sampled higher ground gets none.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..drift.basis import DriftBasis
from ..drift.batch_offsets import BatchOffsets
from ..feedback import Monitor
from ..fitting.default_covariance import fit_roughly
from ..fitting.design import design_of
from ..geometry.ordering import shuffled
from ..geometry.sites import Sites
from ..kriging.cokriging import Observations
from ..stats.censored_scores import typical_values
from ..stats.merging import Merge
from ..stats.quantiles import mean_ranks
from ..survey.cleaning import group_means
from ..survey.non_detects import well_ranges
from ..survey.readings.caveats import Caveat
from ..survey.readings.well_readings import Batches
from ..survey.survey import Survey
from ..text.notes import Action, Remedy, Severity
from ..text.translation import tr
from ..text.wording import listed
from .outliers import strongest_secondaries

# In deviations of an offset's own error: one that is beyond chance.
_SHOWN = 4.5
# In deviations of the field: an offset that harms the map; and one that only a batch would cause.
_HARMFUL, _TELLING = 0.3, 0.7
# The share of wells with another batch among their neighbours, where batches are interleaved.
_INTERLEAVED, _NEIGHBORS = 0.2, 8
_FITTED, _MOST_EXAMINED = 1000, 3


@dataclass(frozen=True)
class Offsets:
    """Of each batch from the `reference`, with their standard errors and the field's deviation.

    If `relative`, all are of logarithms.
    """

    reference: int
    sizes: Array
    errors: Array
    deviation: float
    relative: bool

    def text(self, labels: Sequence[str]) -> str:
        def written(batch: int) -> str:
            size, error = self.sizes[batch], self.errors[batch]
            if self.relative:
                return f"{np.expm1(size):+.1%} ± {error * np.exp(size):.1%}"
            return f"{size:+.3g} ± {error:.2g}"

        order = [each for each in np.argsort(-np.abs(self.sizes)) if each != self.reference]
        return listed([f"'{labels[each]}' {written(each)}" for each in order], 6)


def screen_batches(survey: Survey, monitor: Monitor) -> Survey:
    if survey.readings.batch_notes is None:
        own, given = monitor.quiet(), survey.readings.batches
        survey = _levelled(survey, given, own) if given else _with_disagreements(survey, own)
        survey = replace(survey, readings=replace(survey.readings, batch_notes=tuple(own.notes)))
    for note in survey.readings.batch_notes or ():
        monitor.add(note)
    return survey


def _levelled(survey: Survey, batches: Batches, monitor: Monitor) -> Survey:
    means = _BatchMeans(survey, batches)
    if len(np.unique(means.batches)) < 2:
        text = tr(
            "BATCH_FIELD '{field}' has one batch among the measured rows, so nothing is taken off."
        )
        monitor.info(text.format(field=batches.name))
        return survey
    found, readings = means.offsets(monitor.check), survey.readings
    text = tr(
        "By '{field}', readings are brought to the level of '{reference}'. These offsets are taken "
        "off: {list}."
    )
    monitor.info(
        text.format(
            field=batches.name,
            reference=batches.labels[found.reference],
            list=found.text(batches.labels),
        )
    )
    if found.errors.max() > 0.5 * found.deviation:
        text = tr(
            "Some batches of '{field}' have too few wells near the others to show their offsets, "
            "whose error the map's intervals leave out. Measure some wells in both."
        )
        monitor.warn(text.format(field=batches.name))
    sizes = found.sizes[batches.codes, None]
    ranges = readings.ranges * np.exp(-sizes) if found.relative else readings.ranges - sizes
    wells = survey.member[readings.rows]
    kept, weights = wells >= 0, readings.weights[wells >= 0]
    of_wells = well_ranges(ranges[kept], wells[kept], weights)
    measured = (
        group_means(ranges[kept, 0], wells[kept], weights)
        if of_wells is None
        else typical_values(of_wells)
    )
    return replace(
        survey, measured=measured, ranges=of_wells, readings=replace(readings, ranges=ranges)
    )


def _with_disagreements(survey: Survey, monitor: Monitor) -> Survey:
    offered = (_BatchMeans(survey, batches) for batches in survey.readings.suspected_batches)
    hinted = sorted(((means.hint(), means) for means in offered), key=lambda each: -each[0])
    for means in [means for hint, means in hinted if hint > _SHOWN / 2][:_MOST_EXAMINED]:
        found, batches = means.offsets(monitor.check), means.of
        least = found.deviation * (_HARMFUL if batches.likely else _TELLING)
        if (np.abs(found.sizes) > np.maximum(_SHOWN * found.errors, least)).any():
            text = tr(
                "Neighbouring readings disagree by '{field}': beside '{reference}' there are "
                "offsets of {list}. Set BATCH_FIELD to take them off if these are instruments, "
                "laboratories or surveys, or choose one with VARIABLE."
            ).format(
                field=batches.name,
                reference=batches.labels[found.reference],
                list=found.text(batches.labels),
            )
            headline = tr(
                "This map may show offsets between instruments or sources, rather than the ground."
            )
            caveat = Caveat(
                headline,
                text,
                Severity.SERIOUS,
                Remedy(Action.AS_BATCHES, (batches.name, batches.labels[found.reference])),
            )
            caveat.warn(monitor)
            return replace(survey, caveats=(*survey.caveats, caveat))
    return survey


class _BatchMeans:
    """Each well's mean measured value in each batch."""

    def __init__(self, survey: Survey, batches: Batches) -> None:
        self.of, self._survey, readings = batches, survey, survey.readings
        wells, count = survey.member[readings.rows], len(batches.labels)
        rows = (wells >= 0) & (readings.ranges[:, 0] == readings.ranges[:, 1])
        keys, groups = np.unique(wells[rows] * count + batches.codes[rows], return_inverse=True)
        self.wells, self.batches = np.divmod(keys, count)
        self.values = group_means(readings.ranges[rows, 0], groups, readings.weights[rows])

    def hint(self) -> float:
        """Quickly: the largest offset in deviations of its error, from each well's neighbours."""
        if len(self.values) < 2 * _NEIGHBORS:
            return 0.0
        xy, some = self._survey.xy[self.wells], shuffled(len(self.values))[:5000]
        near = cKDTree(xy).query(xy[some], _NEIGHBORS + 1)[1]
        mixed = (self.batches[near] != self.batches[some, None]).any(1).mean()
        if mixed < _INTERLEAVED and not self.of.likely:
            return 0.0
        ranks = mean_ranks(self.values)
        table = np.column_stack(
            [
                self.batches[:, None] == np.unique(self.batches),
                self._secondaries()[self.wells],
                ranks,
            ]
        )
        local = table[some] - table[near].mean(1)
        count = len(np.unique(self.batches))
        others, local = local[:, count:-1], local[:, np.r_[:count, -1]]
        local -= others @ np.linalg.solve(
            others.T @ others + 1e-6 * np.eye(others.shape[1]), others.T @ local
        )
        sizes = np.sqrt((local**2).sum(0)) + 1e-12
        return float(
            np.abs(local[:, -1] @ local[:, :-1] / sizes[:-1]).max() / sizes[-1] * np.sqrt(len(some))
        )

    def _secondaries(self) -> Array:
        survey = self._survey
        return strongest_secondaries(
            survey, mean_ranks(survey.measured) / len(survey.xy), np.ones(len(survey.xy), bool)
        )

    def offsets(self, check: Callable[[], None]) -> Offsets:
        """As factors or as amounts, whichever the wells find likelier."""
        survey, secondaries = self._survey, self._secondaries()
        sites = Sites(
            survey.xy[self.wells], secondaries[self.wells], coordinates={"batch": self.batches}
        )
        merge, basis = (
            Merge(np.eye(secondaries.shape[1] + 1)),
            DriftBasis((BatchOffsets(len(self.of.labels)),)),
        )
        some, trials = np.sort(shuffled(len(sites))[:_FITTED]), []
        for relative in (False, True) if survey.readings.ranges[:, 1].min() > 0 else (False,):
            values = np.log(self.values) if relative else self.values
            # One wild value must not pass for its batch's offset.
            low, middle, high = np.quantile(values, [0.05, 0.5, 0.95])
            values = (
                np.clip(values, 3 * low - 2 * middle, 3 * high - 2 * middle)
                if low < high
                else values
            )
            scale = values.std() or 1.0
            wells = Observations(sites, (values - values.mean()) / scale, np.zeros(len(values)))
            fit = fit_roughly(design_of(wells.take(some), merge, basis), survey.factors(), check)
            log_jacobian = len(some) * np.log(scale) + (values[some].sum() if relative else 0)
            trials.append((fit.cost + 2 * log_jacobian, relative, scale, wells, fit))
        _, relative, scale, wells, fit = min(trials, key=lambda trial: trial[0])
        model = fit.model(merge, basis).condition_on(wells, check)
        coefficients, counts = (
            model.drift().coefficients,
            np.bincount(self.batches, minlength=len(self.of.labels)),
        )
        own = np.column_stack([coefficients.values, coefficients.root])[-len(counts) :]
        own = (own - own[counts.argmax()]) * scale * np.sqrt(fit.variances[-1])
        own[counts == 0] = 0
        deviation = np.std(scale * wells.primary - own[self.batches, 0])
        return Offsets(
            int(counts.argmax()),
            own[:, 0],
            np.linalg.norm(own[:, 1:], axis=1),
            float(deviation),
            relative,
        )

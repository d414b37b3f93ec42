"""The default model: a nugget, structures, the secondaries and their curves, fitted together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..drift.basis import DriftBasis
from ..drift.local_weights import local_weights
from ..feedback import Monitor
from ..geometry.ordering import coarse_to_fine
from ..kriging.cokriging import Cokriging
from ..kriging.solvers.solver import DENSE_WELLS
from ..stats.declustering import extent
from ..text.translation import tr
from ..variography.variogram import Variogram
from .default_covariance import fit_covariance, hidden_error, variogram_of
from .design import LOCAL, Design, TermEvidence, design_of, offered_curves
from .diagnostics import stabilized
from .error_sizes import raster_secondaries, with_error_sizes
from .fault_separation import typed_variogram, with_separation
from .scores.scoring import Scored
from .settings import Settings

# Deviance that local weights must gain: to be fitted at all, and then to be taken.
LOCAL_HINT, LOCAL_COST = 4.0, 8.0
# Their ranges, as shares of the survey's diagonal; and the wells that they need.
_LOCAL_RANGES, _FEWEST_LOCAL = (0.3, 0.6), 30
_LOCAL_SIZES = np.geomspace(0.003, 0.7, 6)


def fit_default_model(scored: Scored, settings: Settings, monitor: Monitor) -> Cokriging:
    model = fit_default_terms(scored, settings, monitor)
    return with_error_sizes(model, scored, settings, monitor.part(0.8, 1))


def fit_default_terms(scored: Scored, settings: Settings, monitor: Monitor) -> Cokriging:
    """With the variance as kriging gives it."""
    wells, merge, parts = scored.wells, scored.merge, _Parts(scored, settings)
    if settings.variogram.strip():
        design = design_of(wells, merge, DriftBasis())
        typed = parts.separated(typed_variogram(scored.survey, settings), monitor)
        variogram = stabilized(typed, wells.xy, design.read(1.0), design.noise, monitor)
        if settings.local_weights is False or not parts.direction.any():
            variogram = replace(variogram, local=None)
        elif settings.local_weights and not variogram.local:
            variogram = replace(variogram, local=parts.likeliest_local(variogram, monitor)[1])
    else:
        variogram = _fitted_variogram(parts, settings, monitor.part(0, 0.75)).rounded
        variogram = parts.separated(variogram, monitor)
    basis = parts.offered(variogram.local)
    if merge.count:
        evidence = TermEvidence(design_of(wells, merge, basis), variogram, monitor.check)
        basis = evidence.supported(basis, variogram.curve)
    variogram = variogram if basis.curves else replace(variogram, curve=0.0)
    for curve in basis.curves:
        text = tr("'{name}': the wells show a curved response, which the map follows.")
        monitor.info(text.format(name=scored.scoring.names[curve.secondary]))
    model = Cokriging(
        settings.method, merge, variogram, np.empty(0), refine=merge.count > 0, basis=basis
    )
    return model.condition_on(wells, monitor.check)


class _Parts:
    """What the secondaries may add. Only rasters take part: they alone are known in every cell."""

    def __init__(self, scored: Scored, settings: Settings) -> None:
        self.wells, self.merge, rasters = scored.wells, scored.merge, raster_secondaries(scored)
        # Standardizing promises straight relations.
        self.curves = offered_curves(self.wells, self.merge, rasters & settings.normal_scores)
        self.factors = scored.survey.factors(settings.fault_separation)
        self.direction, self.settings = self.merge.solve(rasters).unit, settings

    def offered(self, local: tuple[float, float] | None) -> DriftBasis:
        found = [local_weights(self.wells.xy, self.direction, *local)] if local else []
        return DriftBasis((*self.curves.terms, *found))

    def design(self, reach: float | None = None) -> Design:
        return design_of(self.wells, self.merge, self.offered((1.0, reach) if reach else None))

    def separated(self, variogram: Variogram, monitor: Monitor) -> Variogram:
        if not self.factors:
            return variogram
        design = design_of(self.wells, self.merge, self.offered(variogram.local))
        return with_separation(
            variogram, design.sites.xy, design.read(0.5), design.noise, self.settings, monitor
        )

    def likeliest_local(
        self, variogram: Variogram, monitor: Monitor
    ) -> tuple[float, tuple[float, float]]:
        """The deviance that local weights gain under this variogram; their variance and range."""
        found, curve = [], variogram.curve
        for reach in np.hypot(*extent(self.wells.xy)) * np.array(_LOCAL_RANGES):
            monitor.check()
            design = self.design(reach).take(coarse_to_fine(self.wells.xy, DENSE_WELLS))
            evidence = TermEvidence(design, variogram, monitor.check)
            gram = evidence.gram(0.5)
            without = evidence.deviance(gram, curve, 0.0)
            found += [
                (without - evidence.deviance(gram, curve, size), (size, reach))
                for size in _LOCAL_SIZES
            ]
        return max(found)


def _fitted_variogram(parts: _Parts, settings: Settings, monitor: Monitor) -> Variogram:
    design, wanted = parts.design(), settings.local_weights
    monitor.check()
    fit = fit_covariance(design, parts.factors, settings.fit.anisotropic, monitor.part(0, 0.7))
    variogram = variogram_of(fit)
    enough = wanted or (wanted is None and len(design.sites) >= _FEWEST_LOCAL)
    if not (enough and parts.direction.any()):
        return variogram
    gain, (_, reach) = parts.likeliest_local(variogram, monitor)
    if gain < LOCAL_HINT and not wanted:
        return variogram
    richer = parts.design(reach)
    trial = fit_covariance(richer, parts.factors, settings.fit.anisotropic, monitor.part(0.7, 1))
    if wanted or (
        trial.cost + LOCAL_COST < fit.cost
        and hidden_error(richer, trial, monitor.check).square
        < hidden_error(design, fit, monitor.check).square
    ):
        return replace(variogram_of(trial), local=(trial.variances[LOCAL], reach))
    return variogram

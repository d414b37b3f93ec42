"""Gives a variogram the survey's faults, and says what the wells show of them."""

from __future__ import annotations

from dataclasses import replace

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..kriging.cokriging import Cokriging, Observations
from ..kriging.methods import Method
from ..survey.survey import Survey
from ..text.notes import Severity
from ..text.translation import tr
from ..variography.variogram import Variogram, parse_variogram
from .classic.likelihood import Likelihood
from .model import FaultRecord, Model
from .separation import SHOWN, SLIGHT, SLIGHT_COST, likeliest_separation, separation_gain
from .settings import Settings


def typed_variogram(survey: Survey, settings: Settings) -> Variogram:
    variogram = parse_variogram(settings.variogram)
    if survey.faults is None:
        if variogram.separation:
            raise InputError(
                tr(
                    "The variogram has a Fau term, so it was fitted with faults. Give FAULTS, or "
                    "take that term out."
                )
            )
        return replace(variogram, separation=None)
    return replace(variogram, faults=survey.faults)


def with_separation(
    variogram: Variogram,
    xy: Array,
    columns: Array,
    noise: Array,
    settings: Settings,
    monitor: Monitor,
) -> Variogram:
    """Fitted if the variogram has none; and none at all where the wells speak against it."""
    if variogram.faults is None:
        return variogram
    given = _given_separation(settings)
    if given is not None:
        return replace(variogram, separation=float(f"{given:.3g}"))
    likelihood, separation = Likelihood(xy, columns, noise), variogram.separation
    if separation is None:
        separation = likeliest_separation(likelihood, variogram, monitor.check)
    variogram = replace(variogram, separation=separation)
    if separation < SLIGHT and separation_gain(likelihood, variogram) < SLIGHT_COST:
        return replace(variogram, separation=0.0)
    return variogram


def _given_separation(settings: Settings) -> float | None:
    if settings.fault_separation is None and settings.variogram.strip():
        return parse_variogram(settings.variogram).separation
    return settings.fault_separation


def fault_record(survey: Survey) -> FaultRecord | None:
    traces = survey.traces
    return FaultRecord(traces.name, len(traces.lines), traces.fingerprint) if traces else None


def with_faults_of(survey: Survey, model: Model, settings: Settings, monitor: Monitor) -> Model:
    """A stored model holds how far faults separate, but not where they run."""
    then, now = model.faults, fault_record(survey)
    if then and not now:
        text = tr(
            "The model was fitted with the faults '{name}' ({count} lines). Give them as FAULTS, "
            "or fit a new model."
        )
        raise InputError(text.format(name=then.name, count=then.lines))
    if now and not then:
        raise InputError(
            tr("The model was fitted without faults. Leave FAULTS empty, or fit a new model.")
        )
    if not (then and now):
        return model
    if then.fingerprint != now.fingerprint:
        text = tr(
            "The faults on this map ({count} lines) are not those that the model was "
            "fitted with ('{name}', {before} lines). They take its separation all the "
            "same. If that is not meant, fit a new model."
        )
        monitor.warn(text.format(count=now.lines, name=then.name, before=then.lines))
    variogram = replace(model.cokriging.variogram, faults=survey.faults)
    if settings.fault_separation not in (None, variogram.separation):
        monitor.warn(
            tr(
                "The stored model's separation replaces FAULT_SEPARATION. If that is not "
                "meant, fit a new model."
            ),
            Severity.MINOR,
        )
    return replace(model, cokriging=replace(model.cokriging, covariance=variogram))


def fault_finding(
    wells: Observations, model: Cokriging, settings: Settings, monitor: Monitor
) -> str:
    """What the faults do to the map, and on what grounds. It is logged too."""
    variogram = model.variogram
    if variogram.faults is None:
        if settings.fault_separation is not None:
            monitor.warn(
                tr(
                    "FAULT_SEPARATION has no effect, as there are no FAULTS on the map. Give "
                    "FAULTS, or leave it empty."
                ),
                Severity.MINOR,
            )
        return ""
    columns = model.columns(wells)
    columns = columns if model.method is Method.RESIDUAL else columns[:, [0, -1]]
    gain = separation_gain(
        Likelihood(wells.xy, columns, model.noise(wells, model.drift())), variogram
    )
    if _given_separation(settings) is not None:
        text = tr("Faults: places lose {share:.0%} of their correlation across a trace, as given.")
        if gain < -2 * SHOWN:
            monitor.warn(
                tr(
                    "The wells fit better without the faults' given separation. Leave it out to "
                    "have the wells decide."
                )
            )
    elif not variogram.separation:
        text = tr("Faults: the wells show no jump across the traces, so the map ignores them.")
    elif gain > SHOWN:
        text = tr(
            "Faults: the wells show that values jump across the traces. Places lose {share:.0%} "
            "of their correlation across one."
        )
    else:
        text = tr(
            "Faults: the wells can hardly tell whether values jump across the traces. Places are "
            "taken to lose {share:.0%} of their correlation across one; set FAULT_SEPARATION if "
            "you know better."
        )
    text = text.format(share=variogram.separation)
    monitor.info(text)
    return text

"""Rasters of directions, such as aspect, in which 359 degrees lies next to 1."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...text.notes import Action, OneOf, Remedy
from ...text.translation import tr
from .source import Source

_NAMES = re.compile(r"aspect|azimut|bearing|direc|orienta|(?<![a-z])(asp|azi?|w?dir)(?![a-z])")
_ROUNDING, _PATCH = 1.001, 64


def components(source: Source, band: int) -> dict[str, Callable[[Array], Array]]:
    """The sine and cosine of a band's values, by names that are never translated.

    Both are 0 where a code stands for no direction, as -1 does on flat ground.
    """
    name, seen = source.band_name(band), np.unique(source.sample(band))
    # One value below zero is a code; several are angles from -180 to 180.
    signed = np.count_nonzero((seen < 0) & (seen >= -360)) > 1
    angles = seen[(seen >= (-360 if signed else 0)) & (seen <= 360 * _ROUNDING)]
    if len(seen) - len(angles) > 3:
        text = tr(
            "'{name}' is given as directions, but runs from {low:.6g} to {high:.6g}. Convert it "
            "to degrees, or give it as a secondary."
        )
        raise InputError(text.format(name=name, low=seen[0], high=seen[-1]))
    turn, largest = 360.0, np.abs(angles).max(initial=0)
    if 0 < largest <= 2 * np.pi * _ROUNDING and (angles % 1).any():
        turn = 2 * np.pi
        text = tr(
            "'{name}' stays within 2π, so its directions are taken as radians. If they "
            "are not, convert them to degrees."
        )
        several = tr(
            "These stay within 2π, so their directions are taken as radians: {list}. If "
            "they are not, convert them to degrees."
        )
        source.monitor.warn(text.format(name=name), one_of=OneOf(several, name))
    elif 0 < largest <= 16:
        text = tr(
            "'{name}' spans only {span:g} degrees. If it numbers sectors, give it as classes."
        )
        several = tr(
            "These span only a few degrees: {list}. If they number sectors, give them as classes."
        )
        source.monitor.warn(
            text.format(name=name, span=largest),
            remedy=Remedy(Action.AS_CLASSES, (name,)),
            one_of=OneOf(several, name, f"{largest:g}°"),
        )
    for code in np.setdiff1d(seen, angles):
        text = tr("'{name}': cells of {value:g} are taken as flat, with no direction.")
        several = tr("Cells of these values are taken as flat, with no direction: {list}.")
        source.monitor.info(
            text.format(name=name, value=code), one_of=OneOf(several, name, f"{code:g}")
        )

    def component(function: Callable[[Array], Array], values: Array) -> Array:
        flat = (values < (-360 if signed else 0)) | (values > 360 * _ROUNDING)
        return np.where(flat, 0.0, function(values * (2 * np.pi / turn)))

    return {"sin": partial(component, np.sin), "cos": partial(component, np.cos)}


def hint_if_directions(source: Source, band: int, sample: Array, monitor: Monitor) -> None:
    """`sample` holds some of the band's values, so that most rasters need not be read again."""
    sample, name = sample[np.isfinite(sample)], source.band_name(band)
    if not len(sample):
        return
    low, high = sample.min(), sample.max()
    for turn in (360, 2 * np.pi):
        limit = turn * _ROUNDING
        within = (low >= -1 and high <= limit) or max(-low, high) <= limit / 2
        if not (within and high - low > 0.7 * turn):
            continue
        if _NAMES.search(name.lower()) or _wraps(source, band, turn):
            text = tr(
                "'{name}' looks like directions, such as aspect, in which the highest values lie "
                "next to the lowest. If so, give it as CIRCULAR and not as a secondary."
            )
            several = tr(
                "These look like directions, such as aspect, in which the highest values lie "
                "next to the lowest: {list}. If so, give them as CIRCULAR and not as "
                "secondaries."
            )
            monitor.warn(
                text.format(name=name),
                remedy=Remedy(Action.AS_DIRECTIONS, (name,)),
                one_of=OneOf(several, name),
            )


def _wraps(source: Source, band: int, turn: float) -> bool:
    """Whether neighbouring cells that differ much mostly differ by nearly a whole turn."""
    rows, columns = (np.linspace(0, max(n - _PATCH, 0), 5)[1:-1] for n in source.grid.window.shape)
    steps = []
    for row, column in {(int(row), int(column)) for row in rows for column in columns}:
        values = source.read(band, Window(row, column, _PATCH, _PATCH))
        steps += [np.abs(np.diff(values, axis=axis)).ravel() for axis in (0, 1)]
    sizes = np.nan_to_num(np.concatenate(steps)) / turn
    # Of the large steps in plain noise, a quarter are this large.
    whole, large = np.count_nonzero(sizes > 0.75), np.count_nonzero(sizes > 0.5)
    sides = np.count_nonzero((sizes > 0) & (sizes <= 0.5))
    return whole >= 5 and whole > 0.45 * large and sides > 2 * large

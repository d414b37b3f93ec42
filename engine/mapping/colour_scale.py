"""The round values at which a map's colours change, for layers, figures and contours alike."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..text.wording import grouped

_STEPS = 7
# Evenly spaced colours serve unless one step would hold more than this share of the map.
_MOST_IN_A_STEP = 0.33
# What the values' own spacing still counts in a skewed map, so that its peaks keep their contrast.
_EVEN_SHARE = 0.25
_WIDE_RATIO = 30


def colour_stops(values: Array, logarithmic: bool = False) -> Array:
    """Ascending, over about the 1st to the 99th percentile. Colours are spread evenly over them.

    They are evenly spaced too, unless that would leave much of the map in one shade. If they may be
    `logarithmic`, they are that for positive values that span orders of magnitude.
    """
    known = np.sort(values[np.isfinite(values)].astype(float))
    if not known.size:
        return np.array([0.0, 1.0])
    low, high = np.percentile(known, [1, 99])
    if logarithmic and known[-1] > 0:
        least = float(np.percentile(known[known > 0], 1))
        if known[known.size // 4] > 0 and known[-1] > _WIDE_RATIO * least:
            return _logarithmic_stops(least, known[-1])
    if high - low <= 1e-6 * abs(low):
        low, high = known[[0, -1]]
    if high - low <= 1e-6 * abs(low):
        value = float(f"{low:.6g}")
        return np.array([value, value + 10.0 ** math.floor(math.log10(abs(value) or 1))])
    width = (high - low) / _STEPS
    fullest = (np.searchsorted(known, known + width) - np.arange(known.size)).max()
    stops = _skewed_stops(known, low, high) if fullest > _MOST_IN_A_STEP * known.size else ()
    return np.array(stops) if len(stops) > 3 else even_stops(low, high)


def even_stops(low: float, high: float) -> Array:
    """Multiples of a round step, from about `low` to about `high`."""
    ideal = (high - low) / _STEPS
    steps = 10.0 ** math.floor(math.log10(ideal)) * np.array([1, 2, 2.5, 5, 10])
    step = steps[np.abs(np.log(steps / ideal)).argmin()]
    return multiples(step, low - step / 2, high + step / 2)


def multiples(step: float, low: float, high: float) -> Array:
    """Those between the limits: 0.3, and not 0.30000000000000004."""
    counts = range(math.ceil(low / step), math.floor(high / step) + 1)
    return np.array([float(f"{count * step:.12g}") for count in counts])


def stop_texts(stops: Array, values: Array) -> list[str]:
    """An end says so if values lie beyond it."""
    texts = [grouped(f"{stop:,.12g}") for stop in stops]
    slack = 1e-4 * (stops[-1] - stops[0])
    first = "≤ " * bool((values < stops[0] - slack).any()) + texts[0]
    last = "≥ " * bool((values > stops[-1] + slack).any()) + texts[-1]
    return [first, *texts[1:-1], last]


def _logarithmic_stops(low: float, high: float) -> Array:
    """Powers of ten, with threes or twos and fives between them if there is room."""
    decades = math.log10(high / low)
    digits = (1, 2, 5) if decades < 2.7 else (1, 3) if decades < 4.5 else (1,)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    stops = np.array([float(f"{digit}e{power}") for power in powers for digit in digits])
    stops = stops[(stops >= low / 1.5) & (stops <= high * 1.5)]
    return stops[::-1][:: -(-len(stops) // 12)][::-1]


def _skewed_stops(known: Array, low: float, high: float) -> list[float]:
    """Each step holds a like share of the map, as nearly as round numbers allow."""
    inside = np.clip(known, low, high)
    along = _EVEN_SHARE * (inside - low) / (high - low)
    along += (1 - _EVEN_SHARE) * np.linspace(0, 1, known.size)
    places = np.linspace(0, 1, _STEPS + 1)
    below, ideal, above = (np.interp(places + s / _STEPS, along, inside) for s in (-0.25, 0, 0.25))
    # The ends may round outward, but not to a sign that the map lacks.
    below[0] = max(2 * low - above[0], min(known[0], 0))
    above[-1] = min(2 * high - below[-1], max(known[-1], 0))
    finest = (high - low) / 1e6
    return sorted({_roundest(*each, finest) for each in zip(below, ideal, above)})


def _roundest(low: float, ideal: float, high: float, finest: float) -> float:
    """The number of fewest digits between the limits, and of those the nearest to `ideal`."""
    low, high = min(low, ideal - finest), max(high, ideal + finest)
    power = 10.0 ** math.ceil(math.log10(high - low) + 1)
    steps = (power / part for part in (1, 2, 10, 20, 100, 200))
    found = next(each for step in steps if (each := multiples(step, low, high)).size)
    return float(found[np.abs(found - ideal).argmin()])

"""Rasters of classes, such as soil types, that were given as quantities."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...text.notes import Action, OneOf, Remedy, Severity
from ...text.translation import tr
from ...text.wording import listed
from .source import Source
from .stack import Layer

_CLASS_NAMES = re.compile(
    r"class|clase|categ|facies|litho|litol|geolog|land.?(use|cover)|lulc|corine|nlcd"
    r"|(?<![a-z])(types?|tipos?|zones?|zonas?|units?|codes?)(?![a-z])|soil.?(type|map)"
)
_QUANTITY_NAMES = re.compile(
    r"elev|height|altitud|depth|thick|number|densit"
    r"|(?<![a-z])(d[est]m|counts?|num|days|years?|floors|storeys)(?![a-z])"
)
# Two values give the same map either way. Up to `_FEW`, numbering from 0 or 1 is evidence enough.
_FEWEST, _FEW, _MOST = 3, 5, 40
_PATCH, _PATCHES = 64, 4


def hint_if_classes(layer: Layer, sample: Array, monitor: Monitor) -> None:
    """`sample` holds some of the layer's values, so that most rasters need not be read again."""
    source = layer.aligned.source
    if layer.name.startswith(("sin(", "cos(")):
        return
    if not layer.aligned.resampled and not _few_and_whole(np.unique(sample[np.isfinite(sample)])):
        return
    pairs = _neighbours(source, layer.band)
    if pairs is None:
        return
    values = np.unique(source.sample(layer.band)) if layer.aligned.resampled else sample
    values = np.union1d(values[np.isfinite(values)], pairs)
    if len(values) < _FEWEST or not _few_and_whole(values):
        return
    if not _looks_like_classes(layer.name.lower(), values, pairs):
        return
    codes = listed([f"{value:.10g}" for value in values])
    text = tr(
        "'{name}' holds only the whole numbers {codes}, and looks like classes. It is taken as a "
        "quantity, in which their order and size count. If they are only names, treat it as "
        "classes (CATEGORICAL)."
    )
    several = tr(
        "These hold only a few whole numbers, and look like classes: {list}. They are taken as "
        "quantities, in which the numbers' order and size count. If those are only names, treat "
        "them as classes (CATEGORICAL)."
    )
    monitor.warn(
        text.format(name=layer.name, codes=codes),
        Severity.CAUTION,
        Remedy(Action.AS_CLASSES, (layer.name,)),
        OneOf(several, layer.name, codes),
    )


def _few_and_whole(values: Array) -> bool:
    return len(values) <= _MOST and not (values % 1).any()


def _neighbours(source: Source, band: int) -> Array | None:
    """Two rows: the values of adjacent cells. None as soon as they are plainly no classes."""
    rows, columns = (
        np.linspace(0, max(size - _PATCH, 0), _PATCHES + 2)[1:-1].astype(int).tolist()
        for size in source.grid.window.shape
    )
    found = []
    for row, column in sorted({(row, column) for row in rows for column in columns}):
        values = source.read(band, Window(row, column, _PATCH, _PATCH))
        if not _few_and_whole(np.unique(values[np.isfinite(values)])):
            return None
        found += [[side[:-1].ravel(), side[1:].ravel()] for side in (values, values.T)]
    pairs = np.hstack(found)
    return pairs[:, np.isfinite(pairs).all(0)]


def _looks_like_classes(name: str, values: Array, pairs: Array) -> bool:
    """Classes come in patches, unlike counts; and any may border any, unlike a DEM's terraces."""
    if _QUANTITY_NAMES.search(name):
        return False
    if _CLASS_NAMES.search(name):
        return True
    ranks = np.searchsorted(values, pairs)
    steps = np.abs(ranks[0] - ranks[1])
    shares = np.bincount(ranks.ravel()) / max(ranks.size, 1)
    borders, by_chance = np.count_nonzero(steps), (1 - shares @ shares) * len(steps)
    if borders > 0.5 * by_chance:
        return False
    if len(values) <= _FEW and values[0] in (0, 1) and values[-1] <= _FEW:
        return True
    return bool(np.count_nonzero(steps > 1) > 0.25 * borders)

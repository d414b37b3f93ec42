"""Reads the layers once, and keeps the way back from wells and variables to features and bands."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.feedback import Monitor, Note
from ...engine.io.stack import Rasters, open_stack
from ...engine.kriging.methods import Method
from ...engine.model.settings import Settings
from ...engine.survey.inputs import Inputs
from ...engine.survey.loading import load_survey
from ...engine.survey.survey import Survey
from ...engine.translation import tr
from ...processing_provider.layer_data import read_wells
from ...processing_provider.line_data import read_lines
from .choices import Band, Choices, Place
from .sources import LayerSnapshot, Sources


@dataclass(frozen=True)
class LoadedSurvey:
    """`ids` and `places` follow the features, as `survey.member` does. `bands` is by variable."""

    sources: Sources
    survey: Survey
    ids: Array
    places: Array
    bands: Mapping[str, Band]
    notes: tuple[Note, ...]

    def ticked(self, choices: Choices) -> tuple[str, ...]:
        unticked = set(choices.unticked)
        return tuple(name for name, band in self.bands.items() if band not in unticked)

    def wells_at(self, places: Collection[Place]) -> Array:
        """Marks the wells that have a feature at any of these places."""
        wanted = [complex(*place) for place in places]
        return self._wells_of(np.isin(self.places.view(complex).ravel(), wanted))

    def places_of(self, ids: Collection[int]) -> list[Place]:
        """A place for each well that has any of these features."""
        found = np.flatnonzero(np.isin(self.ids, list(ids)) & (self.survey.member >= 0))
        first = np.unique(self.survey.member[found], return_index=True)[1]
        return [(x, y) for x, y in self.places[found[first]].tolist()]

    def ids_of(self, wells: Array) -> list[int]:
        """The features of the wells marked."""
        return self.ids[np.r_[wells, False][self.survey.member]].tolist()

    def without(self, places: Collection[Place]) -> Survey:
        return self.survey.with_wells(~self.wells_at(places))

    def _wells_of(self, features: Array) -> Array:
        return np.isin(np.arange(len(self.survey.xy)), self.survey.member[features])


@dataclass(frozen=True)
class Plan:
    """Exactly what is to be mapped. Every fit, output and command starts from one."""

    reading: LoadedSurvey
    choices: Choices

    @property
    def ticked(self) -> tuple[str, ...]:
        return self.reading.ticked(self.choices)

    @property
    def left_out(self) -> Array:
        return self.reading.wells_at(self.choices.left_out)

    @property
    def survey(self) -> Survey:
        return self.reading.without(self.choices.left_out).with_variables(self.ticked)

    @property
    def method(self) -> Method:
        return self.choices.method if self.ticked else Method.WELLS_ONLY

    @property
    def settings(self) -> Settings:
        return Settings(method=self.method, variogram=self.choices.variogram)

    @property
    def notes(self) -> list[Note]:
        notes, count = list(self.reading.notes), int(self.left_out.sum())
        if count:
            notes.append(Note(tr("Wells left out in the panel: {count}.").format(count=count)))
        if count < len(self.choices.left_out):
            text = tr("{count} places that were left out hold no usable well now.")
            notes.append(Note(text.format(count=len(self.choices.left_out) - count), warning=True))
        return notes


def read_sources(
    sources: Sources, wells: LayerSnapshot, faults: LayerSnapshot | None, crs: Any, monitor: Monitor
) -> LoadedSurvey:
    """`crs` is that of the first raster, which sets the grid."""
    found = read_wells(wells, [sources.field], crs, wells.transform_context, monitor.check)
    rasters = Rasters(
        [source.raster for source in sources.rasters if not source.classes],
        [source.raster for source in sources.rasters if source.classes],
        reference=sources.rasters[0].raster,
    )
    lines = read_lines(faults, monitor.check) if faults else None
    survey = load_survey(Inputs(found, sources.field, rasters, faults=lines), monitor)
    # By identity: two layers of one file may be equal.
    layer_ids = {id(source.raster): source.layer_id for source in sources.rasters}
    with open_stack(rasters, monitor.quiet()) as stack:
        bands = [
            (layer_ids[id(each.aligned.source.raster)], each.band + 1) for each in stack.layers
        ]
    return LoadedSurvey(
        sources,
        survey,
        np.array(wells.ids, np.int64),
        np.ascontiguousarray(np.column_stack([found.x, found.y])),
        dict(zip(survey.names, bands)),
        tuple(monitor.notes),
    )

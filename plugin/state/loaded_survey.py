"""Reads the layers once, and keeps the way back from wells and variables to features and bands."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.feedback import Monitor
from ...engine.fitting.settings import Settings
from ...engine.io.rasters.stack import Rasters, open_stack
from ...engine.survey.classes import numbered_classes
from ...engine.survey.inputs import Inputs
from ...engine.survey.loading import load_survey
from ...engine.survey.output_grid import with_output_grid
from ...engine.survey.readings.choices import Quantity
from ...engine.survey.readings.contents import TableContents, table_contents
from ...engine.survey.survey import Survey
from ...engine.text.notes import Action, Note, Remedy
from ...engine.text.translation import tr
from ...processing_provider.layer_data import read_area, read_wells
from ...processing_provider.line_data import read_lines
from .choices import Band, Choices, Place
from .field_kind import hint_if_codes, mostly_words
from .sources import ROLES, LayerSnapshot, Sources


@dataclass(frozen=True)
class LoadedSurvey:
    """`ids` and `places` follow the features, as `survey.member` does. `bands` is by variable.

    If the field holds `classes` in words, the survey has only their numbers, and is not fitted.
    """

    sources: Sources
    survey: Survey
    ids: Array
    places: Array
    bands: Mapping[str, Band]
    notes: tuple[Note, ...]
    classes: tuple[str, ...] = ()

    def ticked(self, choices: Choices) -> tuple[str, ...]:
        unticked = set(choices.unticked)
        return tuple(name for name, band in self.bands.items() if band not in unticked)

    def wells_at(self, places: Collection[Place]) -> Array:
        """Marks the wells that have a feature at any of these places."""
        return self._wells_of(_among(self.places, places))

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
    def quantity(self) -> Quantity:
        return self.reading.survey.quantity

    @property
    def settings(self) -> Settings:
        choices = self.choices
        lowest = 0.0 if choices.never_negative else None
        return Settings(method=choices.method, variogram=choices.variogram, lower_bound=lowest)

    def maps(self, median: bool = False) -> dict[str, str]:
        """The outputs of cokrige, the uppermost layer first, with their files' suffixes."""
        lines = {"CONTOURS": ".gpkg"} if self.choices.contours else {}
        chance = [] if self.choices.threshold is None else ["PROBABILITY"]
        rasters = ["P50" if median else "ESTIMATE", *chance, "ESTIMATE", "DEVIATION"]
        return lines | dict.fromkeys(rasters, ".tif")

    @property
    def key(self) -> tuple[Any, ...]:
        """Equal keys give equal maps."""
        return self.reading.sources, self.choices.left_out, self.ticked, self.settings

    @property
    def notes(self) -> list[Note]:
        """Without those on variables that are not ticked."""
        unticked, count = set(self.reading.bands) - set(self.ticked), int(self.left_out.sum())
        notes = [n for n in self.reading.notes if not (n.one_of and n.one_of.name in unticked)]
        if count:
            text = tr("Wells left out in the panel: {count}.").format(count=count)
            notes.append(Note(text, remedy=Remedy(Action.RESTORE_WELLS)))
        if count < len(self.choices.left_out):
            text = tr("{count} places that were left out hold no usable well now.")
            notes.append(Note(text.format(count=len(self.choices.left_out) - count), warning=True))
        return notes


def read_sources(
    sources: Sources,
    layers: Mapping[str, LayerSnapshot],
    crs: Any,
    tell: Callable[[TableContents], None],
    monitor: Monitor,
) -> LoadedSurvey:
    """`layers` go by their parameters. `crs` is that of the first raster, which sets the grid.

    It will `tell` what the table offers even if the choices then fail, so that they can be mended.
    """
    wells = layers["INPUT"]
    found = read_wells(
        wells,
        [sources.field, *sources.readings.fields],
        crs,
        wells.transform_context,
        monitor.check,
    )
    places = np.ascontiguousarray(np.column_stack([found.x, found.y]))
    rasters = _rasters(sources)
    inputs = Inputs(
        found,
        sources.field,
        rasters,
        mask=read_area(layers["MASK"]) if "MASK" in layers else None,
        faults=read_lines(layers["FAULTS"], monitor.check) if "FAULTS" in layers else None,
        readings=sources.readings,
    )
    tell(table_contents(inputs))
    classes: list[str] = []
    if mostly_words(found.fields[sources.field]):
        # Names of wells and the like are no classes; reading them as numbers says so better.
        with suppress(InputError):
            inputs, classes = numbered_classes(inputs, monitor)
    if not sources.rasters:
        kept = replace(found, x=np.where(_among(places, sources.left_out), np.nan, found.x))
        kept = replace(kept, fields=inputs.wells.fields)
        laid_out = replace(inputs, wells=kept, cell_size=sources.cell_size or None)
        inputs = replace(inputs, rasters=with_output_grid(laid_out, monitor).rasters)
    survey = load_survey(inputs, monitor)
    # By identity: two layers of one file may be equal.
    layer_ids = {id(source.raster): source.layer_id for source in sources.rasters}
    with open_stack(inputs.rasters, monitor.quiet()) as stack:
        bands = [
            (layer_ids[id(each.aligned.source.raster)], each.band + 1) for each in stack.layers
        ]
    if not classes:
        hint_if_codes(survey, monitor)
    return LoadedSurvey(
        sources,
        survey,
        np.array(wells.ids, np.int64),
        places,
        dict(zip(survey.names, bands)),
        tuple(monitor.notes),
        tuple(classes),
    )


def _rasters(sources: Sources) -> Rasters:
    plain, classes, directions = (
        [source.raster for source in sources.rasters if source.role == role] for role in ROLES
    )
    first = sources.rasters[0].raster if sources.rasters else None
    return Rasters(plain, classes, reference=first, circular=directions)


def _among(places: Array, wanted: Collection[Place]) -> Array:
    return np.isin(places.view(complex).ravel(), [complex(*place) for place in wanted])

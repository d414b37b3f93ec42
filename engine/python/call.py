"""One call of a function: its options as the engine's inputs and settings."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, TypeVar

from ..feedback import Monitor
from ..fitting.settings import Settings
from ..io.polygons import Area
from ..io.rasters.source import Raster
from ..io.rasters.stack import Rasters
from ..io.tables.table_file import ImportOptions
from ..survey.inputs import Inputs
from ..survey.readings.choices import ReadingChoices
from . import checks
from .argument_names import Rewording
from .destinations import ResultDestinations
from .rasters import raster_axes, read_raster, read_rasters
from .results import Document
from .wells import areas_of, engine_wells, read_polygons, read_wells

T = TypeVar("T")


@dataclass(frozen=True)
class Call:
    """`options` are those that were given, read, and under the names of the engine's fields."""

    options: dict[str, Any]
    destinations: ResultDestinations
    monitor: Monitor
    reword: Rewording
    cleanup: ExitStack

    def given(self, *names: str) -> dict[str, Any]:
        """To pass on as keywords, so that defaults are stated once, by the engine."""
        return {name: self.options[name] for name in names if name in self.options}

    def build(self, kind: type[T], **values: Any) -> T:
        """A dataclass, from the options that are named as its fields."""
        names = [field.name for field in fields(kind)]  # type: ignore[arg-type]
        return kind(**(self.given(*names) | values))

    def job(self, wells: Any, field: Any, secondaries: Any) -> tuple[Inputs, Settings]:
        """The settings are read first, as they are quick to refuse."""
        settings = self.build(Settings)
        return self.inputs(wells, [checks.text(field, "field")], secondaries), settings

    def inputs(
        self, wells: Any, primaries: Sequence[str], secondaries: Any = None, **grid: Any
    ) -> Inputs:
        if secondaries is not None:
            grid["secondaries"] = read_rasters(secondaries, "secondaries")
        rasters = self.build(Rasters, **grid)
        self.reword.own.update(raster.label for raster in rasters.all)
        own_grid = rasters.all and not self.given("cell_size", "extent")
        self.destinations.axes = raster_axes(rasters.all[0]) if own_grid else {}
        features = read_wells(
            wells, self.build(ImportOptions), self.monitor.part(0, 0), self.options.get("sites")
        )
        self.reword.own.update(features.columns)
        names = list(primaries)
        for name, value in self.options.items():
            if name.endswith(("_field", "_fields")) and name != "sites_id_field":
                names += checks.texts(value, name)
        found = engine_wells(features, names)
        self.destinations.sources["INPUT"] = features
        field, readings = next(iter(primaries), ""), self.build(ReadingChoices)
        return self.build(Inputs, wells=found, field=field, rasters=rasters, readings=readings)

    def raster(self, value: Any, name: str) -> Raster:
        """One that sets the output grid."""
        raster = read_raster(value, name)
        self.destinations.axes = raster_axes(raster)
        return raster

    def areas(self, value: Any, name: str) -> list[Area]:
        """One for each row of the input, which a table may then join."""
        features = self.destinations.sources[name.upper()] = read_polygons(value, name)
        return areas_of(features)

    def stored_model(self) -> Path | None:
        """An earlier result's model is applied exactly as its file would be."""
        model = self.options.get("input_model")
        if not isinstance(model, Document):
            return model
        path = Path(self.cleanup.enter_context(tempfile.TemporaryDirectory())) / "model.json"
        model.save(path)
        return path

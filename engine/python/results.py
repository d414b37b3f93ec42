"""What every function returns. A result's class declares its outputs, one a line."""

from __future__ import annotations

import copy
import os
from collections.abc import Callable
from contextlib import closing
from functools import cached_property
from html import escape
from pathlib import Path
from typing import Any, Generic, TypeVar

import numpy as np

from ..errors import InputError
from ..feedback import Monitor
from ..io.outputs.staging import Staging
from ..io.rasters.source import Raster, Source
from ..text.translation import tr
from .map import Map, refuse_large_maps
from .output_paths import MAP, MODEL, REPORT, TABLE, output_path
from .table import Table

T = TypeVar("T")
R = TypeVar("R", bound="JobResult")


class Document:
    """Text that is made when it is first needed."""

    def __init__(self, text: str | Callable[[], str]) -> None:
        self._text = text

    @property
    def text(self) -> str:
        if not isinstance(self._text, str):
            self._text = self._text()
        return self._text

    def save(self, path: str | os.PathLike[str]) -> None:
        with Staging() as staging:
            staging.write_text(output_path(path, "path"), self.text)

    def __getstate__(self) -> dict[str, str]:
        return {"_text": self.text}


class Report(Document):
    """One HTML page, which a notebook shows."""

    def _repr_html_(self) -> str:
        # In a frame, or its styles would restyle the notebook.
        return (
            f'<iframe sandbox srcdoc="{escape(self.text)}" width="100%" height="700" '
            'style="border:0"></iframe>'
        )


class NotMade(InputError, AttributeError):
    """Also an AttributeError, so that `hasattr` tells whether an output was made."""


class Output(Generic[T]):
    """`usual` ones are made when `outputs` does not list them, given the argument they `need`."""

    def __init__(self, kind: str, usual: bool = True, needs: str = "") -> None:
        self.kind, self.usual, self.needs = kind, usual, needs

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, result: JobResult | None, owner: type) -> T:
        """Reached only by an output that the result does not hold."""
        if result is None:
            return self  # type: ignore[return-value]
        if self.kind == MAP and self.name in result.files:
            return result._written_map(self.name)  # type: ignore[return-value]
        text = tr("`{name}` was not made. Name it in `outputs`, and give what it needs.")
        raise NotMade(text.format(name=self.name))


def map_output(usual: bool = True, needs: str = "") -> Output[Map]:
    return Output(MAP, usual, needs)


def table_output(needs: str = "") -> Output[Table]:
    return Output(TABLE, needs=needs)


def report_output() -> Output[Report]:
    return Output(REPORT)


def model_output() -> Output[Document]:
    return Output(MODEL)


class JobResult:
    """`files` are the outputs that were written, by name."""

    files: dict[str, Path]
    warnings: tuple[str, ...]

    def _holding(self: R, **attributes: Any) -> R:
        """A copy that also has these. Outputs are not fields, which `replace` would take."""
        result = copy.copy(self)
        for name, value in attributes.items():
            object.__setattr__(result, name, value)  # as a frozen dataclass's constructor does
        return result

    @cached_property
    def _maps_read(self) -> dict[str, Map]:
        return {}

    def _written_map(self, name: str) -> Map:
        if name not in self._maps_read:
            self._maps_read[name] = _read_map(self.files[name])
        return self._maps_read[name]

    def _repr_html_(self) -> str | None:
        report = getattr(self, "report", None)
        return report._repr_html_() if report else None


def outputs_of(kind: type) -> dict[str, Output[Any]]:
    declared = (item for owner in reversed(kind.__mro__) for item in vars(owner).items())
    return {name: output for name, output in declared if isinstance(output, Output)}


def _read_map(path: Path) -> Map:
    with closing(Source(Raster(path), Monitor())) as source:
        grid, info = source.grid, source.info
        refuse_large_maps(len(source.bands) * grid.window.size)
        values = np.empty((len(source.bands), *grid.window.shape), np.float32)
        for slot, band in enumerate(source.bands):
            for window in grid.tiles():
                values[(slot, *window.within(grid.window))] = source.read(band, window)
        names = [info.bands[band].name for band in source.bands]
    return result_map(values, grid, names, info.tags, path.stem)


def result_map(bands: Any, grid: Any, names: Any, tags: Any, otherwise: str) -> Map:
    """One band is two-dimensional, and gives the map its name."""
    if len(bands) > 1:
        return Map(bands, grid, None, otherwise, names, tags)
    return Map(bands[0], grid, None, names[0] or otherwise, names, tags)

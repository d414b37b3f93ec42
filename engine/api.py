"""The public Python API. It is promised to keep working; everything else may change."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .feedback import Feedback, Monitor
from .io.destinations import Destinations
from .io.source import Raster
from .io.stack import Rasters
from .io.staging import Staging
from .jobs import cokrige as job
from .kriging.blas_threads import single_threaded_blas
from .kriging.methods import Method
from .mapping.products import PRODUCTS
from .model.settings import Settings
from .survey.inputs import Inputs, Wells
from .translation import tr


@dataclass(frozen=True)
class Result:
    """`weights` are the merge weights by secondary; `files` are the outputs by name."""

    correlation: float
    variogram: str
    weights: dict[str, float]
    files: dict[str, Path]
    warnings: tuple[str, ...]


def cokrige(
    x: ArrayLike,
    y: ArrayLike,
    values: ArrayLike,
    secondaries: Sequence[str | os.PathLike[str]],
    outputs: Mapping[str, str | os.PathLike[str]],
    *,
    crs: str = "",
    name: str = "value",
    categorical: Sequence[str | os.PathLike[str]] = (),
    method: int = 0,
    variogram: str = "",
    normal_scores: bool = True,
    threshold: float | None = None,
    feedback: Feedback | None = None,
) -> Result:
    """Map the wells' values on the grid of the first secondary raster.

    `outputs` gives a file for any of estimate, variance, super_secondary, p10, p50, p90,
    probability, report and model. An empty `crs` means that the wells are in the rasters'.
    The other options are those of the Processing algorithm. Raises SuperSecondaryError.
    """
    files = {key.upper(): Path(path) for key, path in outputs.items()}
    known = (*PRODUCTS, "REPORT", "MODEL")
    if set(files) - set(known):
        text = tr("The outputs must be among: {list}")
        raise InputError(text.format(list=", ".join(known).lower()))
    if method not in list(Method):
        raise InputError(tr("The method must be 0, 1, 2 or 3."))
    settings = Settings(Method(method), normal_scores, variogram=variogram)
    rasters = Rasters(_rasters(secondaries), _rasters(categorical))
    inputs = Inputs(_wells(x, y, values, name, crs), name, rasters)
    monitor = Monitor(feedback or Feedback())
    with single_threaded_blas(), Staging() as staging:
        destinations = Destinations(staging, files)
        fit = job.run(inputs, settings, destinations, monitor, threshold).fit
        monitor.step(1)
    return Result(
        fit.model.correlation,
        str(fit.model.cokriging.variogram),
        dict(zip(fit.model.scoring.names, fit.scored.merge.solve().weights.tolist())),
        {key.lower(): path for key, path in files.items()},
        tuple(note.text for note in monitor.notes if note.warning),
    )


def _rasters(paths: Any) -> list[Raster]:
    return [Raster(path) for path in ([paths] if isinstance(paths, (str, os.PathLike)) else paths)]


def _wells(x: ArrayLike, y: ArrayLike, values: ArrayLike, name: str, crs: str) -> Wells:
    problem = tr("x, y and values must be equally long lists, and x and y must be numbers.")
    try:
        east, north = (np.ma.filled(np.ma.asarray(axis, float), np.nan) for axis in (x, y))
    except (TypeError, ValueError) as error:
        raise InputError(problem) from error
    column = np.ma.asarray(values, object)
    if not (east.ndim == 1 and east.shape == north.shape == column.shape):
        raise InputError(problem)
    return Wells(east, north, {name: column.tolist()}, str(crs or ""))

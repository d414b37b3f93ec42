"""The keyword arguments that several functions share, each declared once.

An option is `Annotated[type, reader]`, and is named as its Processing parameter in lower case. Its
value goes to the field of that name in Settings, Inputs, Rasters or a job's own options; a third
item names another field. None leaves the field's default.
"""

# No postponed annotations: jobs inherit these, and would look their names up in their own module.
import os
from collections.abc import Sequence
from concurrent.futures import Executor
from datetime import date
from numbers import Real
from typing import Annotated, Any, Literal, Optional, TypedDict, Union

from ..feedback import Feedback
from ..kriging.methods import Method
from ..survey.inputs import Extent
from ..text.translation import tr
from . import checks
from .lines import read_lines
from .rasters import RasterLike, RastersLike, read_raster, read_rasters
from .results import Document, JobResult
from .wells import PolygonsLike, WellsLike, is_well_source, read_mask


def _feedback(value: Any, name: str) -> Any:
    needed = "progress", "info", "warn", "cancelled"
    if isinstance(value, type) or not all(hasattr(value, method) for method in needed):
        raise checks.wrong(name, tr("a Feedback"), value)
    return value


def _executor(value: Any, name: str) -> Any:
    # Dask's Client has a `submit` too, but its futures are of another kind.
    value = value.get_executor() if hasattr(value, "get_executor") else value
    if isinstance(value, type) or not hasattr(value, "submit"):
        raise checks.wrong(name, tr("an executor of concurrent.futures"), value)
    return value


def _stored_model(value: Any, name: str) -> Any:
    model = getattr(value, "model", value)
    return model if type(model) is Document else checks.path(value, name)


def _extent(value: Any, name: str) -> Extent:
    edges = list(value) if checks.is_list(value) else []
    if len(edges) != 4:
        raise checks.wrong(name, tr("(west, south, east, north)"), value)
    return Extent(tuple(checks.number(edge, name) for edge in edges))


def _range(value: Any, name: str) -> str:
    """Text as Processing takes it; a year or a date; or the two ends."""
    ends = list(value) if checks.is_list(value) else [value]
    if len(ends) not in (1, 2) or not all(isinstance(end, (str, Real, date)) for end in ends):
        raise checks.wrong(name, tr("text, or a pair of ends"), value)
    return "..".join(end.isoformat()[:10] if isinstance(end, date) else str(end) for end in ends)


def _sites(value: Any, name: str) -> Any:
    if not is_well_source(value):
        raise checks.wrong(name, tr("a file, a DataFrame or a dict of columns"), value)
    return value


Number = Annotated[Optional[float], checks.number]
Count = Annotated[Optional[int], checks.at_least(1)]
Whole = Annotated[Optional[int], checks.at_least(0)]
Flag = Annotated[Optional[bool], checks.flag]
Text = Annotated[Optional[str], checks.text]
Names = Annotated[Union[str, Sequence[str], None], checks.texts]
NameOrNumber = Annotated[Union[str, int, None], checks.name_or_number]
OneRaster = Annotated[RasterLike, read_raster]
Rasters = Annotated[RastersLike, read_rasters]
LocalWeights = Annotated[
    Union[Literal["automatic", "never", "always"], int, None],
    checks.choice(automatic=None, never=False, always=True),
]
StoredModel = Annotated[Union[str, os.PathLike, Document, JobResult, None], _stored_model]


class RunOptions(TypedDict, total=False):
    feedback: Annotated[Optional[Feedback], _feedback]
    progress: Flag


class WorkerOptions(TypedDict, total=False):
    cores: Count
    executor: Annotated[Optional[Executor], _executor]


class TableOptions(RunOptions, total=False):
    crs: Annotated[Any, checks.crs]
    x_field: Annotated[NameOrNumber, "x_column"]
    y_field: Annotated[NameOrNumber, "y_column"]
    sheet: NameOrNumber
    header_row: Whole
    encoding: Text
    separator: Text
    decimal: Annotated[
        Union[Literal["automatic", "point", "comma", ".", ","], int, None],
        checks.choice({".": "point", ",": "comma"}, automatic=None, point=".", comma=","),
    ]
    missing: Names
    sites: Annotated[Optional[WellsLike], _sites]
    sites_sheet: NameOrNumber
    id_field: Text
    sites_id_field: Text


class ReadingOptions(TableOptions, total=False):
    variable: NameOrNumber
    variable_field: Text
    period: Annotated[Union[str, int, date, Sequence[Union[str, date]], None], _range]
    date_field: Text
    date_order: Annotated[
        Union[Literal["automatic", "day_first", "month_first"], int, None],
        checks.choice(automatic=None, day_first=True, month_first=False),
        "day_first",
    ]
    interval: Annotated[Union[str, Sequence[float], None], _range]
    top_field: Text
    bottom_field: Text


class WellOptions(ReadingOptions, total=False):
    unit: Text
    unit_field: Text
    batch_field: Text
    trim_min: Number
    trim_max: Number
    drop_suspects: Flag
    flag_field: Text
    limit_field: Text
    detection_limit: Number
    decluster: Flag
    weight_field: Text


class GridOptions(TypedDict, total=False):
    cell_size: Number
    extent: Annotated[Optional[Sequence[float]], _extent]


class SourceOptions(WellOptions, GridOptions, WorkerOptions, total=False):
    categorical: Rasters
    circular: Rasters
    reference: OneRaster
    trend: OneRaster
    keep_earlier_maps: Flag


class ScoreOptions(SourceOptions, total=False):
    normal_scores: Flag
    statistics: Annotated[
        Union[Literal["wells", "rasters"], int, None],
        checks.choice(wells=False, rasters=True),
        "raster_statistics",
    ]
    regularization: Number


class FaultOptions(TypedDict, total=False):
    faults: Annotated[PolygonsLike, read_lines]
    fault_separation: Number


class KrigingOptions(ScoreOptions, FaultOptions, total=False):
    mean: Annotated[
        Union[Literal["estimated", "known"], int, None],
        checks.choice(estimated=False, known=True),
        "known_mean",
    ]
    error_field: Text
    local_weights: LocalWeights


class MethodOption(TypedDict, total=False):
    method: Annotated[
        Union[Literal["residual", "intrinsic", "markov", "wells_only"], int, None],
        checks.choice(**{method.name.lower(): method for method in Method}),
    ]


class VariogramOption(TypedDict, total=False):
    variogram: Text


class BoundOptions(TypedDict, total=False):
    lower_bound: Number
    upper_bound: Number


class MaskOption(TypedDict, total=False):
    mask: Annotated[PolygonsLike, read_mask]
    clip_to_wells: Flag


class MappingOptions(KrigingOptions, BoundOptions, MaskOption, total=False):
    max_neighbors: Whole


class FieldsOption(TypedDict, total=False):
    secondary_fields: Names


class ThresholdOption(TypedDict, total=False):
    threshold: Number


class SeedOption(TypedDict, total=False):
    seed: Whole


class CokrigingOptions(
    MappingOptions,
    MethodOption,
    VariogramOption,
    ThresholdOption,
    total=False,
):
    input_model: StoredModel

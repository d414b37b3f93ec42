"""Clean wells with everything known at them. Once loaded, no fit reads a raster again."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..covariance.fault_barrier import FaultBarrier
from ..covariance.terms import Covariance
from ..errors import InputError, no_grid_error
from ..geometry.faults import Faults
from ..geometry.lattice import Window
from ..io.grid import Grid
from ..io.polygons import Area
from ..io.rasters.stack import Rasters
from ..stats.declustering import cell_weights
from ..text.translation import tr
from .fault_traces import FaultTraces
from .map_sample import MapSample, OfferedCells
from .readings.caveats import Caveat
from .readings.choices import Quantity
from .readings.well_readings import Readings

FEWEST_WELLS = 3


@dataclass(frozen=True)
class Variable:
    """A band (`layer` indexes the stack's layers) or a field of the wells (`layer` is None).

    It is `left_out` of every fit if it was made from the wells.
    """

    name: str
    layer: int | None = None
    categorical: bool = False
    left_out: bool = False


@dataclass(frozen=True)
class Suspect:
    """A well whose value is wildly unlikely. Its place is in the grid's CRS."""

    label: str
    x: float
    y: float
    value: float
    expected: float
    kept: bool = True
    bound: str = ""

    @property
    def written(self) -> str:
        return self.bound or f"{self.value:.10g}"


@dataclass(frozen=True)
class Survey:
    """Tables have a column for each variable, with NaN where it is missing.

    `position` is in the grid's CRS, and `xy` on the ground, in `distance_unit`. `sample` holds an
    even sample of the grid's cells. `member` gives each input feature's well, or -1 if it was
    skipped, and `feature_values` the variables at every feature. `files` must not be overwritten.
    `secondaries` holds the value of each well's cell, and `bilinear` that at its own place.
    `region` is the window that the rasters' statistics come from, if that is not the grid.
    `offered` holds every n-th cell in the mask, and `mapped` a sample of those that are mapped.
    `labels` names the wells, and `suspects` is None until they have been looked for.
    If there are non-detects, `ranges` holds each well's lowest and highest possible value, and
    `measured` only a stand-in where those differ.
    """

    name: str
    field: str
    position: Array
    xy: Array
    measured: Array
    variables: tuple[Variable, ...]
    secondaries: Array
    bilinear: Array
    sample: Array
    member: Array
    feature_values: Array
    rasters: Rasters
    quantity: Quantity
    labels: Array
    readings: Readings
    grid: Grid | None = None
    mask: Area | None = None
    files: tuple[str, ...] = ()
    trend: Array | None = None
    weights: Array | None = None
    errors: Array | None = None
    depth: Array | None = None
    ranges: Array | None = None
    region: Window | None = None
    mapped: MapSample | None = None
    traces: FaultTraces | None = None
    caveats: tuple[Caveat, ...] = ()
    suspects: tuple[Suspect, ...] | None = None
    distance_unit: str = ""
    offered: OfferedCells | None = None

    def __post_init__(self) -> None:
        if len(self.measured) < FEWEST_WELLS:
            raise too_few_wells(self.name, self.title, len(self.measured))
        if self.ranges is not None:
            refuse_few_measured(self.ranges, self.field)
        if np.ptp(self.values) <= 1e-12 * np.abs(self.measured).max():
            raise InputError(
                tr(
                    "'{field}' is {value:g} at every well of '{name}', so there is nothing to "
                    "map. Choose another field."
                ).format(field=self.field, value=self.values[0], name=self.name)
            )

    @property
    def title(self) -> str:
        return self.quantity.title

    @property
    def values(self) -> Array:
        """The primary, less any trend."""
        return self.measured if self.trend is None else self.measured - self.trend

    @property
    def censored(self) -> Array:
        """Marks the non-detects, whichever side of their limit they lie on."""
        if self.ranges is None:
            return np.zeros(len(self.measured), bool)
        return self.ranges[:, 0] < self.ranges[:, 1]

    @property
    def value_ranges(self) -> Array:
        """Each well's lowest and highest possible value, less any trend."""
        ranges = np.column_stack([self.measured] * 2) if self.ranges is None else self.ranges
        return ranges if self.trend is None else ranges - self.trend[:, None]

    @property
    def names(self) -> list[str]:
        return [variable.name for variable in self.variables]

    @property
    def faults(self) -> Faults | None:
        return self.traces.faults if self.traces else None

    def factors(self, separation: float | None = None) -> tuple[Covariance, ...]:
        """What multiplies the covariance on this ground. None leaves the separation to a fit."""
        if self.faults is None:
            return ()
        given = separation is not None
        return (
            FaultBarrier.given(self.faults, separation or 0)
            if given
            else FaultBarrier(self.faults),
        )

    @property
    def fault_lines(self) -> Sequence[Array]:
        """In the grid's CRS, for drawing."""
        return self.traces.lines if self.traces else ()

    @property
    def output_grid(self) -> Grid:
        if self.grid is None:
            raise no_grid_error()
        return self.grid

    @property
    def cells(self) -> Array:
        """Each well's fractional (row, column)."""
        return np.column_stack(self.output_grid.to_cells(*self.position.T))

    def well_weights(self, decluster: bool, among: Array | None = None) -> Array:
        """Summing to one over the wells marked, and zero elsewhere."""
        among = np.ones(len(self.xy), bool) if among is None else among
        weights = among.astype(float)
        if self.weights is not None:
            weights *= self.weights
            if np.count_nonzero(weights) < FEWEST_WELLS or np.ptp(self.values[weights > 0]) == 0:
                raise InputError(tr("Too few different wells have a weight above zero."))
        elif decluster:
            weights[among] = cell_weights(self.xy[among])
        return weights / weights.sum()

    @property
    def suspect_marks(self) -> Array:
        kept = [(s.x + 1j * s.y, s.value) for s in self.suspects or () if s.kept]
        places, values = np.array(kept, complex).reshape(-1, 2).T
        return np.isin(self.position @ [1, 1j], places) & np.isin(self.measured, values.real)

    def per_feature(self, values: Array) -> Array:
        """One value a well, spread to the input's features; NaN for those skipped."""
        return np.where(self.member >= 0, values[self.member], np.nan)

    def with_variables(self, names: Collection[str]) -> Survey:
        """As if it had been loaded with these alone, which may cover less of the grid."""
        kept = [index for index, name in enumerate(self.names) if name in names]
        return self.with_columns(kept).with_own_map()

    @property
    def covered(self) -> OfferedCells | None:
        """The offered cells that a map from these variables has a value in."""
        return self.offered and self.offered.of_layers([each.layer for each in self.variables])

    def with_own_map(self) -> Survey:
        covered = self.covered
        return self if covered is None else replace(self, mapped=covered.sample(self.output_grid))

    def with_columns(self, columns: list[int]) -> Survey:
        """It is still judged on the same cells, so that subsets compare."""
        return replace(
            self,
            variables=tuple(self.variables[index] for index in columns),
            secondaries=self.secondaries[:, columns],
            bilinear=self.bilinear[:, columns],
            sample=self.sample[:, columns],
            feature_values=self.feature_values[:, columns],
            mapped=self.mapped and self.mapped.with_columns(columns),
        )

    def with_wells(self, kept: Array) -> Survey:
        """`kept` marks the wells that stay."""
        renumbered = np.r_[np.where(kept, np.cumsum(kept) - 1, -1), -1]
        names: tuple[str, ...] = "position", "xy", "measured", "secondaries", "bilinear"
        names += "trend", "weights", "errors", "depth", "ranges", "labels"
        tables = {name: getattr(self, name) for name in names}
        cut = {name: table[kept] for name, table in tables.items() if table is not None}
        return replace(self, member=renumbered[self.member], **cut)


def limit_columns(ranges: Array | None) -> list[tuple[str, Array]]:
    """For tables of wells: the non-detects' bounds, if there are any."""
    if ranges is None:
        return []
    stated = (ranges[:, 0] < ranges[:, 1]) & np.isfinite(ranges.T)
    return list(zip(("at_least", "at_most"), np.where(stated, ranges.T, np.nan)))


def refuse_few_measured(ranges: Array, field: str) -> None:
    measured = ranges[ranges[:, 0] == ranges[:, 1], 0]
    if len(measured) < FEWEST_WELLS or np.ptp(measured) == 0:
        text = tr(
            "'{field}' has {count} non-detects and only {different} different measured values, "
            "too few to show how it varies. To map where it is detected, make a field of yes and "
            "no, and use 'Map classes' (classify)."
        )
        count, different = len(ranges) - len(measured), len(np.unique(measured))
        raise InputError(text.format(field=field, count=count, different=different))


def too_few_wells(name: str, field: str, count: int) -> InputError:
    return InputError(
        tr(
            "'{name}' has only {count} usable wells with a value of '{field}'; at least {fewest} "
            "are needed. Check the field, the selection and the trimming limits."
        ).format(name=name, count=count, field=field, fewest=FEWEST_WELLS)
    )

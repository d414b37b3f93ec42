"""A fitted model at targets, which are points or polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..feedback import Monitor
from ..io.polygons import Area
from ..survey.inputs import Inputs, Wells
from ..survey.non_detects import read_ranges
from ..survey.site_values import areas_with_crs
from ..text.translation import tr
from ..validation.validated_fit import ValidatedFit
from .at_points import predict_points
from .blind_test import BlindTest, blind_test
from .over_polygons import predict_polygons


@dataclass(frozen=True)
class Targets:
    """Polygons have `areas`, one a row, and then the rows need no places."""

    rows: Wells
    areas: Sequence[Area] = ()
    measured_field: str = ""

    def measured(self, monitor: Monitor) -> Array | None:
        """Each row's lowest and highest possible value, which differ for a non-detect."""
        if not self.measured_field:
            return None
        return read_ranges(Inputs(self.rows, self.measured_field), monitor)


@dataclass(frozen=True)
class Predictions:
    """`columns` have a value for each target, or NaN. `positions` are points' in the grid's CRS."""

    validated: ValidatedFit
    name: str
    threshold: float | None
    columns: dict[str, Array]
    positions: Array | None
    test: BlindTest | None = None


def predict_targets(
    validated: ValidatedFit,
    targets: Targets,
    measured: Array | None,
    wells_crs: str,
    threshold: float | None,
    monitor: Monitor,
) -> Predictions:
    fit = validated.fit
    survey, grid, count = fit.survey, fit.survey.output_grid, len(targets.rows.x)
    on_wells, positions = np.zeros(count, bool), None
    if targets.areas:
        areas = areas_with_crs(survey, list(targets.areas), wells_crs, monitor)
        columns = predict_polygons(fit, areas, threshold, monitor)
    else:
        rows, cells, places = predict_points(fit, targets.rows, wells_crs, monitor)
        columns, positions = {}, np.full((count, 2), np.nan)
        figures = places.columns(fit.model.back, threshold, monitor.check)
        figures["guess"] = validated.assessment.applicability.codes(places.xy, places.scores)
        if figures["guess"].any():
            text = tr(
                "{count:,} targets are far from every well, or have secondaries unlike those at "
                "any well: see the field guess."
            )
            monitor.warn(text.format(count=np.count_nonzero(figures["guess"])))
        for name, values in figures.items():
            columns[name] = np.full(count, np.nan)
            columns[name][rows] = values
        positions[rows] = grid.to_map(*cells.T).T
        distances = cKDTree(survey.xy).query(places.xy)[0]
        on_wells[rows] = distances < 1e-5 * np.ptp(survey.xy, axis=0).max()
    text = tr("'{name}': {count:,} of {total:,} targets have a prediction.")
    known = np.isfinite(columns["estimate"]).sum()
    monitor.info(text.format(name=targets.rows.name, count=known, total=count))
    found = Predictions(validated, targets.rows.name, threshold, columns, positions)
    if measured is None:
        return found
    if bounded := np.count_nonzero(measured[:, 0] < measured[:, 1]):
        text = tr(
            "{count} targets are non-detects. They err only by as much as the estimate "
            "passes their limit, which flatters the blind test. Filter them out to test "
            "the measured values alone."
        )
        monitor.warn(text.format(count=bounded))
    measured = np.clip(columns["estimate"], *measured.T)
    columns["error"] = columns["estimate"] - measured
    return replace(found, test=blind_test(columns, measured, on_wells, monitor))

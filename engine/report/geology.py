"""What a report says of faults and of local weights."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..fitting.fit import Fit
from ..fitting.summaries.local_weight_map import where_rasters_help
from ..mapping.preview import Preview
from ..text.translation import tr
from ..validation.cross_validation import mapped_places
from .maps import MapPanel, draw_maps, maps_size
from .page import Page


def add_faults(page: Page, fit: Fit) -> None:
    if fit.of_faults:
        page.heading(tr("Faults"), "faults.md#how-far-they-separate")
        page.paragraph(fit.of_faults)


def add_local_weights(page: Page, fit: Fit, maps: Mapping[str, Preview]) -> None:
    survey, model = fit.survey, fit.model.cokriging
    if model.basis.local is None:
        return
    page.heading(tr("Where the rasters help"), "faults.md#local-weights")
    page.paragraph(where_rasters_help(model, mapped_places(survey)))
    weights = maps["LOCAL_WEIGHT"]
    reach = float(np.abs(np.nan_to_num(weights.values)).max()) or 1.0
    panel = MapPanel(tr("Local weight"), weights, "RdBu_r", limits=(-reach, reach))
    caption = tr(
        "How many standard deviations {field} rises with one of the super secondary. Near zero "
        "the rasters say little; below zero their relation is reversed."
    )
    page.figure(
        caption.format(field=survey.title),
        maps_size([panel]),
        draw_maps,
        [panel],
        survey.position,
        2,
        None,
        survey.fault_lines,
    )

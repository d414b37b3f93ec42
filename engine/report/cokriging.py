"""The report of the main job: the verdict first, then its evidence."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..feedback import Monitor
from ..kriging.methods import method_names
from ..mapping.preview import Preview
from ..mapping.products import product_names
from ..model.appraisal import Appraisal
from ..model.fitting import Fit
from ..translation import tr
from .maps import MapPanel, draw_maps, maps_size
from .page import Page
from .responses import add_responses
from .validation import add_validation, add_verdict
from .variograms import add_variogram


def lead(fit: Fit) -> str:
    return tr("Wells: {wells:,} from '{name}'. Secondaries: {count}. Method: {method}.").format(
        wells=len(fit.survey.xy),
        name=fit.survey.name,
        count=fit.scored.merge.count,
        method=method_names()[fit.settings.method],
    )


def cokriging_report(
    appraisal: Appraisal, maps: Mapping[str, Preview], command: str, monitor: Monitor
) -> str:
    fit, comparison = appraisal.fit, appraisal.comparison
    page = Page(tr("Map of {field}").format(field=fit.survey.field), lead(fit), monitor)
    add_verdict(page, comparison)
    _add_maps(page, fit, maps)
    _add_weights(page, fit)
    add_responses(page, appraisal.responses, fit.survey.field)
    add_variogram(page, appraisal.variography)
    add_validation(page, comparison, fit.survey.field)
    return page.finish(command)


def _add_maps(page: Page, fit: Fit, maps: Mapping[str, Preview]) -> None:
    names, variance = product_names(fit.survey.field), maps["VARIANCE"]
    panels = [
        MapPanel(names["ESTIMATE"], maps["ESTIMATE"]),
        MapPanel(tr("Standard deviation"), variance, "OrRd", np.sqrt(variance.values)),
    ]
    if fit.scored.merge.count:
        merged = maps["SUPER_SECONDARY"]
        panels.append(MapPanel(tr("Super secondary"), merged, "RdBu_r", limits=(-2.5, 2.5)))
    if "PROBABILITY" in maps:
        title = tr("Probability above the threshold")
        panels.append(MapPanel(title, maps["PROBABILITY"], "Blues", limits=(0, 1)))
    columns = 3 if len(panels) == 3 else 2
    page.heading(tr("Maps"))
    caption = tr(
        "Dots are wells. The standard deviation is the likely size of the error, in the "
        "estimate's units."
    )
    page.figure(
        caption, maps_size(panels, columns), draw_maps, panels, fit.survey.position, columns
    )


def _add_weights(page: Page, fit: Fit) -> None:
    model = fit.model.cokriging
    if not model.merge.count:
        return
    merged = model.merge.solve()
    page.heading(tr("Weights of the secondaries"))
    text = tr(
        "Merged, the secondaries correlate with {field} at {correlation:.2f}. A weight can be "
        "small, or of the other sign, where another secondary already says the same."
    )
    page.paragraph(text.format(field=fit.survey.field, correlation=merged.correlation))
    header = [tr("Secondary"), tr("Own correlation"), tr("Merge weight")]
    columns = [model.merge.with_primary, merged.weights]
    if model.refine:
        header.append(tr("Weight in the map"))
        columns.append(model.drift().slopes)
    rows = zip(fit.model.scoring.names, *columns)
    page.table(header, [[name, *(f"{value:.3f}" for value in values)] for name, *values in rows])
    if model.refine:
        page.paragraph(
            tr(
                "The map's own weights also allow for nearby wells repeating one another, and "
                "are shrunk where the evidence is thin."
            )
        )

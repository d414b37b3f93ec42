"""The report of the main job: the verdict first, then its evidence."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..feedback import Monitor
from ..io.result_table import LineTable
from ..kriging.methods import method_names
from ..mapping.preview import Preview
from ..mapping.products import GUESS_COLOURS, guess_names, product_names
from ..model.appraisal import Appraisal
from ..model.fitting import Fit
from ..model.responses import ResponseCurve
from ..model.validation import Comparison
from ..model.variography import Variography
from ..translation import tr
from .geology import add_faults, add_local_weights
from .maps import MapPanel, draw_maps, maps_size
from .page import Page
from .responses import add_responses
from .validation import add_suspects, add_validation, add_verdict
from .variograms import add_variogram


def lead(fit: Fit) -> str:
    return tr("Wells: {wells:,} from '{name}'. Secondaries: {count}. Method: {method}.").format(
        wells=len(fit.survey.xy),
        name=fit.survey.name,
        count=fit.scored.merge.count,
        method=method_names()[fit.settings.method],
    )


def cokriging_report(
    appraisal: Appraisal,
    comparison: Comparison,
    variography: Variography,
    responses: Sequence[ResponseCurve],
    maps: Mapping[str, Preview],
    contours: LineTable | None,
    command: str,
    monitor: Monitor,
) -> str:
    fit = appraisal.fit
    page = Page(tr("Map of {field}").format(field=fit.survey.field), lead(fit), monitor)
    add_verdict(page, appraisal, comparison)
    _add_maps(page, appraisal, maps, contours)
    add_faults(page, fit)
    add_suspects(page, fit.survey)
    _add_weights(page, fit)
    add_responses(page, responses, fit.survey.field)
    add_local_weights(page, fit, maps)
    add_variogram(page, variography)
    add_validation(page, comparison, fit.survey.field)
    return page.finish(command)


def _add_maps(
    page: Page, appraisal: Appraisal, maps: Mapping[str, Preview], contours: LineTable | None
) -> None:
    fit = appraisal.fit
    names, variance = product_names(fit.survey.field), maps["VARIANCE"]
    panels = [
        MapPanel(names["ESTIMATE"], maps["ESTIMATE"], contours=contours.lines if contours else ()),
        MapPanel(tr("Standard deviation"), variance, "OrRd", np.sqrt(variance.values)),
    ]
    title = tr("A guess on {share:.0%} of the map").format(share=appraisal.trust.guess_share)
    panels.append(MapPanel(title, maps["GUESS"], classes=tuple(zip(guess_names(), GUESS_COLOURS))))
    if fit.scored.merge.count:
        merged = maps["SUPER_SECONDARY"]
        panels.append(MapPanel(tr("Super secondary"), merged, "RdBu_r", limits=(-2, 2)))
    if "PROBABILITY" in maps:
        title = tr("Probability above the threshold")
        panels.append(MapPanel(title, maps["PROBABILITY"], "Blues", limits=(0, 1)))
    columns = 3 if len(panels) == 3 else 2
    page.heading(tr("Maps"))
    caption = tr(
        "Dots are wells. The standard deviation is the likely size of the error, in the "
        "estimate's units."
    )
    suspects = np.reshape([(each.x, each.y) for each in fit.survey.suspects or ()], (-1, 2))
    if len(suspects):
        caption += " " + tr("Red rings are suspect wells.")
    if fit.survey.traces:
        caption += " " + tr("Black lines are faults.")
    size = maps_size(panels, columns)
    page.figure(
        caption,
        size,
        draw_maps,
        panels,
        fit.survey.position,
        columns,
        suspects,
        fit.survey.fault_lines,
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

"""The report of the main job: the verdict first, then its evidence."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..feedback import Monitor
from ..fitting.fit import Fit
from ..fitting.summaries.partial_dependence import PartialDependence
from ..fitting.summaries.typical_cell import leading_map
from ..fitting.summaries.variogram_check import Variography
from ..io.outputs.result_table import LineTable
from ..kriging.methods import Method, method_names
from ..mapping.colour_scale import colour_stops
from ..mapping.preview import Preview
from ..mapping.products import GUESS_COLOURS, guess_names, map_title, product_names
from ..selection.pairwise import input_names
from ..text.translation import tr
from ..text.wording import number_text
from ..validation.cross_validation import Comparison
from ..validation.validated_fit import ValidatedFit
from .geology import add_faults, add_local_weights
from .maps import MOST_WELLS, MapPanel, draw_maps, maps_size, open_with_map
from .page import Page
from .responses import add_responses
from .validation import add_parts, add_suspects, add_validation, add_verdict
from .variograms import add_variogram


def lead(fit: Fit) -> str:
    return tr("Wells: {wells:,} from '{name}'. Secondaries: {count}. Method: {method}.").format(
        wells=len(fit.survey.xy),
        name=fit.survey.name,
        count=len(set(input_names(fit.scored))),
        method=method_names()[fit.settings.method],
    )


def cokriging_report(
    validated: ValidatedFit,
    comparison: Comparison,
    variography: Variography,
    responses: Sequence[PartialDependence],
    maps: Mapping[str, Preview],
    contours: LineTable | None,
    command: str,
    monitor: Monitor,
) -> str:
    fit = validated.fit
    page = Page(map_title(fit.survey.quantity), lead(fit), monitor)
    add_verdict(page, validated, comparison)
    _add_estimate(page, validated, maps, contours)
    _add_maps(page, validated, maps)
    add_faults(page, fit)
    add_suspects(page, fit.survey)
    _add_weights(page, fit)
    add_responses(page, responses, fit.survey.title)
    add_local_weights(page, fit, maps)
    add_variogram(page, variography)
    add_validation(page, comparison, fit.survey.title)
    add_parts(page, validated)
    return page.finish(command)


def _add_estimate(
    page: Page, validated: ValidatedFit, maps: Mapping[str, Preview], contours: LineTable | None
) -> None:
    survey, key = validated.fit.survey, leading_map(validated.fit)
    estimate = maps[key]
    guessed = np.nan_to_num(maps["GUESS"].values) > 0
    title, lines = product_names(survey.quantity)[key], contours.lines if contours else ()
    suspects = np.reshape([(each.x, each.y) for each in survey.suspects or ()], (-1, 2))
    known = estimate.values[np.isfinite(estimate.values)]
    parts = []
    if known.size:
        low, high = map(number_text, np.percentile(known, [10, 90]))
        text = tr("Four fifths of the map lie between {low} and {high}.")
        parts.append(text.format(low=low, high=high))
    stops = colour_stops(known, key == "P50")
    steps = np.diff(stops)
    remarks = {
        tr("This is the median: the true value is as likely above as below."): key == "P50",
        tr("The colours' steps are uneven, to show skewed values."): np.ptp(steps)
        > steps.min() / 100,
        tr("Dots are wells."): len(survey.xy) <= MOST_WELLS,
        tr("Where it is hatched, the map is a guess."): guessed.any(),
        tr("Red rings are suspect wells."): len(suspects),
        tr("Black lines are faults."): survey.traces,
        tr("Thin lines are contours."): len(lines),
    }
    parts += [remark for remark, applies in remarks.items() if applies]
    panel = MapPanel(title, estimate, stops=stops, contours=lines, hatched=guessed)
    open_with_map(page, " ".join(parts), panel, survey, suspects)


def _add_maps(page: Page, validated: ValidatedFit, maps: Mapping[str, Preview]) -> None:
    fit, variance = validated.fit, maps["VARIANCE"]
    title = tr("A guess on {share:.0%} of the map").format(share=validated.assessment.guess_share)
    panels = [
        MapPanel(tr("Standard deviation"), variance, "OrRd", np.sqrt(variance.values)),
        MapPanel(title, maps["GUESS"], classes=tuple(zip(guess_names(), GUESS_COLOURS))),
    ]
    if leading_map(fit) != "ESTIMATE":
        panels.insert(0, MapPanel(tr("Estimate"), maps["ESTIMATE"]))
    if fit.scored.merge.count:
        merged = maps["SUPER_SECONDARY"]
        panels.append(MapPanel(tr("Super secondary"), merged, "RdBu_r", limits=(-2, 2)))
    if "PROBABILITY" in maps:
        title = tr("Probability above the threshold")
        panels.insert(0, MapPanel(title, maps["PROBABILITY"], "Blues", limits=(0, 1)))
    page.heading(tr("Maps"), "trust.md#where-the-map-is-a-guess")
    caption = tr(
        "Dots are wells. The standard deviation is the likely size of the error, in the "
        "estimate's units."
    )
    columns = 3 if len(panels) == 3 else 2
    marks = fit.survey.position, columns, None, fit.survey.fault_lines
    page.figure(caption, maps_size(panels, columns), draw_maps, panels, *marks)


def _add_weights(page: Page, fit: Fit) -> None:
    model = fit.model.cokriging
    if not model.merge.count:
        return
    merged = model.merge.solve()
    page.heading(tr("Weights of the secondaries"), "methods.md#merging")
    text = tr(
        "Merged, the secondaries correlate with {field} at {correlation:.2f}. That is at the wells "
        "that set their weights; at hidden wells, expect less. A weight can be small, or of the "
        "other sign, where another secondary already says the same."
    )
    page.paragraph(text.format(field=fit.survey.title, correlation=merged.correlation))
    header = [tr("Secondary"), tr("Own correlation"), tr("Merge weight")]
    columns = [model.merge.with_primary, merged.weights]
    if model.method is not Method.WELLS_ONLY:
        header.insert(1, tr("Weight in the map"))
        columns.insert(0, model.drift().slopes)
    rows = zip(fit.model.scoring.names, *columns)
    page.table(header, [[name, *(f"{value:.3f}" for value in values)] for name, *values in rows])
    if model.refine:
        page.paragraph(
            tr(
                "The map's own weights also allow for nearby wells repeating one another, and "
                "are shrunk where the evidence is thin."
            )
        )

"""The reports of the correlation review, the ranking and the grouping."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..selection.grouping import Grouping
from ..selection.pairwise import input_names
from ..selection.ranking import GAIN, LOSS, UNCERTAIN, Ranking, verdict_names
from ..selection.redundancy import NEAR_COPY, Redundancy
from ..selection.review import WEAK, Review
from ..text.short_names import ShortNames
from ..text.translation import tr
from ..text.wording import listed, number_text
from .bars import open_with_bars
from .dendrogram import dendrogram_size, draw_clusters, draw_dendrogram
from .matrix import MOST_IN_FULL, draw_matrix, matrix_size
from .page import Page
from .tornado import draw_tornado, tornado_size

_MOST_CLUSTER_COLUMNS = 8
_LONGEST_NAME, _LONGEST_LIST = 36, 120


def correlations_report(scored: Scored, review: Review, command: str, monitor: Monitor) -> str:
    page = _page(tr("Correlations with {field}"), scored, monitor, "selection.md#correlations")
    caption = tr("How closely each secondary follows the primary. Lines run from P10 to P90.")
    own = review.names[1:], review.correlation[0, 1:], review.quantiles[::2, 0, 1:]
    open_with_bars(page, caption, tr("Correlation"), *own)
    headline = tr("Merged, the secondaries correlate {value:.2f} with {field}.")
    detail = tr(
        "The best alone is '{name}', at {value}. The merged figure flatters, as the same wells "
        "set the weights; 'Rank secondaries' gives the cross-validated one."
    )
    best = 1 + int(np.nan_to_num(np.abs(review.correlation[0, 1:])).argmax())
    page.finding(
        headline.format(value=review.merged_correlation, field=review.names[0]),
        detail.format(name=review.names[best], value=_fixed(review.correlation[0, best])),
    )
    _add_redundancy(
        page, review.redundancy, review.names, tr("'Group secondaries' can merge them.")
    )
    weak = tr("Weak (under {limit}, or of unsure sign):").format(limit=WEAK)
    sparse = tr("Known at under half the wells:")
    for text, names in ((weak, review.weak), (sparse, review.sparse)):
        if names:
            page.check(text, _brief(names, review.names))
    if review.curved:
        advice = tr(
            "Look in their scatterplots for stray wells, or for two populations to map apart. A "
            "mere bend needs nothing: the default map follows it, though a merge does not."
        )
        curved = tr("Not Gaussian with the primary: the wells form no even, oval cloud.")
        page.check(curved, f"{_brief(review.curved, review.names)}. {advice}")
    page.heading(tr("Correlation matrix"))
    caption = tr(
        "Above the diagonal: the correlation, under a bar from its P10 to its P90 on a track from "
        "−1 to 1, with P50 marked. On it: the number of wells. Below: the wells' scores."
    )
    if review.grades.any():
        caption += " " + tr(
            "A marked plot is no even, oval cloud, so its one correlation tells only part of the "
            "story. Between two secondaries that seldom matters."
        )
    if len(review.names) > MOST_IN_FULL:
        caption = tr(
            "Above the diagonal: the correlation. Below: half the width of its P10 to P90. The "
            "output table has every pair, and any name that does not fit here."
        )
    page.figure(caption, matrix_size(len(review.names)), draw_matrix, review)
    monitor.step(0.9)
    page.heading(tr("Each secondary with the primary"))
    header = [tr("Secondary"), tr("Correlation"), "P10", "P50", "P90", tr("Wells")]
    rows = [
        [
            name,
            *map(_fixed, (review.correlation[0, index], *review.quantiles[:, 0, index])),
            review.counts[0, index],
            round(review.effective[0, index]),
            _fixed(review.weights[index], 3),
        ]
        for index, name in enumerate(review.names)
    ]
    page.table([*header, tr("Independent wells"), tr("Merge weight")], rows[1:])
    text = tr("The weights solve the correlation matrix with a diagonal of {diagonal:.3f}.")
    page.paragraph(text.format(diagonal=review.diagonal))
    return page.finish(command)


def rank_report(
    scored: Scored,
    ranking: Ranking,
    redundancy: Redundancy,
    suggested: Sequence[str],
    command: str,
    monitor: Monitor,
) -> str:
    page = _page(tr("Secondaries ranked for {field}"), scored, monitor, "selection.md#rank")
    caption = tr(
        "What each secondary adds to the others, at hidden wells: to the right it helps, and to "
        "the left it harms. Lines run from P10 to P90."
    )
    gains = ranking.gain_quantiles[1], ranking.gain_quantiles[::2]
    open_with_bars(page, caption, tr("Gain in correlation"), ranking.names, *gains)
    headline = tr("Together they predict hidden wells with a correlation of {value:.2f}.")
    labels = {
        GAIN: tr("Likely to help: {list}"),
        UNCERTAIN: tr("Uncertain: {list}"),
        LOSS: tr("Likely to harm: {list}"),
    }
    page.finding(
        headline.format(value=ranking.validated_correlation),
        caution=ranking.validated_correlation < 0.3,
        items=[
            text.format(list=_brief(ranking.named(verdict), ranking.names))
            for verdict, text in labels.items()
            if ranking.named(verdict)
        ],
    )
    in_order = [name for name in ranking.names if name in suggested]
    remaining = tr("Without the redundant and the harmful, these remain:")
    page.finding(remaining, _brief(in_order, ranking.names))
    advice = tr("Each hides the others' gain, so do not drop them all at once.")
    _add_redundancy(page, redundancy, ranking.names, advice)
    page.heading(tr("Weight, and loss or gain"))
    caption = tr(
        "Boxes run from P10 to P90 of {count:,} resamplings of {wells:,} wells in {blocks:,} "
        "blocks, with a line at P50. A gain is the cross-validation correlation with the "
        "variable less that without it."
    ).format(count=ranking.realizations, wells=ranking.wells, blocks=ranking.blocks)
    caption += " " + tr(
        "Secondaries that repeat one another share their weight, so a weight may be far smaller "
        "than that secondary's own correlation, or of the other sign."
    )
    page.figure(caption, tornado_size(len(ranking.names)), draw_tornado, ranking)
    monitor.step(0.9)
    header = [tr("Secondary"), tr("Verdict"), tr("Correlation")]
    header += [tr("Weight P10"), "P50", "P90", tr("Gain P10"), "P50", "P90"]
    rows = [
        [
            ranking.names[index],
            verdict_names()[verdict],
            *map(_fixed, (ranking.correlations[index], *ranking.weight_quantiles[:, index])),
            *(_fixed(gain, 4) for gain in ranking.gain_quantiles[:, index]),
        ]
        for index, verdict in enumerate(ranking.verdicts)
    ]
    page.table(header, rows)
    page.paragraph(f"{remaining} {', '.join(in_order)}")
    return page.finish(command)


def group_report(scored: Scored, grouping: Grouping, command: str, monitor: Monitor) -> str:
    page = _page(tr("Secondaries grouped for {field}"), scored, monitor, "selection.md#group")
    count, names = len(grouping.names), [cluster.name for cluster in grouping.clusters]
    caption = tr("How closely each cluster follows the primary, at hidden wells.")
    validated = np.array([cluster.validated for cluster in grouping.clusters])
    open_with_bars(page, caption, tr("Correlation"), names, validated, None)
    text = tr("{cluster} (correlation {value:.2f}; at hidden wells {hidden:.2f}): {list}")
    items = [
        text.format(
            cluster=cluster.name,
            value=cluster.merge.solve().correlation,
            hidden=cluster.validated,
            list=_brief([grouping.names[index] for index in cluster.members], grouping.names),
        )
        for cluster in grouping.clusters
    ]
    page.finding(tr("Each cluster is merged into one variable."), items=items)
    if grouping.misfits:
        headline = tr("Correlated more with another cluster than with their own:")
        page.check(headline, _brief(grouping.misfits, grouping.names))
    page.heading(tr("Clusters"))
    if count > 1:
        caption = tr("The secondaries' correlations, with each cluster outlined.")
        side = float(np.clip(3.5 + 0.17 * count, 4, 8.8))
        page.figure(caption, (side + 0.6, side), draw_clusters, grouping)
    _add_members(page, grouping)
    if count > 1:
        page.heading(tr("Dendrograms"))
        caption = tr("From the correlations alone. The number after a name is its cluster.")
        chosen_first = dict.fromkeys([grouping.options.linkage, *grouping.trees])
        for index, linkage in enumerate(chosen_first, 1):
            monitor.step(index / 4)
            page.figure(caption, dendrogram_size(count), draw_dendrogram, grouping, linkage)
    return page.finish(command)


def _page(title: str, scored: Scored, monitor: Monitor, topic: str) -> Page:
    survey = scored.survey
    lead = tr("Wells: {wells:,} from '{name}'. Secondaries: {count}.").format(
        wells=len(survey.xy), name=survey.name, count=len(set(input_names(scored)))
    )
    return Page(title.format(field=survey.title), lead, monitor, topic, tr("What it shows"))


def _brief(names: Sequence[str], among: Sequence[str]) -> str:
    """A few lines' worth, for the opening. The tables give every name in full."""
    short = ShortNames(among)
    texts = [short.within(name, _LONGEST_NAME) for name in names]
    fitting = np.cumsum([len(text) + 2 for text in texts]) <= _LONGEST_LIST
    return listed(texts, max(int(fitting.sum()), 1))


def _fixed(value: float, digits: int = 2) -> str:
    return "–" if np.isnan(value) else f"{round(value, digits) + 0.0:.{digits}f}"


def _add_redundancy(page: Page, redundancy: Redundancy, names: Sequence[str], advice: str) -> None:
    copies = tr("Linked by correlations of {limit} or more: {list}")
    exact = tr("'{name}' follows exactly from: {list}")
    items = [
        copies.format(limit=NEAR_COPY, list=_brief(group, names)) for group in redundancy.groups
    ]
    items += [
        exact.format(name=name, list=_brief(by, names))
        for name, by in redundancy.determined.items()
    ]
    if items:
        page.check(tr("Some secondaries are redundant."), advice, items)


def _add_members(page: Page, grouping: Grouping) -> None:
    header = [tr("Secondary"), tr("Cluster"), tr("Weight"), tr("Wells rejected")]
    header += [tr("Without it"), tr("Spatial score")]
    shown = len(grouping.clusters) if len(grouping.clusters) <= _MOST_CLUSTER_COLUMNS else 0
    header += [tr("|r| to {cluster}").format(cluster=number + 1) for number in range(shown)]
    columns: list[Any] = [values for _, values in grouping.columns[: len(header)]]
    rows = [[_fixed(v) if isinstance(v, float) else v for v in row] for row in zip(*columns)]
    page.table(header, rows)
    text = tr(
        "Rejected wells lack a member of the cluster; there the merged variable rests on the "
        "other members. The spatial score sums block over point variance for blocks of {sizes}: "
        "higher is smoother. |r| is the mean absolute correlation with a cluster's members. The "
        "distances to the clusters' centres sum to {scatter:.3g}."
    )
    sizes = " / ".join(map(number_text, grouping.block_sizes))
    page.paragraph(text.format(sizes=sizes, scatter=grouping.scatter))

"""Processor time of the selection jobs on synthetic well fields."""

from __future__ import annotations

import argparse
import importlib
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from scipy.ndimage import gaussian_filter

ROOT = Path(__file__).resolve().parent.parent


def engine(module: str) -> Any:
    """The checkout is the package, whatever its folder is called."""
    if str(ROOT.parent) not in sys.path:
        sys.path.append(str(ROOT.parent))
    return importlib.import_module(f"{ROOT.name}.engine.{module}")


def synthetic_inputs(wells: int, variables: int, missing: float) -> Any:
    """Each variable is one of five smooth factors plus noise; the primary follows three."""
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 10_000, (wells, 2))
    waves = np.cos(xy @ rng.normal(0, 1 / 600, (5, 2, 50)) + rng.uniform(0, 7, (5, 1, 50)))
    factors = waves.sum(2) / 5
    table = factors[np.arange(variables) % 5] * rng.choice([-1, 1], (variables, 1))
    table += rng.uniform(0.3, 1.2, (variables, 1)) * rng.normal(size=table.shape)
    table[rng.random(table.shape) < missing] = np.nan
    fields = {f"variable_{index + 1}": column for index, column in enumerate(table)}
    primary = np.array([1, 0.6, 0.3]) @ factors[:3] + rng.normal(0, 0.7, wells)
    inputs = engine("survey.inputs")
    points = inputs.Wells(*xy.T, {"primary": primary, **fields})
    return inputs.Inputs(points, "primary", secondary_fields=list(fields))


def false_gains(smoothing: float, wells: int) -> float:
    """The share of unrelated maps ranked as a gain, over 25 surveys with eight of them each."""
    inputs, monitor, found = engine("survey.inputs"), engine("feedback").Monitor(), 0
    names = ["signal", *(f"noise_{index}" for index in range(8))]
    for seed in range(100, 125):
        rng = np.random.default_rng(seed)
        rows, columns = np.divmod(rng.choice(60 * 60, wells, replace=False), 60)
        maps = gaussian_filter(rng.normal(size=(10, 60, 60)), (0, smoothing, smoothing))
        signal, residual, *noise = (maps / maps.std((1, 2), keepdims=True))[:, rows, columns]
        fields = dict(zip(names, [signal, *noise]), primary=signal + 0.7 * residual)
        given = inputs.Inputs(
            inputs.Wells(rows, columns, fields), "primary", secondary_fields=names
        )
        survey = engine("survey.loading").load_survey(given, monitor)
        linear = engine("model.settings").Settings(normal_scores=False)
        scored = engine("selection.pairwise").score_candidates(survey, linear, nowhere(), monitor)
        ranking = engine("selection.ranking").rank_secondaries(scored, monitor)
        found += len(set(ranking.named("gain")) - {"signal"})
    return found / (25 * 8)


def nowhere() -> Any:
    return engine("io.destinations").Destinations()


def timed(label: str, job: Callable[..., Any], *arguments: Any) -> Any:
    start = time.process_time()
    result = job(*arguments)
    print(f"{label:<24}{time.process_time() - start:8.3f} s")
    return result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wells", type=int, default=2000)
    parser.add_argument("--variables", type=int, default=200)
    parser.add_argument("--missing", type=float, default=0.0, help="share of values missing")
    parser.add_argument("--reports", type=Path, help="a folder for the three reports")
    parser.add_argument("--noise", action="store_true", help="count false gains instead")
    options = parser.parse_args()
    if options.noise:
        for smoothing, wells in ((0, 80), (0, 500), (4, 80), (4, 500), (8, 500)):
            print(f"smoothing {smoothing}, {wells} wells: {false_gains(smoothing, wells):.1%}")
        return
    inputs = synthetic_inputs(options.wells, options.variables, options.missing)
    settings, monitor = engine("model.settings").Settings(), engine("feedback").Monitor()
    subset, group, reports = map(
        engine, ("selection.assessment", "selection.grouping", "report.selection")
    )

    survey = timed("load", engine("survey.loading").load_survey, inputs, monitor)
    scored = timed(
        "score", engine("selection.pairwise").score_candidates, survey, settings, nowhere(), monitor
    )
    review_correlations = engine("selection.review").review_correlations
    review = timed("correlations", review_correlations, scored, settings, monitor)
    ranking = timed("rank", engine("selection.ranking").rank_secondaries, scored, monitor)
    suggested = timed("suggest", subset.suggest_selection, scored, review.redundancy, monitor)
    timed(
        "assess one subset", subset.assess_selection, scored, survey.names, ranking.folds, monitor
    )
    five = group.GroupOptions(clusters=5)
    grouping = timed("group", group.group_secondaries, scored, settings, five, monitor)
    timed(
        "merged fields",
        engine("selection.cluster_merging").cluster_fields,
        scored,
        grouping,
        monitor,
    )
    ranked = ranking, review.redundancy, suggested
    for name, results in {"correlations": [review], "rank": ranked, "group": [grouping]}.items():
        report = getattr(reports, f"{name}_report")
        page = timed(f"{name} report", report, scored, *results, "", monitor)
        if options.reports:
            options.reports.mkdir(parents=True, exist_ok=True)
            (options.reports / f"{name}.html").write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()

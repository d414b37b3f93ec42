"""Each secondary's weight and its loss or gain in cross-validation, with bootstrap intervals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..geometry.folds import Folds
from ..geometry.ordering import compact_groups
from ..stats.sampling import LEVELS
from ..text.translation import tr
from .assessment import proxy_hiding, selection_of
from .pairwise import input_names, require_secondaries

GAIN, UNCERTAIN, LOSS = "gain", "uncertain", "loss"
FEWEST_REALIZATIONS, MOST_REALIZATIONS = 10, 100_000
# Less than this is rounding, or the ridge's doing.
_NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class Ranking:
    """Layers and fields, by their absolute correlation with the primary.

    `weights` and `gains` come from the wells as they are; the quantiles (rows P10, P50 and P90)
    from resampling `blocks` groups of neighbouring wells.
    """

    field: str
    names: tuple[str, ...]
    correlations: Array
    weights: Array
    weight_quantiles: Array
    gains: Array
    gain_quantiles: Array
    validated_correlation: float
    wells: int
    blocks: int
    realizations: int
    folds: Folds

    @property
    def verdicts(self) -> list[str]:
        return [
            GAIN if low > _NEGLIGIBLE else LOSS if high < -_NEGLIGIBLE else UNCERTAIN
            for low, _, high in self.gain_quantiles.T
        ]

    def named(self, verdict: str) -> list[str]:
        return [name for name, own in zip(self.names, self.verdicts) if own == verdict]

    @property
    def columns(self) -> list[tuple[str, Any]]:
        return [
            ("variable", self.names),
            ("verdict", self.verdicts),
            ("correlation", self.correlations),
            ("weight", self.weights),
            *zip(("weight_p10", "weight_p50", "weight_p90"), self.weight_quantiles),
            ("gain", self.gains),
            *zip(("gain_p10", "gain_p50", "gain_p90"), self.gain_quantiles),
        ]


def verdict_names() -> dict[str, str]:
    return {GAIN: tr("gain"), UNCERTAIN: tr("uncertain"), LOSS: tr("loss")}


def rank_secondaries(
    scored: Scored, monitor: Monitor, realizations: int = 200, seed: int = 1
) -> Ranking:
    require_secondaries(scored)
    if not FEWEST_REALIZATIONS <= realizations <= MOST_REALIZATIONS:
        text = tr("REALIZATIONS must be from {fewest} to {most:,}.")
        raise InputError(text.format(fewest=FEWEST_REALIZATIONS, most=MOST_REALIZATIONS))
    monitor.step(0)
    subset = selection_of(scored, set(input_names(scored)))
    folds, size = proxy_hiding(scored)
    fold, block = subset.validate(folds, monitor), _blocks(subset.xy, folds, size)
    validated, whole_gains = fold.skill(folds.weights)
    blocks, rng = int(block.max()) + 1, np.random.default_rng(seed)
    weights, gains = np.empty((2, realizations, len(subset.names)))
    for index in range(realizations):
        monitor.step(index / realizations)
        copies = np.bincount(rng.integers(0, blocks, blocks), minlength=blocks)
        weights[index] = subset.by_variable(
            subset.proxy.fit(subset.well_weights * copies[block])[0]
        )
        gains[index] = fold.skill(folds.weights * copies[block[folds.judged]])[1]
    # The predictions stay as they are, though fitting them again would vary about as much.
    gains = whole_gains + np.sqrt(2) * (gains - whole_gains)
    correlations = subset.correlations
    order = np.argsort(-np.abs(correlations), kind="stable")
    return Ranking(
        scored.survey.field,
        tuple(subset.names[index] for index in order),
        correlations[order],
        subset.by_variable(subset.proxy.fit(subset.well_weights)[0])[order],
        np.quantile(weights, LEVELS, axis=0)[:, order],
        whole_gains[order],
        np.quantile(gains, LEVELS, axis=0)[:, order],
        validated,
        len(block),
        blocks,
        realizations,
        folds,
    )


def _blocks(xy: Array, folds: Folds, size: int) -> Array:
    """Each well's block. Neighbours are drawn together as far as they repeat one another."""
    size = max(size, int(np.median([len(fold.hidden) for fold in folds.members])))
    block = np.arange(len(xy))
    if size > 1:
        for index, wells in enumerate(compact_groups(xy, max(1, min(size, len(xy) // 4)))):
            block[wells] = index
    return block

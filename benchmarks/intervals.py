"""How well P10-P90 holds in each part of a survey, and its interval score."""

from __future__ import annotations

from typing import Any

import numpy as np


def held(truth: Any, low: Any, high: Any) -> Any:
    return (low - 1e-6 <= truth) & (truth <= high + 1e-6)


def interval_score(truth: Any, low: Any, high: Any) -> float:
    """Gneiting and Raftery's: the width, plus ten times any miss. Lower is better."""
    return float(
        np.mean(high - low + 10 * (np.maximum(low - truth, 0) + np.maximum(truth - high, 0)))
    )


def coverage_text(x: Any, y: Any, estimate: Any, inside: Any) -> str:
    """In quarters from the south-west, then in thirds from the lowest estimates."""
    quarters = (x > np.median(x)) + 2 * (y > np.median(y))
    thirds = np.searchsorted(np.quantile(estimate, [1 / 3, 2 / 3]), estimate)
    regions, levels = (
        " ".join(f"{inside[parts == part].mean():.0%}" for part in np.unique(parts))
        for parts in (quarters, thirds)
    )
    return f"by region {regions}; by level {levels}"

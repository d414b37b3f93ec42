"""Numbers and lists as users read them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from numbers import Integral, Real
from typing import Any

from .translation import tr

_MOST_LISTED = 12


def number_text(value: Any) -> str:
    if value is None or (isinstance(value, Real) and math.isnan(value)):
        return "–"
    if isinstance(value, Integral):
        return grouped(f"{value:,}")
    if not isinstance(value, Real):
        return str(value)
    return grouped(f"{value:,.0f}") if 1000 <= abs(float(value)) < 1e12 else f"{value:.3g}"


def grouped(number: str) -> str:
    """With the language's mark between thousands. A comma misleads where it marks decimals."""
    return number.replace(",", tr("1,000")[1:-3])


def listed(names: Sequence[str], most: int = _MOST_LISTED) -> str:
    shown = ", ".join(names[:most])
    if len(names) <= most:
        return shown
    return tr("{list} and {count} more").format(list=shown, count=len(names) - most)

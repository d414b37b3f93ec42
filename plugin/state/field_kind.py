"""Whether the field to map holds classes, which are for `classify`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.feedback import Monitor
from ...engine.io.censored_text import split_limit
from ...engine.io.numbers import is_missing, is_number
from ...engine.survey.survey import Survey
from ...engine.text.notes import Action, Remedy
from ...engine.text.translation import tr
from ...engine.text.wording import listed

_MOST_CODES, _WELLS_A_CODE = 10, 4


def mostly_words(values: Iterable[Any]) -> bool:
    """A few words among numbers are mistakes, and bounds such as <0.5 are no words."""
    given = [v for v in values if v is not None and not (isinstance(v, str) and is_missing(v))]
    texts = {value for value in given if isinstance(value, str)}
    words = {text for text in texts if not (is_number(text) or split_limit(text)[0])}
    return 2 * sum(value in words for value in given) > len(given)


def hint_if_codes(survey: Survey, monitor: Monitor) -> None:
    """If the field's values are so few and whole that they may be codes of classes."""
    alone = np.bincount(survey.member[survey.member >= 0]) == 1  # the others are averages
    values = np.unique(survey.measured[alone])
    few = 1 < len(values) <= min(_MOST_CODES, alone.sum() / _WELLS_A_CODE)
    whole = not (values % 1).any() and not survey.censored.any()
    if few and whole:
        text = tr(
            "'{field}' holds only the whole numbers {codes}, and is mapped as an amount. If they "
            "are codes of classes, use 'Map classes'."
        )
        text = text.format(field=survey.field, codes=listed([f"{v:.10g}" for v in values]))
        monitor.warn(text, remedy=Remedy(Action.CLASSIFY))

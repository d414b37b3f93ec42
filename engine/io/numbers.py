"""Numbers stored as text. The decimal mark is decided for a column as a whole."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..text.translation import tr

# "ND" is absent on purpose: in assays it means "not detected", a low value rather than none.
_MISSING = re.compile(
    r"[-–—−.?]*|\*+|\\n|[<(\[]?(?:n/?a|n\.a\.?|null|none|nil|blank|empty)[>)\]]?"
    r"|missing|unknown|no[ _]?data|not available|s/d|sin datos?|k\.a\."
    r"|[-+−]?(?:nan|inf|infinity|∞|1\.#(?:inf|ind|qnan)0*)"
    r"|#(?:n/[adb]|n[av]|[¡¿]?(?:div/0|value|valor|valeur|wert|ref|num|null|name)[!?])",
    re.IGNORECASE,
)
_PADDING = " \t\r\n\f\v\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000\u200b\u200e\u200f\ufeff"
_SPELLINGS = str.maketrans(
    {
        **dict.fromkeys("\u00a0\u2007\u2009\u200a\u202f'’ʼ", " "),
        **dict.fromkeys("−–‐‑－", "-"),
        **dict.fromkeys("EDd", "e"),
        **dict(zip("０１２３４５６７８９．，＋", "0123456789.,+")),
    }
)


def _grammar(decimal: str, thousands: str) -> re.Pattern[str]:
    plain = rf"(?:\d+(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:e[-+]?\d+)?"
    groups = rf"\d{{1,3}}([{thousands} ])\d{{3}}(?:\1\d{{3}})*"
    lakhs = r"|\d{1,2}(?:,\d\d)+,\d{3}" if thousands == "," else ""
    return re.compile(rf"[-+]?(?:{plain}|(?!0)(?:{groups}{lakhs})(?:[{decimal}]\d*)?)")


_POINT = _grammar(".", ",")
_COMMA = _grammar(",", ".")


@dataclass(frozen=True)
class ParsedNumbers:
    """`values` is NaN where missing; `converted` counts the numbers that were read from text."""

    values: Array
    converted: int = 0
    note: str | None = None


@dataclass(frozen=True)
class MarkCounts:
    """What a column's texts say about its decimal mark, each fact shown by its first example."""

    point: str | None  # A number only with a decimal point: "0.25".
    comma: str | None  # A number only with a decimal comma: "0,25".
    doubtful_point: str | None  # A number either way: "1.234".
    doubtful_comma: str | None  # "1,234".
    words: tuple[str, ...]  # Every distinct text that is neither a number nor missing.

    @property
    def decimal(self) -> str | None:
        """The mark that the column proves, if it proves just one."""
        if bool(self.point) == bool(self.comma):
            return None
        return "." if self.point else ","


def trim(text: str) -> str:
    """Without the spaces, visible or not, around it."""
    return text.strip(_PADDING)


def is_missing(text: str) -> bool:
    return _MISSING.fullmatch(trim(text)) is not None


def is_number(text: str) -> bool:
    """Whether the text is a number with one decimal mark or the other."""
    spelling = _respell(text)
    return bool(_POINT.fullmatch(spelling) or _COMMA.fullmatch(spelling))


def count_marks(texts: Iterable[str]) -> MarkCounts:
    point = comma = doubtful_point = doubtful_comma = None
    words = []
    for text in dict.fromkeys(texts):
        spelling = _respell(text)
        with_point, with_comma = _POINT.fullmatch(spelling), _COMMA.fullmatch(spelling)
        if with_point and with_comma:
            if "." in spelling:
                doubtful_point = doubtful_point or text
            elif "," in spelling:
                doubtful_comma = doubtful_comma or text
        elif with_point:
            point = point or text
        elif with_comma:
            comma = comma or text
        elif not is_missing(text):
            words.append(text)
    return MarkCounts(point, comma, doubtful_point, doubtful_comma, tuple(words))


def read_number(text: str, decimal: str) -> float | None:
    """The text's value with this decimal mark, or None if it has none."""
    spelling = _respell(text)
    grammar, thousands = (_POINT, ",") if decimal == "." else (_COMMA, ".")
    if not grammar.fullmatch(spelling):
        return None
    return float(spelling.replace(thousands, "").replace(" ", "").replace(",", "."))


def check_decimal(decimal: str | None) -> None:
    if decimal not in (None, ".", ","):
        raise InputError(
            tr('The decimal mark (DECIMAL) must be "." or ",", not "{mark}".').format(mark=decimal)
        )


def parse_numbers(values: Sequence[object], name: str, decimal: str | None = None) -> ParsedNumbers:
    """Read a column of None, numbers and text. `name` is the column's, for the messages.

    `decimal` is "." or ","; without it the column itself must show which, except that "1.234"
    alone reads as a decimal point. Sentinels such as -999 stay numbers.
    """
    check_decimal(decimal)
    if not any(issubclass(kind, str) for kind in set(map(type, values))):
        return ParsedNumbers(_floats(values, name))

    texts = [value for value in values if isinstance(value, str)]
    found = count_marks(texts)
    if found.words:
        raise _not_numbers(name, found.words)
    mark = _choose_mark(found, name, decimal)
    readings: dict[object, float | None] = {text: read_number(text, mark) for text in set(texts)}
    numbers = _floats([readings[v] if isinstance(v, str) else v for v in values], name)
    from_text = np.array([isinstance(value, str) for value in values])
    converted = int(np.count_nonzero(from_text & ~np.isnan(numbers)))
    return ParsedNumbers(numbers, converted, None if decimal else _note(found, name, mark))


def _respell(text: str) -> str:
    return trim(text).translate(_SPELLINGS)


def _floats(values: Sequence[Any], name: str) -> Array:
    try:
        numbers = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        numbers = None
    if numbers is None or numbers.ndim != 1:
        numbers = np.array([_float(value, name) for value in values])
    numbers[~np.isfinite(numbers)] = np.nan
    return numbers


def _float(value: Any, name: str) -> float:
    try:
        return math.nan if value is None else float(value)
    except OverflowError:
        return math.nan
    except (TypeError, ValueError):
        raise _not_numbers(name, [str(value)]) from None


def _not_numbers(name: str, words: Sequence[str]) -> InputError:
    examples = ", ".join(f'"{trim(word)[:40]}"' for word in words[:3])
    return InputError(
        tr(
            '"{name}" holds values that are not numbers, such as {examples}. Replace them with '
            "numbers, leave them empty, or choose another field."
        ).format(name=name, examples=examples)
    )


def _choose_mark(found: MarkCounts, name: str, decimal: str | None) -> str:
    if found.point and found.comma:
        raise InputError(
            tr(
                '"{name}" mixes decimal points ("{point}") and decimal commas ("{comma}"). '
                "Write all its values with the same decimal mark."
            ).format(name=name, point=trim(found.point), comma=trim(found.comma))
        )
    if decimal:
        against = found.comma if decimal == "." else found.point
        if against:
            raise InputError(
                tr(
                    '"{name}" holds "{value}", which is no number with "{mark}" as the decimal '
                    "mark. Correct the value, or change DECIMAL."
                ).format(name=name, value=trim(against), mark=decimal)
            )
        return decimal
    if found.doubtful_comma and not found.decimal:
        raise InputError(
            tr(
                'In "{name}", the comma of "{value}" may be a decimal mark or a thousands mark. '
                "Convert the field to numbers, or import the table with the importwells "
                "algorithm and set its DECIMAL."
            ).format(name=name, value=trim(found.doubtful_comma))
        )
    return found.decimal or "."


def _note(found: MarkCounts, name: str, mark: str) -> str | None:
    if mark == ",":
        example = found.doubtful_point or found.comma
        text = tr('"{name}" was read with decimal commas: "{value}" is {number}.')
    else:
        example = found.doubtful_comma or (None if found.point else found.doubtful_point)
        text = tr('"{name}" was read with decimal points: "{value}" is {number}.')
    if example is None:
        return None
    return text.format(name=name, value=trim(example), number=f"{read_number(example, mark):.15g}")

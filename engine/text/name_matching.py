"""Names of wells or substances, matched through case, odd spaces and leading zeros.

A name is tried as written, then in ever looser forms. The first form that fits anything decides,
so a list that holds both "Co" and "CO", or "7" and "007", keeps them apart.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable

_UNSEEN = dict.fromkeys([0xAD, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF])
_DASHES = dict.fromkeys([*range(0x2010, 0x2016), 0x2212], "-")
# Between digits a space divides two numbers: "1 12" is not "11 2".
_IDLE_SPACE = re.compile(r"(?<!\d) | (?!\d)")
# After a decimal mark a zero counts: "1.05" is not "1.5".
_LEADING_ZEROS = re.compile(r"(?<!\d)(?<!\d[.,])0+(?=\d)")
_WHOLE_NUMBER = re.compile(r"(\d+)\.0")


def tidy(name: object) -> str:
    """The name as it looks on a page. A number is written as a name: 12.0 is "12"."""
    if isinstance(name, float) and name.is_integer():
        return str(int(name))
    return " ".join(unicodedata.normalize("NFC", str(name)).translate(_UNSEEN).split())


def loosest(name: object) -> str:
    """What all the spellings of a name share. Different names may share it too."""
    return _forms(name)[-1]


def folded(text: str) -> str:
    """In lower case and without accents, for looking words up."""
    letters = unicodedata.normalize("NFKD", tidy(text).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class NameIndex:
    """Looks names up in a list whose own spellings are taken to be different things."""

    def __init__(self, names: Iterable[object]) -> None:
        self._by_form: dict[tuple[int, str], list[str]] = {}
        self._names = [name for name in dict.fromkeys(map(tidy, names)) if name]
        for name in self._names:
            for form in enumerate(_forms(name)):
                self._by_form.setdefault(form, []).append(name)

    def __len__(self) -> int:
        return len(self._names)

    def candidates(self, name: object) -> list[str]:
        """The listed names that fit best, tidied: none, one, or several if it is ambiguous."""
        for form in enumerate(_forms(name)):
            if form in self._by_form:
                return list(self._by_form[form])
        return []

    def find(self, name: object) -> str | None:
        """The one listed name that is meant, tidied. None if there is none, or several."""
        found = self.candidates(name)
        return found[0] if len(found) == 1 else None


def common_spellings(
    names: Iterable[str], are_one: Callable[[list[str]], bool] = lambda spellings: True
) -> dict[str, str]:
    """Each name's spelling, tidied, which is the first that was met of those that mean the same.

    Spelling alone cannot tell whether "7" and "007" are one well. `are_one` is asked about each
    group of look-alikes, as they were given, and may look at other evidence such as positions.
    A group that it refuses is split by the next stricter form, and asked about again.
    """
    forms = {name: _forms(name) for name in dict.fromkeys(names)}
    spellings: dict[str, str] = {}

    def merge(alike: Iterable[str], level: int) -> None:
        groups: dict[str, list[str]] = {}
        for name in alike:
            groups.setdefault(forms[name][level], []).append(name)
        for group in groups.values():
            if len(group) == 1 or level == 0 or are_one(group):
                spellings.update(dict.fromkeys(group, forms[group[0]][0]))
            else:
                merge(group, level - 1)

    merge(forms, len(_forms("")) - 1)
    return {name: spellings[name] for name in forms}


def _forms(name: object) -> tuple[str, str, str, str]:
    """From the strictest to the loosest."""
    written = tidy(name)
    unspaced = _IDLE_SPACE.sub("", unicodedata.normalize("NFKC", written).translate(_DASHES))
    caseless = unspaced.casefold()
    whole = _WHOLE_NUMBER.fullmatch(caseless)
    unpadded = _LEADING_ZEROS.sub("", whole[1] if whole else caseless)
    return written, unspaced, caseless, unpadded

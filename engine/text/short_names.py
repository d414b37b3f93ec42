"""Long names, shortened so that they can still be told apart."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable

_WORD = re.compile(r"[\W_]*[^\W_]+[\W_]*|[\W_]+")
_GAPS = re.compile(r"[\s_.-]*…[\s_.…-]*")


class ShortNames:
    """The words that most of the names share are the first to go."""

    def __init__(self, names: Iterable[str]) -> None:
        self._shared = Counter(word for name in names for word in set(_numbered(name)))

    def fitting(self, name: str, fits: Callable[[str], bool]) -> str:
        """It may still be too long, since the words that no other name has are all kept."""
        words, text = _WORD.findall(name), name
        shares = [self._shared[word] for word in _numbered(name)]
        for index in sorted(range(len(words)), key=lambda i: (-shares[i], -i))[:-1]:
            if fits(text) or shares[index] < 2:
                break
            words[index] = "…"
            text = _GAPS.sub("…", "".join(words))
        return text

    def within(self, name: str, longest: int) -> str:
        return self.fitting(name, lambda text: len(text) <= longest)


def _numbered(name: str) -> list[tuple[str, int]]:
    """A word that comes twice is another word the second time."""
    words = [word.strip(" _.-") for word in _WORD.findall(name)]
    return [(word, words[:index].count(word)) for index, word in enumerate(words)]

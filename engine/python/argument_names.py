"""The engine's messages name Processing parameters. Here they get their Python names."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..feedback import Feedback

# Every other parameter and output is its name in lower case.
RENAMED = {"INPUT": "wells", "TRANSFORM": "normal_scores"}
# Capitals that are plain words in a sentence.
_WORDS = "CRS", "P10", "P50", "P90", "RMSE", "X", "Y"
# Quoted text, or a word in capitals that is no part of a path.
_TOKEN = re.compile(
    r"""(?<!\w)'.*?'(?!\w)|".*?"|«.*?»|(?<![\w/\\.-])([A-Z][A-Z0-9_]+)(?![\w/\\-]|\.\w)"""
)


class Rewording:
    """`own` gathers the names of the user's fields and rasters, which stay as they are."""

    def __init__(self, arguments: Iterable[str]) -> None:
        known = set(arguments)
        self._names = {name.upper(): name for name in known if name.upper() not in _WORDS}
        self._names |= {key: name for key, name in RENAMED.items() if name in known}
        self.own: set[str] = set()

    def __call__(self, text: str) -> str:
        def python_name(match: re.Match[str]) -> str:
            word = match[1]
            if word not in self._names or any(word in name.split() for name in self.own):
                return match[0]
            return f"`{self._names[word]}`"

        return _TOKEN.sub(python_name, text)


class RewordedFeedback(Feedback):
    """Passes everything on to the user's feedback, and the progress to a bar as well."""

    def __init__(self, feedback: Feedback, bar: Feedback, reword: Rewording) -> None:
        self._feedback, self._bar, self._reword = feedback, bar, reword

    def progress(self, fraction: float) -> None:
        self._bar.progress(fraction)
        self._feedback.progress(fraction)

    def info(self, text: str) -> None:
        self._feedback.info(self._reword(text))

    def warn(self, text: str) -> None:
        self._feedback.warn(self._reword(text))

    def cancelled(self) -> bool:
        return self._feedback.cancelled()

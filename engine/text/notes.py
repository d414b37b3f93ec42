"""What a job has to say: how serious it is, what would mend it, and one note for each kind."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, IntEnum, auto

from .translation import tr
from .wording import listed

# A quoted name stays whole, whatever digits it holds.
_FIGURE = re.compile(r"""(?<!\w)'.*?'(?!\w)|(?<![\w.])(-?\d+(?:[.,]\d+)*(?:e[+-]\d+)?%?)""")


class Severity(IntEnum):
    """Of a warning."""

    MINOR = 1  # It was dealt with, most likely as the user would wish.
    CAUTION = 2  # It weakens the result, or rests on a guess.
    SERIOUS = 3  # The result may be plainly wrong.


class Action(Enum):
    """What one click could do."""

    AS_CLASSES = auto()
    AS_DIRECTIONS = auto()
    UNTICK = auto()
    RANK = auto()
    MASK = auto()
    LEAVE_OUT = auto()
    FIT_VARIOGRAM = auto()
    ZERO_AS_LOWER_BOUND = auto()
    RESTORE_WELLS = auto()
    CLASSIFY = auto()
    ONE_VARIABLE = auto()
    ONE_PERIOD = auto()
    ONE_INTERVAL = auto()
    AS_BATCHES = auto()


@dataclass(frozen=True)
class Remedy:
    """`names` are the survey's variables, the wells' labels, or the values to choose."""

    action: Action
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class OneOf:
    """Marks a note that may come up for many rasters, fields or files.

    `wording` speaks of several, as its `{list}`. That holds each `name`, with its `detail`.
    """

    wording: str
    name: str
    detail: str = ""

    @property
    def entry(self) -> str:
        return f"'{self.name}' ({self.detail})" if self.detail else f"'{self.name}'"


@dataclass(frozen=True)
class Note:
    """`label` is the primary or class that opens the text, and `headline` a conclusion's gist."""

    text: str
    warning: bool = False
    conclusion: bool = False
    severity: Severity = Severity.CAUTION
    remedy: Remedy | None = None
    one_of: OneOf | None = None
    label: str = ""
    headline: str = ""

    @property
    def finding(self) -> str:
        """For use beside a button: the text less its last sentence, which gives the `remedy`."""
        before, stop, _ = self.text.rpartition(". ")
        return before + "." if self.remedy and stop else self.text

    @property
    def unlabelled(self) -> str:
        return self.text.removeprefix(f"[{self.label}] ")

    @property
    def may_recur(self) -> bool:
        return self.one_of is not None or (self.warning and bool(self.label))


def gathered(notes: Iterable[Note]) -> list[Note]:
    """As users read them: one of each kind, the worst first, and otherwise in their order."""
    kinds: dict[tuple[bool, str], list[Note]] = {}
    for note in dict.fromkeys(notes):
        kinds.setdefault((note.warning, _kind(note)), []).append(note)
    return sorted(map(_joined, kinds.values()), key=lambda note: -note.severity * note.warning)


def last_word(notes: Sequence[Note]) -> Note | None:
    """How far to trust a run, in one line. None if it came to no verdict."""
    verdict = [note for note in notes if note.conclusion]
    if not verdict:
        return None
    verdict.sort(key=lambda note: not note.warning)
    parts = [tr("How far to trust it:"), *(note.headline or note.text for note in verdict)]
    others = [note for note in gathered(notes) if note.warning and not note.conclusion]
    if others:
        parts.append(tr("Other warnings to read above: {count}.").format(count=len(others)))
    doubted = verdict[0].warning or any(note.severity is Severity.SERIOUS for note in others)
    return Note(" ".join(parts), doubted, conclusion=True)


def _kind(note: Note) -> str:
    if note.one_of is not None:
        return note.one_of.wording
    if note.may_recur:
        return _FIGURE.sub(lambda found: "\0" if found[1] else found[0], note.unlabelled)
    return note.text


def _joined(notes: list[Note]) -> Note:
    first = notes[0]
    entries = list(dict.fromkeys(note.one_of.entry for note in notes if note.one_of))
    if first.one_of is not None and len(entries) > 1:
        text = first.one_of.wording.replace("{list}", listed(entries))
    else:
        text = _with_every_figure([note.unlabelled for note in notes])
    if all(note.label for note in notes):
        text = f"[{', '.join(dict.fromkeys(note.label for note in notes))}] {text}"
    names = (name for note in notes if note.remedy for name in note.remedy.names)
    remedy = first.remedy and Remedy(first.remedy.action, tuple(dict.fromkeys(names)))
    return replace(first, text=text, remedy=remedy, one_of=None, label="")


def _with_every_figure(texts: list[str]) -> str:
    """Of texts that differ only in their numbers: "4 / 6 wells", in the order of the labels."""
    figures = zip(*([found[0] for found in _FIGURE.finditer(text)] for text in texts))

    def merged(found: re.Match[str]) -> str:
        each = next(figures, (found[0],))
        return " / ".join(each) if len(set(each)) > 1 else found[0]

    return _FIGURE.sub(merged, texts[0])

"""How progress, messages and Cancel pass between a job and whoever runs it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from .errors import Cancelled
from .translation import tr


class Feedback:
    """Ignores everything. Override the methods you need."""

    def progress(self, fraction: float) -> None:
        """The share of the job that is done, from 0 to 1."""

    def info(self, text: str) -> None:
        """Something was skipped, merged, converted or found."""

    def warn(self, text: str) -> None:
        """Something the user should look at."""

    def cancelled(self) -> bool:
        return False


@dataclass(frozen=True)
class Note:
    text: str
    warning: bool = False
    conclusion: bool = False


@dataclass(frozen=True)
class Monitor:
    """One phase's view of the feedback. All phases of a job share the notes, for its report."""

    feedback: Feedback = field(default_factory=Feedback)
    notes: list[Note] = field(default_factory=list)
    start: float = 0.0
    end: float = 1.0

    def part(self, start: float, end: float) -> Monitor:
        """The monitor of the phase that spans this share of the present one."""
        span = self.end - self.start
        return replace(self, start=self.start + span * start, end=self.start + span * end)

    def quiet(self) -> Monitor:
        """The same progress and Cancel, for repeated work whose messages would only repeat."""
        return replace(self, feedback=_Muted(self.feedback), notes=[])

    def check(self) -> None:
        if self.feedback.cancelled():
            raise Cancelled(tr("Cancelled. Nothing was written."))

    def step(self, fraction: float) -> None:
        self.check()
        self.feedback.progress(self.start + (self.end - self.start) * fraction)

    def info(self, text: str) -> None:
        if Note(text) not in self.notes:
            self.notes.append(Note(text))
            self.feedback.info(text)

    def warn(self, text: str) -> None:
        if Note(text, warning=True) not in self.notes:
            self.notes.append(Note(text, warning=True))
            self.feedback.warn(text)

    def conclude(self, text: str, warning: bool = False) -> None:
        """A line of the verdict. A report opens with those, and so does not list them again."""
        self.notes.append(Note(text, warning, conclusion=True))
        (self.feedback.warn if warning else self.feedback.info)(text)


class _Muted(Feedback):
    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback

    def progress(self, fraction: float) -> None:
        self._feedback.progress(fraction)

    def cancelled(self) -> bool:
        return self._feedback.cancelled()

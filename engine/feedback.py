"""How progress, messages and Cancel pass between a job and whoever runs it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from .errors import Cancelled
from .text.notes import Note as Note
from .text.notes import OneOf, Remedy, Severity, gathered
from .text.translation import tr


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
class Monitor:
    """One phase's view of the feedback. All phases of a job share the notes, for its report.

    `notes` is the plain record; show it through `gathered`. Those that may recur are `held` from
    the log until `tell`, or the end of a `with` block, so that it too gets one of each kind.
    """

    feedback: Feedback = field(default_factory=Feedback)
    notes: list[Note] = field(default_factory=list)
    start: float = 0.0
    end: float = 1.0
    label: str = ""
    held: list[Note] = field(default_factory=list)
    progressing: bool = True

    def __enter__(self) -> Monitor:
        return self

    def __exit__(self, *_: object) -> None:
        self.tell()

    def __reduce__(self) -> tuple[type, tuple[()]]:
        """A worker's copy is silent, and is never cancelled: its result is just not waited for."""
        return Monitor, ()

    def part(self, start: float, end: float) -> Monitor:
        """The monitor of the phase that spans this share of the present one."""
        span = self.end - self.start
        return replace(self, start=self.start + span * start, end=self.start + span * end)

    def quiet(self) -> Monitor:
        """The same progress and Cancel, for repeated work whose messages would only repeat."""
        return replace(self, feedback=_Muted(self.feedback), notes=[], held=[])

    def without_progress(self) -> Monitor:
        """The same messages and Cancel, for work that is done out of turn."""
        return replace(self, progressing=False)

    def about(self, label: str) -> Monitor:
        """For one of several primaries or classes, which its messages then name."""
        return replace(self, label=label)

    def check(self) -> None:
        if self.feedback.cancelled():
            raise Cancelled(tr("Cancelled. Nothing was written."))

    def step(self, fraction: float) -> None:
        self.check()
        if self.progressing:
            self.feedback.progress(self.start + (self.end - self.start) * fraction)

    def info(self, text: str, one_of: OneOf | None = None) -> None:
        self.add(Note(text, one_of=one_of))

    def warn(
        self,
        text: str,
        severity: Severity = Severity.CAUTION,
        remedy: Remedy | None = None,
        one_of: OneOf | None = None,
    ) -> None:
        """The text gives the remedy in words, whether or not a click could apply it."""
        self.add(Note(text, True, severity=severity, remedy=remedy, one_of=one_of))

    def conclude(
        self, text: str, warning: bool = False, headline: str = "", remedy: Remedy | None = None
    ) -> None:
        """A line of the verdict. A report opens with those, and so does not list them again."""
        self.tell()
        self.add(Note(text, warning, True, Severity.SERIOUS, remedy, headline=headline))

    def add(self, note: Note) -> None:
        """Unless it has been said already. It may come from another monitor."""
        said = {other.text for other in self.notes if other.warning == note.warning}
        if self.label and note.text not in said:
            note = replace(note, text=f"[{self.label}] {note.text}", label=self.label)
        if note.text in said:
            return
        self.notes.append(note)
        if note.may_recur:
            self.held.append(note)
        else:
            self.log(note)

    def tell(self) -> None:
        """Logs the notes that were held."""
        for note in gathered(self.held):
            self.log(note)
        self.held.clear()

    def log(self, note: Note) -> None:
        (self.feedback.warn if note.warning else self.feedback.info)(note.text)


class _Muted(Feedback):
    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback

    def progress(self, fraction: float) -> None:
        self._feedback.progress(fraction)

    def cancelled(self) -> bool:
        return self._feedback.cancelled()

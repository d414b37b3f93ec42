"""Background work, whose result counts only while it is still the one wanted."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProject, QgsTask

from ...engine.errors import Cancelled, SuperSecondaryError
from ...engine.feedback import Feedback, Monitor
from ...engine.parallel.workers import running_job
from ...engine.text.credentials import without_secrets
from ...engine.text.translation import tr
from ...processing_provider.core_limit import allowed_cores
from ...processing_provider.datum_choices import datum_choices
from ...processing_provider.dependencies import library_problem
from ...processing_provider.provider import NAME

Result = TypeVar("Result")
_PATIENCE_SECONDS = 10

# QGIS owns a task, but need not keep its Python half alive.
_unfinished: set[Task] = set()


class _TaskFeedback(Feedback):
    def __init__(self, task: Task) -> None:
        self._task = task
        self._percent = 0

    def progress(self, fraction: float) -> None:
        if int(100 * fraction) > self._percent:
            self._percent = int(100 * fraction)
            self._task.setProgress(self._percent)

    def cancelled(self) -> bool:
        return self._task.abandoned or bool(self._task.isCanceled())


class Task(QgsTask):
    """`work` must hold no layer or widget. `ended` is called on the main thread."""

    def __init__(
        self, title: str, work: Callable[[Monitor], Any], ended: Callable[[Task], None], quiet: bool
    ) -> None:
        flags = QgsTask.Flag.CanCancel
        if quiet:
            flags |= QgsTask.Flag.CancelWithoutPrompt
            # Since QGIS 3.26.
            flags |= getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)
        super().__init__(title, flags)
        self._work: Callable[[Monitor], Any] | None = work
        self._ended = ended
        self._transforms = QgsProject.instance().transformContext()
        self._cores = allowed_cores()
        self.working = threading.Lock()
        self.abandoned = False
        self.result: Any = None
        self.error = ""

    def run(self) -> bool:
        with self.working:
            try:
                monitor = Monitor(_TaskFeedback(self))
                monitor.check()
                with running_job(self._cores), datum_choices(self._transforms, monitor):
                    self.result = self._work and self._work(monitor)
            except Cancelled:
                self.result = None
            except Exception as error:
                self.error = without_secrets(_explained(error))
        # The panel reports failures itself; QGIS would add a desktop notification.
        return True

    def finished(self, succeeded: bool) -> None:
        _unfinished.discard(self)
        self._work = None
        if not self.abandoned:
            self._ended(self)


def _explained(error: Exception) -> str:
    if isinstance(error, SuperSecondaryError):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("There is not enough memory. Use fewer secondaries or neighbours.")
    if problem := library_problem(error):
        return problem
    details = without_secrets(traceback.format_exc())
    QgsMessageLog.logMessage(details, NAME, Qgis.MessageLevel.Critical)
    return tr("Unexpected error: {cause}. The message log has the details.").format(cause=error)


def abandon_all_tasks() -> None:
    """Waits for those under way, so that none outlives the plugin's code."""
    for task in _unfinished:
        task.abandoned = True
    for task in list(_unfinished):
        if task.working.acquire(timeout=_PATIENCE_SECONDS):
            task.working.release()


class Stage(Generic[Result]):
    """One result, and the task that makes it. `key` stands for all that it depends on."""

    def __init__(
        self,
        ended: Callable[[Stage[Any]], None],
        progressed: Callable[[], None] | None = None,
        quiet: bool = True,
    ) -> None:
        self._ended, self._progressed, self._quiet = ended, progressed, quiet
        self.key: Any = None
        self.task: Task | None = None
        self.result: Result | None = None
        self.error = ""

    @property
    def due(self) -> bool:
        return self.key is not None and self.task is None and self.result is None and not self.error

    def aim(self, key: Any) -> None:
        """Forgets what was made, or is being made, for another key. None wants nothing."""
        if key != self.key:
            self.stop()
            self.key, self.result, self.error = key, None, ""

    def start(self, title: str, work: Callable[[Monitor], Result]) -> None:
        self.stop()
        self.result, self.error = None, ""
        self.task = Task(title, work, self._take, self._quiet)
        if self._progressed is not None:
            self.task.progressChanged.connect(self._progressed)
        _unfinished.add(self.task)
        QgsApplication.taskManager().addTask(self.task)

    def stop(self) -> None:
        if self.task is not None:
            self.task.abandoned = True
            self.task = None

    def _take(self, task: Task) -> None:
        self.task, self.result, self.error = None, task.result, task.error
        self._ended(self)

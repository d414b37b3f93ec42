"""Lets a worker have something done on QGIS's main thread, and waits for the answer."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, pyqtSignal, pyqtSlot

Result = TypeVar("Result")
_PATIENCE_SECONDS = 20


class _Messenger(QObject):
    asked = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.ignored = False
        self.moveToThread(QCoreApplication.instance().thread())
        self.asked.connect(self._answer)

    @pyqtSlot(object, object)
    def _answer(self, work: Callable[[], Any], future: Future[Any]) -> None:
        self.ignored = False
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except Exception as error:
                future.set_exception(error)


_messenger = _Messenger()


def on_main_thread(work: Callable[[], Result], check: Callable[[], None] = lambda: None) -> Result:
    """Does it here after all if the main thread never answers, as in a script that waits for us."""
    if QThread.currentThread() == _messenger.thread() or _messenger.ignored:
        return work()
    future: Future[Result] = Future()
    _messenger.asked.emit(work, future)
    deadline = time.monotonic() + _PATIENCE_SECONDS
    try:
        while not wait([future], 0.05).done:
            check()
            if time.monotonic() > deadline and future.cancel():
                _messenger.ignored = True
                return work()
    finally:
        future.cancel()
    return future.result()

"""The hidden folders that outputs are written in, and what a killed run leaves of them.

A run holds a lock in each of its folders, which the system releases however the run ends.
"""

from __future__ import annotations

import os
import re
import secrets
import shutil
import socket
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from ...feedback import Monitor
from ...text.notes import OneOf, Severity
from ...text.translation import tr

_NAME = re.compile(r"\.\w{8}\.partial")
_LOCK, _EARLIER = "~lock", "~earlier"
# A folder whose lock cannot be asked is mentioned once it has lain still for this long.
_STILL_SECONDS = 600


class PartialFolder:
    def __init__(self, parent: Path) -> None:
        # Not mkdtemp: on Windows, files made in its folders stay unreadable to other users.
        self.path = parent / f".{secrets.token_hex(4)}.partial"
        os.mkdir(self.path)
        try:
            self._lock = (self.path / _LOCK).open("wb", buffering=0)
        except OSError:
            shutil.rmtree(self.path, ignore_errors=True)
            raise
        # Signed only once it is locked, and only this machine can trust that lock.
        with suppress(OSError):
            _take(self._lock)
            self._lock.write(socket.gethostname().encode())

    def files(self) -> list[Path]:
        return sorted(path for path in self.path.iterdir() if path.name not in (_LOCK, _EARLIER))

    def place_for_earlier(self, file: Path) -> Path:
        """Where a file that is being replaced waits, in case it must be put back."""
        (self.path / _EARLIER).mkdir(exist_ok=True)
        return self.path / _EARLIER / file.name

    def close(self, keep_earlier: bool) -> None:
        self._lock.close()
        if not (keep_earlier and _earlier_files(self.path)):
            shutil.rmtree(self.path, ignore_errors=True)


def clear_leftovers(parent: Path, monitor: Monitor) -> None:
    for folder in parent.glob(".*.partial"):
        if _NAME.fullmatch(folder.name) and folder.is_dir() and not folder.is_symlink():
            with suppress(OSError):  # its run, or another that clears it, has just removed it
                _clear(folder, monitor)


def _clear(folder: Path, monitor: Monitor) -> None:
    live = _is_live(folder)
    if live or (live is None and not _has_lain_still(folder)):
        return
    if _earlier_files(folder):
        text = tr(
            "A run was stopped while it replaced its outputs. The earlier files are in '{path}'. "
            "Take back any that you need, and delete that folder."
        )
        monitor.warn(text.format(path=folder / _EARLIER))
        return
    if live is False:
        shutil.rmtree(folder, ignore_errors=True)
    if folder.exists():
        text = tr("'{path}' holds the unfinished files of another run. Delete it if none is going.")
        several = tr(
            "These hold the unfinished files of other runs: {list}. Delete them if none is going."
        )
        monitor.warn(text.format(path=folder), Severity.MINOR, one_of=OneOf(several, str(folder)))
    else:
        text = tr("Removed '{path}', the unfinished files of a run that was stopped.")
        monitor.info(text.format(path=folder))


def _is_live(folder: Path) -> bool | None:
    """None where that cannot be known, as for another machine's run on a shared drive."""
    try:
        with (folder / _LOCK).open("r+b", buffering=0) as lock:
            if lock.read() != socket.gethostname().encode():
                return None
            try:
                _take(lock)
            except OSError:
                return True
    except OSError:
        return None
    return False


def _has_lain_still(folder: Path) -> bool:
    latest = max(path.stat().st_mtime for path in (folder, *folder.rglob("*")))
    return time.time() - latest > _STILL_SECONDS


def _earlier_files(folder: Path) -> list[Path]:
    return list((folder / _EARLIER).glob("*"))


def _take(lock: BinaryIO) -> None:
    """Until the file is closed. Raises OSError if it is held, even by this same process."""
    if sys.platform == "win32":
        import msvcrt

        # A byte past the signature, which a lock would make unreadable.
        lock.seek(4096)
        msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        lock.seek(0)
    else:
        import fcntl

        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)

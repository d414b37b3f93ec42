"""A job's files appear together at its end, or not at all."""

from __future__ import annotations

import errno
import os
import re
import shutil
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from types import TracebackType

from ...errors import InputError, OutputError, overwritten_input_error
from ...feedback import Monitor
from ...text.translation import tr
from .containers import (
    DATABASES,
    copy_database,
    database_tables,
    is_database,
    refuse_other_contents,
    try_writing,
)
from .partial_folders import PartialFolder, clear_leftovers
from .sidecars import first_among, other_owner, sidecars

# Each of GDAL's drivers has its own words for it, and some have none.
_DISK_FULL = re.compile(r"disk (is )?full|no space left|quota exceeded|not enough space", re.I)
_NO_ROOM_BYTES = 2**20


def write_error(path: str | os.PathLike[str], cause: object) -> OutputError:
    """Call it before removing what was written, so that a full disk is still full."""
    if _is_full(Path(path), cause):
        cause = tr("the disk is full")
    elif isinstance(cause, OSError) and cause.strerror:
        cause = cause.strerror
    return OutputError(
        tr(
            "Cannot write '{path}': {cause}. Check that the folder can be written to and that "
            "the disk has room. Earlier files are unchanged."
        ).format(path=path, cause=str(cause).rstrip("."))
    )


def require_room(staged: Path, target: str | os.PathLike[str]) -> None:
    """Some drivers say nothing of a write that failed. A disk that is full now casts doubt."""
    probe = staged.with_name("~room")
    try:
        probe.write_bytes(b"?" * 4096)
        probe.unlink()
    except OSError as error:
        raise write_error(target, error) from error


def _is_full(path: Path, cause: object) -> bool:
    if isinstance(cause, OSError) and cause.errno:
        return cause.errno == errno.ENOSPC
    with suppress(OSError):
        if shutil.disk_usage(path.absolute().parent).free < _NO_ROOM_BYTES:
            return True
    return bool(_DISK_FULL.search(str(cause)))


@contextmanager
def _replacing(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        if not (isinstance(error, PermissionError) or str(error).endswith("locked")):
            raise write_error(path, error) from error
        text = tr(
            "'{path}' is open in QGIS or in another program, and cannot be replaced ({cause}). "
            "Remove its layer or close it there, or choose another file. Earlier files are "
            "unchanged."
        )
        cause = getattr(error, "strerror", None) or error
        raise OutputError(text.format(path=path, cause=cause)) from error


class Staging:
    """Each file is written in a hidden folder beside its target, with any sidecars it has.

    `monitor` hears of what killed runs have left there.
    """

    def __init__(self, monitor: Monitor | None = None) -> None:
        self._monitor = monitor or Monitor()
        self._inputs: list[Path] = []
        self._targets: dict[Path, PartialFolder] = {}
        self._folders: list[PartialFolder] = []
        self._updates: list[Callable[[], None]] = []

    @property
    def targets(self) -> list[Path]:
        return list(self._targets)

    def protect(self, paths: Iterable[str | os.PathLike[str]]) -> None:
        """Name files that must never be replaced, nor their sidecars."""
        named = [path for path in map(Path, paths) if path.name]
        self._inputs += [part for path in named for part in (path, *sidecars(path))]
        for target in self._targets:
            self._refuse_inputs([target, *sidecars(target)])

    def path_for(self, target: str | os.PathLike[str]) -> Path:
        """Where to write instead. Ask early, so that a bad target fails before the work."""
        target = Path(target).absolute()
        if target not in self._targets:
            if target.is_dir():
                raise write_error(target, tr("it is a folder"))
            self._refuse_losses(target, [target, *sidecars(target)])
            self._targets[target] = self._folder_beside(target)
        return self._targets[target].path / target.name

    def reserve(self, targets: Iterable[str | os.PathLike[str]]) -> None:
        """Check all of a job's targets at once, and that they differ."""
        seen: list[Path] = []
        for target in map(Path, targets):
            self.path_for(target)
            parts = [target, *sidecars(target)]
            if shared := first_among(parts, seen):
                text = tr("Two outputs are both set to '{path}'. Give each its own file.")
                raise InputError(text.format(path=shared))
            seen += parts

    def write_text(self, target: str | os.PathLike[str], text: str) -> None:
        try:
            self.path_for(target).write_text(text, encoding="utf-8")
        except OSError as error:
            raise write_error(target, error) from error

    def scratch_for(self, container: Path) -> Path:
        """Where to prepare what an update will put into a file that otherwise stays."""
        return self._folder_beside(container).path / container.name

    def update_at_end(self, update: Callable[[], None]) -> None:
        """A change in place, such as a table of a database. It cannot be undone, so it is last."""
        self._updates.append(update)

    def _folder_beside(self, target: Path) -> PartialFolder:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            clear_leftovers(target.parent, self._monitor)
            self._folders.append(PartialFolder(target.parent))
        except OSError as error:
            raise write_error(target, error) from error
        if target.exists() and not os.access(target, os.W_OK):
            raise write_error(target, tr("it is read-only"))
        with _replacing(target):
            if is_database(target):
                try_writing(target)
        return self._folders[-1]

    def _refuse_inputs(self, files: Iterable[Path]) -> None:
        if file := first_among(files, self._inputs):
            raise overwritten_input_error(file)

    def _refuse_losses(self, target: Path, files: list[Path], raster: bool | None = None) -> None:
        """`files` are those that writing the target replaces or removes."""
        self._refuse_inputs(files)
        for file in files:
            if owner := other_owner(file, target):
                text = tr("Writing '{path}' would replace {file} of '{owner}'. Use another name.")
                raise InputError(text.format(path=target, file=file.name, owner=owner.name))
        refuse_other_contents(target, raster)
        for file in files:
            if file.exists() and not is_database(file) and os.access(file.parent, os.W_OK):
                with _replacing(file):
                    os.replace(file, file)  # which changes nothing, but fails where a move would

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        committed = False
        try:
            if error is None:
                self._commit()
                committed = True
        finally:
            self._updates.clear()  # they hold their caller, and so its open layers
            for folder in self._folders:
                folder.close(keep_earlier=not committed)

    def _commit(self) -> None:
        written = {target: folder.files() for target, folder in self._targets.items()}
        # Again, as much can change during a long run.
        replaced = {t: self._checked_files(t, files) for t, files in written.items() if files}
        with ExitStack() as undo:
            for target, old in replaced.items():
                folder = self._targets[target]
                for file in filter(os.path.lexists, old):
                    if not is_database(file):
                        _move(file, folder.place_for_earlier(file), file, undo)
                for file in written[target]:
                    place = target.parent / file.name
                    if is_database(place):
                        _overwrite(place, file, folder.place_for_earlier(place), undo)
                    else:
                        _move(file, place, place, undo)
            for update in self._updates:
                update()
            undo.pop_all()

    def _checked_files(self, target: Path, written: list[Path]) -> list[Path]:
        files = [target, *(target.parent / file.name for file in written), *sidecars(target)]
        staged = self._targets[target].path / target.name
        raster = any(database_tables(staged).values()) if is_database(staged) else None
        self._refuse_losses(target, files, raster)
        if target.suffix.lower() in DATABASES and not is_database(target):
            # The log of a database that is gone would be applied to the new one.
            files += [Path(f"{target}-{suffix}") for suffix in ("wal", "shm", "journal")]
        return list(dict.fromkeys(files))


def _move(source: Path, destination: Path, named: Path, undo: ExitStack) -> None:
    with _replacing(named):
        os.replace(source, destination)
    undo.callback(os.replace, destination, source)


def _overwrite(database: Path, new: Path, earlier: Path, undo: ExitStack) -> None:
    with _replacing(database), ExitStack() as own:
        own.callback(earlier.unlink, missing_ok=True)
        copy_database(database, earlier)
        copy_database(new, database)
        own.pop_all()
    undo.callback(_restore, database, earlier)


def _restore(database: Path, earlier: Path) -> None:
    copy_database(earlier, database)
    earlier.unlink()

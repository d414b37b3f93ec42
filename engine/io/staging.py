"""A job's files appear together at its end, or not at all."""

from __future__ import annotations

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from types import TracebackType

from ..errors import InputError, OutputError, overwritten_input_error
from ..translation import tr

# What describes a replaced file's contents, and would misdescribe the new one.
_STALE_SUFFIXES = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_STALE_EXTENSIONS = {".shp": (".qix", ".sbn", ".sbx", ".prj")}


def write_error(path: str | os.PathLike[str], cause: object) -> OutputError:
    if isinstance(cause, OSError) and cause.strerror:
        cause = cause.strerror
    return OutputError(
        tr(
            "Cannot write '{path}': {cause}. Check that the folder can be written to and that "
            "the disk has room. Earlier files are unchanged."
        ).format(path=path, cause=str(cause).rstrip("."))
    )


def same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.realpath(first)) == os.path.normcase(
            os.path.realpath(second)
        )


def _other_layers(target: Path) -> list[str]:
    """What a GeoPackage holds beside the layer of its own name, which an earlier run wrote."""
    if target.suffix.lower() != ".gpkg" or not target.is_file():
        return []
    try:
        with closing(sqlite3.connect(f"{target.as_uri()}?immutable=1", uri=True)) as database:
            rows = database.execute("SELECT table_name FROM gpkg_contents").fetchall()
    except sqlite3.Error:
        return []
    return [name for (name,) in rows if name not in (target.stem, target.name.split(".")[0])]


class Staging:
    """Each file is written in a hidden folder beside its target, with any sidecars it has."""

    def __init__(self) -> None:
        self._inputs: list[Path] = []
        self._folders: dict[Path, Path] = {}

    def protect(self, paths: Iterable[str | os.PathLike[str]]) -> None:
        """Name files that must never be replaced."""
        self._inputs += map(Path, paths)
        for target in self._folders:
            self._refuse_input(target)

    def path_for(self, target: str | os.PathLike[str]) -> Path:
        """Where to write instead. Ask early, so that a bad target fails before the work."""
        target = Path(target).absolute()
        if target not in self._folders:
            self._refuse_input(target)
            if others := _other_layers(target):
                text = tr(
                    "'{path}' holds other layers ({list}) that would be lost. Use a new file."
                )
                raise InputError(text.format(path=target, list=", ".join(others[:5])))
            if target.is_dir():
                raise write_error(target, tr("it is a folder"))
            if target.exists() and not os.access(target, os.W_OK):
                raise write_error(target, tr("it is read-only"))
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                self._folders[target] = Path(tempfile.mkdtemp(".partial", ".", target.parent))
            except OSError as error:
                raise write_error(target, error) from error
        return self._folders[target] / target.name

    def reserve(self, targets: Iterable[str | os.PathLike[str]]) -> None:
        """Check all of a job's targets at once, and that they differ."""
        seen: list[Path] = []
        for target in map(Path, targets):
            if any(same_file(target, other) for other in seen):
                text = tr("Two outputs are both set to '{path}'. Give each its own file.")
                raise InputError(text.format(path=target))
            seen.append(target)
            self.path_for(target)

    def write_text(self, target: str | os.PathLike[str], text: str) -> None:
        try:
            self.path_for(target).write_text(text, encoding="utf-8")
        except OSError as error:
            raise write_error(target, error) from error

    def _refuse_input(self, target: Path) -> None:
        if any(same_file(target, path) for path in self._inputs):
            raise overwritten_input_error(target)

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        try:
            if error is None:
                self._commit()
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)

    def _moves(self) -> list[tuple[Path, Path]]:
        """Old files step aside into the hidden folder, so that they can be put back."""
        moves = []
        for target, folder in self._folders.items():
            written = sorted(folder.iterdir())
            if not written:
                continue
            old = [target.parent / file.name for file in written]
            for path in old:
                self._refuse_input(path)
            old += [Path(f"{target}{suffix}") for suffix in _STALE_SUFFIXES]
            old += map(target.with_suffix, _STALE_EXTENSIONS.get(target.suffix.lower(), ()))
            moves += [(path, folder / f"{path.name}~") for path in dict.fromkeys(old)]
            moves += [(file, target.parent / file.name) for file in written]
        return moves

    def _commit(self) -> None:
        done: list[tuple[Path, Path]] = []
        for source, destination in self._moves():
            if not os.path.lexists(source):
                continue
            try:
                os.replace(source, destination)
            except OSError as error:
                for original, moved in reversed(done):
                    os.replace(moved, original)
                raise write_error(source.name, error) from error
            done.append((source, destination))

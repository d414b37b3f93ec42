"""The addresses that Help buttons open."""

from __future__ import annotations

import atexit
import shutil
import tempfile
from functools import lru_cache
from pathlib import Path

from ..text.translation import tr
from .pages import DOCS, HOME, ROOT, file_of, manual_files, pictures, sources


def manual_url(topic: str = "") -> str:
    """A file URL with no fragment, for a topic such as `trust.md#the-verdict`, or the contents."""
    return (manual_folder() / file_of(topic)).as_uri()


def has_manual() -> bool:
    """The wheel has only the pages' text, for reports to quote."""
    return sources()[HOME].exists()


def first_steps() -> str:
    """The topic for a newcomer. A catalogue names the page that is in its own language."""
    return tr("tutorial.md")


def manual_folder() -> Path:
    """The ZIP comes with its pages. A checkout has only their source, and makes them when asked."""
    if (DOCS / HOME).exists():
        return DOCS
    states = [(path, path.stat()) for path in [*sources().values(), *pictures()]]
    stamp = tuple((path, state.st_mtime_ns, state.st_size) for path, state in states)
    if not (_written(stamp) / HOME).exists():
        _written.cache_clear()
    return _written(stamp)


@lru_cache(maxsize=1)
def _written(stamp: tuple[object, ...]) -> Path:
    files = manual_files()
    try:
        return _mirror(files, ROOT / "build" / "manual")
    except OSError:
        return _mirror(files, _spare_folder())


@lru_cache(maxsize=1)
def _spare_folder() -> Path:
    """For a checkout that cannot be written to."""
    folder = Path(tempfile.mkdtemp(prefix="supersecondary-manual-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def _mirror(files: dict[str, bytes], folder: Path) -> Path:
    """Leaves alone what is current, which another QGIS may be showing."""
    for name, content in files.items():
        path = folder / name
        if not path.is_file() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    for path in list(folder.rglob("*")):
        if path.is_file() and path.relative_to(folder).as_posix() not in files:
            path.unlink(missing_ok=True)
    return folder

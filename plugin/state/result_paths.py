"""Where the panel's files go."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsProcessingUtils


def results_folder(chosen: str) -> Path:
    """A temporary one, which QGIS deletes when it closes, unless one is chosen."""
    if chosen:
        return Path(chosen).expanduser().absolute()
    return Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "_", title).strip("_")[:80] or "layer"


def free_path(folder: Path, title: str, suffix: str, taken: Collection[Path] = ()) -> Path:
    """Numbered if need be: an earlier result may still be on the map."""
    stem, number = file_stem(title), 1
    path = folder / f"{stem}{suffix}"
    while path.exists() or path in taken:
        number += 1
        path = folder / f"{stem}_{number}{suffix}"
    return path

"""Where the panel's files go, and how its point layers are written."""

from __future__ import annotations

import re
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

from qgis.core import QgsProcessingContext, QgsProcessingUtils

from ...engine.feedback import Monitor
from ...engine.io.staging import Staging
from ...processing_provider.tables import Content, write_file


def results_folder(chosen: str) -> Path:
    """A temporary one, which QGIS deletes when it closes, unless one is chosen."""
    if chosen:
        return Path(chosen).expanduser().absolute()
    return Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "_", title).strip("_")[:80] or "layer"


def free_path(folder: Path, title: str, suffix: str) -> Path:
    """Numbered if need be: an earlier result may still be on the map."""
    stem, number = file_stem(title), 1
    path = folder / f"{stem}{suffix}"
    while path.exists():
        number += 1
        path = folder / f"{stem}_{number}{suffix}"
    return path


@dataclass(frozen=True)
class _Writing:
    """As much of an algorithm's Call as `write_file` uses."""

    staging: Staging
    monitor: Monitor
    context: Any


def write_points(path: Path, content: Content, staging: Staging, monitor: Monitor) -> None:
    write_file(cast(Any, _Writing(staging, monitor, QgsProcessingContext())), str(path), content)

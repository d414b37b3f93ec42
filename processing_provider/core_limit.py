"""How many cores QGIS's settings allow."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsSettings

# Options > Rendering, which qgis_process does not load by itself; and Options > Processing.
_SETTINGS = "qgis/max_threads", "Processing/Configuration/MAX_THREADS"


def allowed_cores(context: Any = None) -> int | None:
    """The least of the limits that are set."""
    limits = [QgsApplication.maxThreads(), *map(QgsSettings().value, _SETTINGS)]
    if hasattr(context, "maximumThreads"):  # since QGIS 3.32
        limits.append(context.maximumThreads())
    counts = [int(str(limit)) for limit in limits if str(limit).isdecimal()]
    return min(filter(None, counts), default=None)

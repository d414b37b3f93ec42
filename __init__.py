"""Super Secondary Cokriging: a QGIS plugin, and an engine that also runs without QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin.plugin import SuperSecondaryPlugin

    return SuperSecondaryPlugin(iface)

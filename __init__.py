"""Super Secondary Cokriging: a QGIS plugin, and an engine that also runs without QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin.plugin import SuperSecondaryPlugin

    return SuperSecondaryPlugin(iface)


def __getattr__(name: str) -> str:
    if name != "__version__":
        raise AttributeError(name)
    from .engine.version import read_version

    return read_version()

"""Says how to install a library that is missing, instead of a traceback."""

from __future__ import annotations

import sys

from ..engine.translation import tr

_LIBRARIES = {"numpy": "NumPy", "scipy": "SciPy", "matplotlib": "Matplotlib"}


def missing_library_message(error: ImportError) -> str | None:
    """None if the error is about something else."""
    package = (error.name or "").split(".")[0]
    if package not in _LIBRARIES:
        return None
    command = f"python3 -m pip install {package}"
    if sys.platform.startswith("linux"):
        command = f"sudo apt install python3-{package}"
    elif sys.platform == "win32":
        command = f"python -m pip install {package} (OSGeo4W Shell)"
    text = tr("{library} is not installed in QGIS's Python. Run this, and restart QGIS: {command}")
    return text.format(library=_LIBRARIES[package], command=command)

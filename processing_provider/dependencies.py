"""Says which library is missing, too old or broken, and the remedy, instead of a traceback."""

from __future__ import annotations

import sys
from pathlib import Path

from ..engine.libraries import OLDEST, is_too_old
from ..engine.text.translation import tr

_LIBRARIES = {"numpy": "NumPy", "scipy": "SciPy", "matplotlib": "Matplotlib"}


def library_problem(failure: Exception | None = None) -> str | None:
    """None if all is well. Ask before the work, and again with any unexpected `failure`."""
    for package, library in _LIBRARIES.items():
        # Slow to import, and only figures need it.
        unused = package == "matplotlib" and sys.modules.get(package) is None
        if unused and not isinstance(failure, ImportError):
            continue
        try:
            version = __import__(package).__version__
            if package == "scipy":
                __import__("scipy.linalg")  # its compiled part
        # ValueError and AttributeError: it was built for another NumPy.
        except (ImportError, ValueError, AttributeError) as error:
            if isinstance(error, ModuleNotFoundError) and error.name == package:
                text = tr(
                    "{library} is not installed in QGIS's Python. Run this, and restart QGIS: "
                    "{command}"
                )
                return text.format(library=library, command=_install_command(package))
            text = tr(
                "{library} is installed, but cannot be loaded: {cause}. Usually a package from "
                "pip has replaced QGIS's own NumPy. Remove that one, or install QGIS again."
            )
            cause = (str(error).strip().splitlines() or [""])[-1].rstrip(".")
            return text.format(library=library, cause=cause)
        if is_too_old(package, version):
            text = tr(
                "QGIS's Python has {library} {found}, and {needed} or later is needed. Install a "
                "newer QGIS."
            )
            return text.format(library=library, found=version, needed=OLDEST[package])
    return None


def _install_command(package: str) -> str:
    if sys.platform == "win32":
        return f"python -m pip install {package} (OSGeo4W Shell)"
    if sys.platform.startswith("linux") and sys.base_prefix == "/usr":
        return f"sudo apt install python3-{package}"
    # `python3` would be another Python than QGIS's, and sys.executable may be QGIS itself.
    beside = Path(sys.executable).parent
    places = [
        folder / name
        for folder in (Path(sys.prefix, "bin"), beside / "bin", beside)
        for name in ("python3", "python")
    ]
    python = next((path for path in places if path.exists()), places[0])
    return f'"{python}" -m pip install {package}'

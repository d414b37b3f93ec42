"""The mathematics and the jobs. Nothing here imports QGIS or Qt.

The names in `__all__` are the public API, described in docs/python.md.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .errors import Cancelled, InputError, OutputError, SuperSecondaryError
from .feedback import Feedback

if TYPE_CHECKING:
    from .api import Result, cokrige

__all__ = [
    "Cancelled",
    "Feedback",
    "InputError",
    "OutputError",
    "Result",
    "SuperSecondaryError",
    "cokrige",
]


def __getattr__(name: str) -> Any:
    # On first use, so that loading the plugin does not import NumPy and SciPy.
    if name in ("Result", "cokrige"):
        from . import api

        return getattr(api, name)
    raise AttributeError(name)

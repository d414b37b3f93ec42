"""The mathematics and the jobs. Nothing here imports QGIS or Qt.

The names in `__all__` are the public API, described in docs/python.md.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .errors import Cancelled, InputError, OutputError, SuperSecondaryError, WorkerError
from .feedback import Feedback

if TYPE_CHECKING:
    from .jobs.bayesianupdate import bayesianupdate
    from .jobs.classify import classify
    from .jobs.cokrige import Result, cokrige
    from .jobs.correlations import correlations
    from .jobs.cosimulate import cosimulate
    from .jobs.crossvalidate import crossvalidate
    from .jobs.exampledata import exampledata
    from .jobs.group import group
    from .jobs.importgrid import importgrid
    from .jobs.importwells import importwells
    from .jobs.merge import merge
    from .jobs.predict import predict
    from .jobs.preparewells import preparewells
    from .jobs.rank import rank
    from .jobs.suggestwells import suggestwells
    from .jobs.summarize import summarize
    from .jobs.trend import trend
    from .jobs.variogram import variogram
    from .mapping.explanation import Explanation
    from .python.map import Map
    from .python.results import Report
    from .python.table import Table

__all__ = [
    "Cancelled",
    "Explanation",
    "Feedback",
    "InputError",
    "Map",
    "OutputError",
    "Report",
    "Result",
    "SuperSecondaryError",
    "Table",
    "WorkerError",
    "bayesianupdate",
    "classify",
    "cokrige",
    "correlations",
    "cosimulate",
    "crossvalidate",
    "exampledata",
    "group",
    "importgrid",
    "importwells",
    "merge",
    "predict",
    "preparewells",
    "rank",
    "suggestwells",
    "summarize",
    "trend",
    "variogram",
]
# Every other name is the function of the job that has that name.
_MODULES = {
    "Explanation": "mapping.explanation",
    "Map": "python.map",
    "Report": "python.results",
    "Result": "jobs.cokrige",
    "Table": "python.table",
}


def __getattr__(name: str) -> Any:
    # On first use, so that loading the plugin does not import NumPy and SciPy.
    if name == "__version__":
        from .version import read_version

        return read_version()
    if name not in __all__:
        raise AttributeError(name)
    module = _MODULES.get(name, f"jobs.{name}")
    return getattr(__import__(f"{__name__}.{module}", fromlist=[name]), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]

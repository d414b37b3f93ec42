"""A progress bar in a terminal or a notebook, once the work has lasted a while."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..feedback import Feedback

DELAY_SECONDS = 2.0
_LAYOUT = "{desc} {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"


class _Bar(Feedback):
    def __init__(self, bar: Any) -> None:
        self._bar = bar

    def progress(self, fraction: float) -> None:
        self._bar.update(max(0.0, min(fraction, 1.0) - self._bar.n))


def is_watched() -> bool:
    return "ipykernel" in sys.modules or bool(getattr(sys.stderr, "isatty", bool)())


@contextmanager
def progress_bar(label: str, shown: bool) -> Iterator[Feedback]:
    """There is none without tqdm, which QGIS's Python may lack."""
    if not shown or sys.stderr is None or importlib.util.find_spec("tqdm") is None:
        yield Feedback()
        return
    if importlib.util.find_spec("ipywidgets"):
        from tqdm.auto import tqdm
    else:  # tqdm.auto would complain in a notebook
        from tqdm import tqdm
    options = {"bar_format": _LAYOUT, "delay": DELAY_SECONDS, "leave": False, "miniters": 0}
    with tqdm(desc=label, total=1.0, **options) as bar:
        yield _Bar(bar)

"""What lets a job's objects travel to a worker."""

from __future__ import annotations

from functools import cached_property
from typing import Any


class Portable:
    """Its cached properties are buffers, factorizations or open files, and so stay behind."""

    def __getstate__(self) -> dict[str, Any]:
        return {
            name: value
            for name, value in vars(self).items()
            if not isinstance(getattr(type(self), name, None), cached_property)
        }

    def forget(self) -> None:
        """Frees them."""
        for name in vars(self).keys() - self.__getstate__().keys():
            delattr(self, name)

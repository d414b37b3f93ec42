"""The oldest libraries that the engine runs on. pyproject.toml states the same."""

from __future__ import annotations

import re

OLDEST = {"numpy": "1.20", "scipy": "1.5", "matplotlib": "3.3", "rasterio": "1.3"}


def is_too_old(package: str, version: str) -> bool:
    found, needed = (
        [int(number) for number in re.findall(r"\d+", text)[:2]]
        for text in (version, OLDEST[package])
    )
    return found < needed

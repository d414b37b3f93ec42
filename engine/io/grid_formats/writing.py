"""The formats that take a map back into Petrel or RMS, by the output's extension."""

from __future__ import annotations

import html
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO

from ...text.translation import tr
from ..grid import Grid
from . import irap, zmap
from .export import Export, upright_nodes
from .nodes import FormatError

WRITERS: dict[str, Callable[[Export, BinaryIO], None]] = {
    "ZMAP+": zmap.write,
    "IRAP classic": irap.write_text,
    "IRAP binary": irap.write_binary,
}
EXTENSIONS = dict.fromkeys(("zmap", "zmp"), "ZMAP+")
EXTENSIONS |= dict.fromkeys(("irap", "fgr", "irapasc"), "IRAP classic")
EXTENSIONS |= dict.fromkeys(("gri", "irapbin"), "IRAP binary")


def refuse_unfit(kind: str, grid: Grid) -> None:
    nodes = upright_nodes(grid)
    if kind == "ZMAP+" and (nodes.rotation or min(grid.window.shape) < 2):
        raise FormatError(tr("ZMAP+ holds no rotated grid, nor a single row or column; .irap does"))


def write_grid(path: Path, kind: str, export: Export, crs: str) -> None:
    """None of these formats holds a CRS, so it goes in GDAL's sidecar."""
    with path.open("wb") as file:
        WRITERS[kind](export, file)
    if crs:
        text = f"<PAMDataset>\n  <SRS>{html.escape(crs, quote=False)}</SRS>\n</PAMDataset>\n"
        Path(f"{path}.aux.xml").write_text(text, encoding="utf-8")

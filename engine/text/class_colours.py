"""One colour for each class, the same in the report and on the loaded layer."""

from __future__ import annotations

import colorsys

# Okabe and Ito's, which colour-blind readers can tell apart.
_FIRST = "#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00", "#cc79a7", "#999999"


def class_colour(place: int) -> str:
    if place < len(_FIRST):
        return _FIRST[place]
    parts = colorsys.hls_to_rgb(place * 0.618034 % 1, (0.3, 0.55, 0.78)[place % 3], 0.55)
    return "#" + "".join(f"{round(255 * part):02x}" for part in parts)

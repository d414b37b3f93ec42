"""The maps that a model gives, and the names under which users see them."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..io.grid import Grid
from ..survey.distance_units import distance_unit
from ..survey.readings.choices import Quantity
from ..text.translation import tr


def map_title(quantity: Quantity) -> str:
    """Of the report, and of the group that holds the layers."""
    return tr("Map of {field}").format(field=quantity.title)


def product_unit(key: str, quantity: Quantity) -> str:
    if key.endswith("VARIANCE"):
        return quantity.squared_unit
    return (
        "" if key in ("GUESS", "SUPER_SECONDARY", "LOCAL_WEIGHT", "PROBABILITY") else quantity.unit
    )


def product_names(quantity: Quantity, threshold: float | None = None) -> dict[str, str]:
    """In the order of their layers, from the top."""
    names = {
        "CONTOURS": tr("{field} contours"),
        "ESTIMATE": tr("{field} estimate"),
        "DEVIATION": tr("{field} standard deviation"),
        "VARIANCE": tr("{field} variance"),
        "GUESS": tr("Where {field} is a guess"),
        "SUPER_SECONDARY": tr("{field} super secondary"),
        "LOCAL_WEIGHT": tr("{field} local weight"),
        "P10": "{field} P10",
        "P50": "{field} P50",
        "P90": "{field} P90",
        "PROBABILITY": tr("Probability of {field} above {threshold:g}"),
        "PRIOR_MEAN": tr("{field} prior mean"),
        "PRIOR_VARIANCE": tr("{field} prior variance"),
        "LIKELIHOOD_MEAN": tr("{field} likelihood mean"),
        "LIKELIHOOD_VARIANCE": tr("{field} likelihood variance"),
    }
    names["PROBABILITY"] = quantity.amount(
        names["PROBABILITY"].format(field=quantity.name, threshold=threshold or 0)
    )
    return {
        key: quantity.described(
            name if key == "PROBABILITY" else name.format(field=quantity.name),
            product_unit(key, quantity),
        )
        for key, name in names.items()
    }


QUANTILES = {"P10": 0.1, "P50": 0.5, "P90": 0.9}


PRODUCTS = (
    "ESTIMATE",
    "VARIANCE",
    "SUPER_SECONDARY",
    *QUANTILES,
    "PROBABILITY",
    "DEVIATION",
    "GUESS",
    "LOCAL_WEIGHT",
)


CONTOUR_FIELD = "value"
GUESS_COLOURS = "#d9ead9", "#e69f00", "#cc79a7", "#8c2d04"


def guess_names() -> list[str]:
    """By a cell's code."""
    return [
        tr("Supported by wells"),
        tr("Far from every well"),
        tr("Unlike any well"),
        tr("Far and unlike"),
    ]


def unit_fields(
    quantity: Quantity, rows: int, totals_on: Grid | None = None
) -> list[tuple[str, Array]]:
    """For a table of results, if their unit is known. A total is a mean times an area."""
    units = {"unit": quantity.unit}
    if totals_on is not None:
        units["total_unit"] = f"{quantity.unit} × {distance_unit(totals_on) or '?'}²"
    return [(name, np.full(rows, unit, object)) for name, unit in units.items() if quantity.unit]

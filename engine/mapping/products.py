"""The maps that a model gives, and the names under which users see them."""

from __future__ import annotations

from ..text.translation import tr


def map_title(field: str) -> str:
    """Of the report, and of the group that holds the layers."""
    return tr("Map of {field}").format(field=field)


def product_names(field: str, threshold: float | None = None) -> dict[str, str]:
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
    return {key: name.format(field=field, threshold=threshold or 0) for key, name in names.items()}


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

"""Choices in a user's words, with the specialist's term after them. Their order is public."""

from __future__ import annotations

from .translation import tr


def transform_names() -> list[str]:
    return [tr("Allow for skewed data (normal scores)"), tr("Keep relations straight (linear)")]


def shape_names() -> dict[str, str]:
    """By their codes in a variogram's text."""
    return {
        "Sph": tr("Fairly rough (spherical)"),
        "Exp": tr("Rough (exponential)"),
        "Gau": tr("Very smooth (Gaussian)"),
        "Mat": tr("Smooth (Matérn)"),
    }


def scheme_names() -> list[str]:
    return [
        tr("One well at a time: the error beside a well"),
        tr("Blocks of wells: the error far from wells"),
        tr("Wells at the map's distances: the map's error"),
    ]

"""The names under which methods and products appear to users."""

from __future__ import annotations

from ..spatial.methods import Method
from ..translation import tr


def method_names() -> dict[Method, str]:
    return {
        Method.RESIDUAL: tr("Intrinsic, residual variogram"),
        Method.INTRINSIC: tr("Intrinsic, primary's variogram"),
        Method.MARKOV: tr("Markov model I"),
        Method.WELLS_ONLY: tr("Wells only"),
    }


def product_names(field: str, threshold: float | None = None) -> dict[str, str]:
    names = {
        "ESTIMATE": tr("{field} estimate"),
        "VARIANCE": tr("{field} variance"),
        "SUPER_SECONDARY": tr("{field} super secondary"),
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

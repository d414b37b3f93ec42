"""The cokriging methods. Their numbers are public: add new ones at the end."""

from enum import IntEnum

from ..translation import tr


class Method(IntEnum):
    RESIDUAL = 0
    INTRINSIC = 1
    MARKOV = 2
    WELLS_ONLY = 3

    @property
    def has_unit_sill(self) -> bool:
        return self in (Method.INTRINSIC, Method.MARKOV)


def method_names() -> dict[Method, str]:
    return {
        Method.RESIDUAL: tr("Intrinsic, residual variogram"),
        Method.INTRINSIC: tr("Intrinsic, primary's variogram"),
        Method.MARKOV: tr("Markov model I"),
        Method.WELLS_ONLY: tr("Wells only"),
    }

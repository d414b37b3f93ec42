"""The cokriging methods. Their numbers are public: add new ones at the end."""

from enum import IntEnum

from ..text.translation import tr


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
        Method.RESIDUAL: tr("Wells and rasters (recommended)"),
        Method.INTRINSIC: tr("Classic: rasters at cell and wells"),
        Method.MARKOV: tr("Classic: rasters at the cell only"),
        Method.WELLS_ONLY: tr("Wells only"),
    }

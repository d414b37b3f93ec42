"""The cokriging methods. Their numbers are public: add new ones at the end."""

from enum import IntEnum


class Method(IntEnum):
    RESIDUAL = 0
    INTRINSIC = 1
    MARKOV = 2
    WELLS_ONLY = 3

    @property
    def has_unit_sill(self) -> bool:
        return self in (Method.INTRINSIC, Method.MARKOV)

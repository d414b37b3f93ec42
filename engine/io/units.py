"""Units of measurement as laboratories write them, and what converts one into another."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ..text.name_matching import tidy

# Each dimension's spellings, in lower case, with their sizes.
_SIMPLE: dict[str, dict[str, float]] = {
    "mass": {
        "pg": 1e-12,
        "ng": 1e-9,
        "ug mcg мкг": 1e-6,
        "mg мг": 1e-3,
        "g г": 1,
        "kg кг": 1e3,
        "t tonne tonnes": 1e6,
        "lb lbs": 453.59237,
    },
    "length": {
        "um": 1e-6,
        "mm мм": 1e-3,
        "cm см": 0.01,
        "dm дм": 0.1,
        "km": 1e3,
        "m м meter meters metre metres metro metros": 1,
        "in inch inches": 0.0254,
        "ft feet foot pies": 0.3048,
    },
    "area": {"ha": 1e4, "ac acre acres": 4046.8564224},
    "volume": {"ul": 1e-9, "ml cc": 1e-6, "dl": 1e-4, "l л liter litre": 1e-3},
    "time": {"s sec": 1, "min": 60, "h hr": 3600, "d day": 86400, "a yr year": 31557600},
    "amount": {"nmol": 1e-9, "umol": 1e-6, "mmol": 1e-3, "cmol": 0.01, "mol": 1},
    "charge": {"ueq": 1e-6, "meq": 1e-3, "cmolc": 0.01, "eq": 1},
    "activity": {"mbq": 1e-3, "bq": 1, "kbq": 1e3, "pci": 0.037, "nci": 37},
    "pressure": {
        "pa": 1,
        "hpa mbar": 100,
        "kpa": 1e3,
        "bar": 1e5,
        "mpa": 1e6,
        "psi": 6894.757293168,
    },
    "permeability": {"md millidarcy": 1e-3, "darcy": 1},
    "potential": {"mv": 1e-3, "v": 1},
    "count": {"cfu mpn ufc nmp": 1},
    "turbidity": {"ntu": 1},
    "acidity": {"ph su": 1},
}
# Over a length, these are no seconds.
_CONDUCTANCE = {"us umho umhos": 1e-6, "ms mmho mmhos": 1e-3, "ds": 0.1, "s": 1}
_PARTS = {"% pct percent wt% pu": 0.01, "‰": 1e-3, "ppm": 1e-6, "ppb": 1e-9, "fraction frac v/v": 1}
_TEMPERATURES = {"c": (1, 273.15), "f": (5 / 9, 459.67 * 5 / 9), "k": (1, 0)}
_TEMPERATURE = re.compile(r"(?:°|o|deg(?:rees?)?\.? ?)?(c|f|k)(?:elsius|ahrenheit|elvin)?")
_TERM = re.compile(r"(\d*) ?([^\W\d]+)\^?([23]?)")
_INVERSE = re.compile(r"[ .·*]([^\W\d]+)\^?[-−]([123])")
_POWERS = {"": "length", "2": "area", "3": "volume"}


class Unit(NamedTuple):
    """A value in it is `value * size + zero` in its dimension's base. A `qualifier`, such as
    "as N" or "dry", makes it another quantity.
    """

    dimension: str
    size: float
    zero: float = 0.0
    qualifier: str = ""


def conversion(source: str, target: str) -> tuple[float, float] | None:
    """The factor and then the offset; None if there are none."""
    old, new = read_unit(source), read_unit(target)
    if old is None or new is None:
        return (1.0, 0.0) if _plain(source).casefold() == _plain(target).casefold() else None
    if assumes_water(source, target):
        old, new = (
            Unit("parts", unit.size * 1e-6, 0, unit.qualifier)
            if unit.dimension == "mass/volume"
            else unit
            for unit in (old, new)
        )
    dimensions = {unit.dimension.replace("mass/mass", "parts") for unit in (old, new)}
    if len(dimensions) > 1 or old.qualifier != new.qualifier:
        return None
    return float(f"{old.size / new.size:.14g}"), (old.zero - new.zero) / new.size


def assumes_water(source: str, target: str) -> bool:
    """Whether ppm or ppb meets a mass per litre, which holds where a litre weighs a kilogram."""
    units = sorted(_plain(text).casefold().split(" ")[0] for text in (source, target))
    return any(a in ("ppm", "ppb") and b.endswith("g/l") for a, b in (units, units[::-1]))


@lru_cache(4096)
def read_unit(text: str) -> Unit | None:
    """None for what is not known."""
    words = _plain(text).split(" ") if len(text) < 40 else []
    for count in range(len(words), 0, -1):
        if unit := _unit(" ".join(words[:count])):
            return unit._replace(qualifier="".join(words[count:]).casefold().strip("()"))
    return None


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", tidy(text).replace("º", "°")).strip("[] ")
    text = _INVERSE.sub(lambda found: f"/{found[1]}{found[2].strip('1')}", text)
    return re.sub(r" ?/ ?| per ", "/", text).replace("μ", "u").replace("Μ", "U")


def _unit(text: str) -> Unit | None:
    lower = text.casefold()
    if found := _TEMPERATURE.fullmatch(lower):
        return Unit("temperature", *_TEMPERATURES[found[1]])
    if size := _size(_PARTS, lower):
        return Unit("parts", size)
    above, stroke, below = lower.partition("/")
    top, bottom = _term(above), _term(below)
    if not stroke:
        return top
    if bottom and bottom.dimension == "length" and (size := _size(_CONDUCTANCE, above)):
        top = Unit("conductance", size)
    if re.match(r"Mg/(ha|m3)$", text):  # the megagram of soil science
        top = Unit("mass", 1e6)
    return top and bottom and Unit(f"{top.dimension}/{bottom.dimension}", top.size / bottom.size)


def _term(text: str) -> Unit | None:
    found = _TERM.fullmatch(text)
    for dimension, sizes in _SIMPLE.items() if found else ():
        if found and (size := _size(sizes, found[2])) and (dimension == "length" or not found[3]):
            dimension = _POWERS[found[3]] if dimension == "length" else dimension
            return Unit(dimension, int(found[1] or 1) * size ** int(found[3] or 1))
    return None


def _size(sizes: dict[str, float], spelling: str) -> float:
    return next((size for spellings, size in sizes.items() if spelling in spellings.split()), 0.0)

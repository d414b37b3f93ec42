import pytest

from supersecondary.engine.io.units import conversion


@pytest.mark.parametrize(
    ("value", "source", "expected", "target"),
    [
        (1500, "µg/L", 1.5, "mg/L"),
        (1500, "UG/L", 1.5, "mg / l"),
        (1500, "μg L-1", 1.5, "mg.L⁻¹"),
        (1, "g/m³", 1, "mg/L"),
        (2, "%", 20_000, "mg/kg"),
        (2, "g/t", 2, "ppm"),
        (300, "ppb", 0.3, "mg/L"),
        (100, "ft", 30.48, "m"),
        (212, "°F", 100, "deg C"),
        (1, "dS/m", 1000, "µS/cm"),
        (1, "mmhos/cm", 1, "mS/cm"),
        (1, "Mg/ha", 1000, "kg/ha"),
        (1, "pCi/L", 0.037, "Bq/L"),
        (5, "CFU/100mL", 50, "cfu/L"),
        (1, "mg/L as N", 1000, "ug/l as N"),
        (1, "g/cm3", 1000, "kg/m3"),
        (3, "widgets", 3, "Widgets"),
    ],
)
def test_conversions_both_ways(value, source, expected, target):
    factor, offset = conversion(source, target)
    assert value * factor + offset == pytest.approx(expected)
    factor, offset = conversion(target, source)
    assert expected * factor + offset == pytest.approx(value)


@pytest.mark.parametrize(
    "pair",
    [
        ("mg/kg", "mg/L"),
        ("mg/L as N", "mg/L"),
        ("mg/L as N", "mg/L as NO3"),
        ("mmol/L", "mg/L"),
        ("ppt", "ppm"),
        ("%", "mg/L"),
        ("NTU", "m"),
        ("ft bgs", "m asl"),
    ],
)
def test_other_quantities_are_not_converted(pair):
    assert conversion(*pair) is None

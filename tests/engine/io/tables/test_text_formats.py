"""Petrel, RMS, IRAP and RDB."""

import numpy as np
import pytest
from table_files import assert_at, peak_megabytes, values

from supersecondary.engine.errors import InputError
from supersecondary.engine.io.tables import rows

NAMES = ["A 1", "15/9-F-11 B", "Peña", "O'Neil #2", "7 (north)", "x,y"]


def wells(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(3, 12)
    x, y, z, k = rng.uniform([4e5, 6e6, -3000, 0], [5e5, 7e6, -1000, 1], (count, 4)).round(4).T
    k = [None if gap else value for gap, value in zip(rng.random(count) < 0.3, k)]
    columns = {
        "X": x,
        "Y": y,
        "Z": z,
        "Well": ["A 1", *rng.choice(NAMES, count - 1)],
        "Net gross": k,
    }
    return {name: tuple(column) for name, column in columns.items()}


def body(table, missing, separator=" ", quote='"'):
    def text(value):
        return f"{quote}{value}{quote}" if isinstance(value, str) else str(value or missing)

    return [separator.join(map(text, row)) for row in zip(*table.values())]


def petrel(table):
    top = ["# Petrel Points with attributes", "# Unit in X and Y direction: m", "VERSION 1"]
    names = ["X", "Y", "Z", "STRING,Well", "FLOAT,Net gross"]
    return [*top, "BEGIN HEADER", *names, "END HEADER", *body(table, "-999.00")]


def rms(table):
    return ["String   Well", "Float    Net gross", *body(table, "UNDEF", "  ")]


def rdb(table):
    top = ['# A remark with a " and 1, 2', "#"] * 300
    return [*top, "\t".join(table), "16n\t16n\t8s\t50s\t8n", *body(table, "", "\t", "")]


@pytest.mark.parametrize("write", [petrel, rms, rdb])
@pytest.mark.parametrize("seed", range(8))
def test_a_table_comes_back(load, write, seed):
    truth = wells(seed)
    end, encoding = ["\n", "\r\n"][seed % 2], ["utf-8", "utf-8-sig", "utf-16"][seed % 3]
    table = load(end.join(write(truth)).encode(encoding))
    assert values(table) == truth
    assert_at(table, truth["X"], truth["Y"])
    assert not load.warnings


@pytest.mark.parametrize(
    "marker", ["999.0 999.0 999.0", " 999 999 999", "9.99e+02 9.99e+02 9.99e+02"]
)
@pytest.mark.parametrize("seed", range(3))
def test_an_end_marker_is_no_well(load, marker, seed):
    truth = {name: wells(seed)[name] for name in "XYZ"}
    lines = body(truth, "")
    lines = [*lines[:2], marker, *lines[2:], marker]
    assert values(load(lines)) == truth
    assert values(load(["X Y Z", *lines])) == truth
    assert_at(load(lines, x_column="field_2", y_column="1"), truth["Y"], truth["X"])
    assert values(load([*rms(wells(seed)), marker])) == wells(seed)


HEADS = """# Petrel well head
# Unit in X and Y direction: {unit}
# Coordinate reference system X, Y: {crs}
VERSION 1
BEGIN HEADER
Name
UWI
Surface X
Surface Y
Latitude
Longitude
Bottom hole X
Bottom hole Y
END HEADER
"A 1" "" 500000.00 6651411.19 60°00'0.0000"N 3°00'0.0000"E 500100 6651000
#2 "" 555776.27 6651832.74 60 00'0.0000"N 4 00'0.0000"E -999 -999
"""


@pytest.mark.parametrize(
    ("unit", "written", "crs"),
    [
        ("m", 'UTM84-31N ("WGS 84 / UTM zone 31N") [EPSG,32631]', "EPSG:32631"),
        ("m", "UTM84-31N [SIS,500123]", "EPSG:32631"),  # as its degrees show
        ("ft", "EPSG:32631", "EPSG:32631"),
    ],
)
def test_petrel_well_heads(load, unit, written, crs):
    text = HEADS.format(unit=unit, crs=written)
    table = load(text)
    assert_at(table, [500000, 555776.27], [6651411.19, 6651832.74])
    assert (table.crs, values(table)["Name"]) == (crs, ("A 1", "#2"))
    assert values(table)["Bottom hole X"] == (500100, None)
    assert_at(load(text, crs="EPSG:4326"), [3, 4], [60, 60])


SITES = [
    "site_no\tstation_nm\tlat_va\tlong_va\tdec_lat_va\tdec_long_va\tcoord_datum_cd\tdec_coord_datum_cd",
    "15s\t50s\t16s\t16s\t16s\t16s\t10s\t10s",
    '01234500\t"BIG" WELL, KS\t381500\t0983000\t38.25001\t-98.50036\tNAD27\tNAD83',
    '381800098360001\t6" WELL\t381800\t0983600\t38.30001\t-98.60036\tNAD27\tNAD83',
]


def test_usgs_sites(load):
    table = load([*SITES, "#", *SITES])
    assert_at(table, [-98.50036, -98.60036] * 2, [38.25001, 38.30001] * 2)
    assert table.crs == "EPSG:4269"
    assert values(table)["site_no"][:2] == ("01234500", "381800098360001")
    assert values(table)["station_nm"][:2] == ('"BIG" WELL, KS', '6" WELL')
    assert not load.warnings
    table = load(SITES, x_column="long_va", y_column="lat_va")
    assert_at(table, [-98.5, -98.6], [38.25, 38.3])
    assert table.crs == "EPSG:4267"
    quoted = [*SITES[:2], SITES[2].replace('"BIG" WELL, KS', '"BIG\nWELL"')]
    assert values(load(quoted))["station_nm"] == ("BIG\nWELL",)
    saved_again = [line.replace('"', "").replace("\t", ";") for line in SITES]
    assert_at(load(saved_again), [-98.50036, -98.60036], [38.25001, 38.30001])


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["Begin GEOMATIC file header", "x_shift = -5e5", "1 2 3"], "internal format"),
        (petrel(wells(0))[:7], "no END HEADER"),
        (petrel(wells(0))[:10], "no rows"),
        ([*petrel(wells(0)), "1 2 3"], "3 values for 5"),
        ([*rms(wells(0)), "1 2 3 A B 4"], "6 values for 5"),
    ],
)
def test_a_broken_file_is_refused_by_line(load, lines, message):
    with pytest.raises(InputError, match=message):
        load(lines)


@pytest.mark.parametrize(
    "text",
    [
        "\n".join(petrel(wells(1))),
        HEADS.format(unit="m", crs="EPSG:32631"),
        "\n".join(rms(wells(1))),
        "1.5 2.5 3\n4 5 6\n7 8 9\n999.0 999.0 999.0\n",
        "\n".join(SITES),
    ],
    ids=["points", "heads", "rms", "irap", "rdb"],
)
def test_damage_ends_in_our_own_error(load, text):
    assert load.refused(text)


@pytest.mark.parametrize(
    ("top", "row"),
    [
        ("x,y\n", "10,20\n"),
        ("x y a b c d\n", "10 20 30 40 50 60\n"),
        ("BEGIN HEADER\nX\nY\nEND HEADER\n", "10 20\n"),
        ("x,y", ",10"),
    ],
)
def test_too_many_cells_are_refused_before_they_fill_memory(load, monkeypatch, top, row):
    monkeypatch.setattr(rows, "MAX_CELLS", 500_000)
    data = (top + row * (1_600_000 // len(row))).encode()

    def refuse():
        with pytest.raises(InputError, match="more than 500,000 cells"):
            load(data)

    assert peak_megabytes(refuse) < 8  # Split into cells, they take over 30.


def test_a_wide_header_counts_for_every_row(load, monkeypatch):
    monkeypatch.setattr(rows, "MAX_CELLS", 10_000)
    with pytest.raises(InputError, match="cells"):
        load(["x,y" + ",k" * 500, *["1,2"] * 500])

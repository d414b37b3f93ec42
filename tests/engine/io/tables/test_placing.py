import numpy as np
import pytest
from table_files import assert_at, csv, projected

from supersecondary.engine.errors import InputError


def survey(west, south, base, datum=4326):
    """Wells across a zone's edge, each in its own zone."""
    rng = np.random.default_rng(base)
    lon, lat = np.linspace(west, west + 1.5, 8), rng.uniform(south, south + 1, 8)
    zones = ((lon + 180) // 6 + 1).astype(int)
    x, y = np.hstack(
        [projected([a], [b], base + int(z), datum) for a, b, z in zip(lon, lat, zones)]
    )
    return lon, lat, zones, x, y


LON, LAT, ZONES, X, Y = survey(-102.7, 41, 32600)


@pytest.mark.usefixtures("each_backend")
@pytest.mark.parametrize("name", ["UTM_ZONE", "Zone", "Huso"])
@pytest.mark.parametrize(
    ("west", "south", "base", "datum"),
    [(-102.7, 38, 32600, 4326), (5.3, 58, 23000, 4230), (119.3, -30, 28300, 4283)],
)
def test_each_row_is_placed_in_its_zone(load, name, west, south, base, datum):
    lon, lat, zones, x, y = survey(west, south, base, datum)
    code = base + int(zones[0])
    table = load(csv(f"Easting,Northing,{name}", x, y, zones), crs=f"EPSG:{code}")
    assert_at(table, *projected(lon, lat, code, datum), 0.01)
    assert "2 zones" in load.warnings


@pytest.mark.parametrize(
    ("spelling", "south", "base"),
    [("{}N", 41, 32600), ("{} T", 41, 32600), ("{}S", -20, 32700), ("UTM {}K", -20, 32700)],
)
def test_letters_give_the_hemisphere(load, spelling, south, base):
    lon, lat, zones, x, y = survey(-66.7, south, base)
    table = load(csv("x,y,zone", x, y, map(spelling.format, zones)))
    assert_at(table, lon, lat)
    assert table.crs == "EPSG:4326"
    assert "WGS 84 is assumed" in load.warnings


@pytest.mark.parametrize(
    ("name", "spelling", "crs"),
    [
        ("utm_zone", "{}", ""),
        ("zone", "{}", ""),
        ("zone", "{}S", ""),
        ("utm_zone", "{}N", "EPSG:5070"),
    ],
)
def test_zones_that_cannot_be_placed_are_refused_by_name(load, name, spelling, crs):
    _, _, zones, x, y = survey(-102.7, 37, 32600)
    with pytest.raises(InputError, match=rf'"{name}".*several UTM zones \(13, 14\)'):
        load(csv(f"x,y,{name}", x, y, map(spelling.format, zones)), crs=crs)


@pytest.mark.parametrize(("zones", "crs"), [([1, 2, 3, 4] * 2, ""), ([20, 30] * 4, "EPSG:32613")])
def test_a_reservoirs_zones_move_nothing(load, zones, crs):
    assert_at(load(csv("x,y,Zone", X, Y, zones), crs=crs), X, Y)


def test_longitudes_show_the_zones_that_no_column_gives(load):
    lines = csv("x,y,lon,lat", X, Y, LON, LAT)
    assert_at(load(lines), LON, LAT)
    for options in ({}, {"x_column": "x", "y_column": "y"}):
        assert_at(load(lines, crs="EPSG:32614", **options), *projected(LON, LAT, 32614), 0.01)


def test_a_row_without_its_zone_has_no_position(load):
    table = load(csv("x,y,utm_zone", X, Y, ["", *ZONES[1:]]), crs="EPSG:32613")
    assert np.isnan(table.x).tolist() == [True] + [False] * 7


def test_a_column_of_epsg_codes(load):
    assert_at(load(csv("x,y,EPSG", X, Y, 32600 + ZONES)), LON, LAT)
    with pytest.raises(InputError, match="EPSG:99999"):
        load(csv("x,y,EPSG", X, Y, [99999] + [32613] * 7))
    assert_at(load(csv("x,y,EPSG", X, Y, [99999] * 8), crs="EPSG:32613"), X, Y)
    assert "EPSG:99999" in load.warnings


def test_zones_within_one_field_are_doubted(load):
    with pytest.raises(InputError, match=r'"Zone".*one field'):
        load(csv("x,y,Zone", X[:4], Y, [12, 13] * 2), crs="EPSG:32613")


@pytest.mark.parametrize("crs", ["", "EPSG:32613"])
def test_rows_already_on_one_plane_stay_there(load, crs):
    x, y = projected(LON, LAT, 32613)
    assert_at(load(csv("x,y,utm_zone,lon,lat", x, y, ZONES, LON, LAT), crs=crs), x, y)


def test_rows_on_two_datums(load):
    lon, lat = np.array([2.1, 2.2, 2.3]), np.array([58.1, 58.2, 58.3])
    old = projected(lon, lat, 4230)
    lines = csv(
        "lon,lat,datum", [old[0, 0], *lon[1:]], [old[1, 0], *lat[1:]], ["ED50", "WGS84", "WGS 84"]
    )
    assert_at(load(lines), lon, lat, 1e-5)


@pytest.mark.parametrize(
    ("lines", "crs"),
    [
        (["lon,lat,Horizontal datum", "-98.5,38.2,NAD 1927"], "EPSG:4267"),
        (["LONG27,LAT27", "-98.5,38.2"], "EPSG:4267"),
        (["lon,lat,alt_datum", "-98.5,38.2,NGVD29"], ""),
        (["lon,lat,epsg", "-98.5,38.2,32614"], ""),
        (["x,y,utm_zone,datum", "500000,6500000,31,ED50"], "EPSG:23031"),
        (["NAT_East,NAT_North,NAT_Grid_ID", "500000,6500000,MGA94_50"], "EPSG:28350"),
        (["x,y,utm_zone", "500000,6500000,31N"], ""),
        (["x,y,srid", "400000,300000,27700"], "EPSG:27700"),
    ],
)
def test_the_crs_that_a_table_gives(load, lines, crs):
    assert load(lines).crs == crs


@pytest.mark.parametrize("column", ["epsg,32631", "utm_zone,31"])
def test_the_users_crs_wins_with_a_warning(load, column):
    name, value = column.split(",")
    table = load([f"x,y,{name}", f"500000,6500000,{value}"], crs="EPSG:32632")
    assert (table.crs, table.x[0]) == ("EPSG:32632", 500000)
    assert "CRS was used" in load.warnings

from contextlib import suppress

import numpy as np
import pytest
from table_files import assert_at, csv, projected

from supersecondary.engine.errors import InputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.tables.table_file import ImportOptions
from supersecondary.engine.io.tables.well_table import locate_wells

RNG = np.random.default_rng(0)
LON, LAT = RNG.uniform(-98.9, -98.1, 15).round(6), RNG.uniform(38.1, 38.7, 15).round(6)
X, Y = projected(LON, LAT, 32614).round(1)
FEET = RNG.integers(-5000, 5000, (2, 15))
UTM = "EPSG:32614"


@pytest.mark.parametrize(
    "header",
    [
        "XCOLLAR,YCOLLAR",
        "LOCATIONX,LOCATIONY",
        "NAT_East,NAT_North",
        "MGA_E,MGA_N",
        "UTME,UTMN",
        "X_UTME,Y_UTMN",
        "XUTM,YUTM",
        "wlbEwUtm,wlbNsUtm",
        "LOCA_NATE,LOCA_NATN",
        "BNG_EASTING,BNG_NORTHING",
        "UTM Zone 14N Easting,UTM Zone 14N Northing",
        "Y (east),X (north)",
        "Rechtswert,Hochwert",
        "E,N",
        "xm,ym",
        "XC,YC",
        "midx,midy",
        "Surface X,Surface Y",
    ],
)
def test_the_trades_names_for_x_and_y(load, header):
    assert_at(load(csv(f"Mn,Y_ppm,{header}", *FEET, X, Y)), X, Y)
    assert not load.warnings


@pytest.mark.parametrize(
    "header",
    [
        "SURFLONG,SURFLAT",
        "LONGDD,LATDD",
        "SLONG,SLAT",
        "dec_long_va,dec_lat_va",
        "LongitudeMeasure,LatitudeMeasure",
        "wlbEwDesDeg,wlbNsDecDeg",
        "GIS_LONG83,GIS_LAT83",
        "Wh_Long,Wh_Lat",
        "经度,纬度",
    ],
)
def test_the_trades_names_for_degrees(load, header):
    table = load(csv(f"lat_length,{header}", FEET[0], LON, LAT))
    assert_at(table, LON, LAT)
    assert table.geographic


@pytest.mark.parametrize("crs", ["", "EPSG:4326", UTM])
@pytest.mark.parametrize("header", ["FEET_EAST,FEET_NORTH", "EW_FOOTAGE,NS_FOOTAGE", "East,North"])
def test_footages_never_beat_degrees(load, header, crs):
    table = load(csv(f"{header},Longitude,Latitude", *FEET, LON, LAT), crs=crs)
    assert_at(table, *((X, Y) if crs == UTM else (LON, LAT)), 0.1 if crs == UTM else 1e-6)


@pytest.mark.parametrize(
    "header",
    [
        "Bottom hole X,Bottom hole Y,Surface X,Surface Y",
        "Local_East,Local_North,NAT_East,NAT_North",
        "x_error,y_error,E,N",
        "XTOE,YTOE,XCOLLAR,YCOLLAR",
    ],
)
def test_the_wellhead_on_the_maps_grid_comes_first(load, header):
    assert_at(load(csv(header, X + FEET[0], Y + FEET[1], X, Y)), X, Y)


@pytest.mark.parametrize("other", [[""] * 15, [0] * 14 + [""], ["yes"] * 15, [5, 6] + [""] * 13])
def test_a_pair_without_values_loses(load, other):
    assert_at(load(csv("X,Y,Surface_Long,Surface_Lat", other, other, LON, LAT)), LON, LAT)


@pytest.mark.parametrize("code", [32614, 3420, 3857, 5070])
def test_pairs_that_agree_leave_x_and_y(load, code):
    x, y = projected(LON, LAT, code)
    for crs in ("", f"EPSG:{code}"):
        assert_at(load(csv("lon,lat,x,y", LON.round(2), LAT.round(2), x, y), crs=crs), x, y)
        assert "disagree" not in load.warnings


@pytest.mark.parametrize("code", [3857, 5070])
def test_pairs_agree_across_a_continent(load, code):
    lon, lat = np.random.default_rng(code).uniform([-122, 28], [-72, 48], (40, 2)).T
    x, y = projected(lon, lat, code)
    assert_at(load(csv("lon,lat,x,y", lon, lat, x, y)), lon, lat)
    assert "is not known" in load.warnings
    assert "disagree" not in load.warnings


@pytest.mark.parametrize("options", [{}, {"crs": UTM}, {"x_column": "x", "y_column": "y"}])
def test_a_mistyped_row_is_named(load, options):
    load(csv("lon,lat,x,y", LON, LAT, X + 9000 * (np.arange(15) == 4), Y), **options)
    assert "disagree: 1, from line 6" in load.warnings


@pytest.mark.parametrize("crs", ["", UTM])
def test_degrees_show_that_x_runs_north(load, crs):
    assert_at(load(csv("lon,lat,x,y", LON, LAT, Y, X), crs=crs), X, Y)
    assert "runs north" in load.warnings
    assert_at(load(csv("lon,lat,x,y", -LON, LAT, X, Y), crs=crs), X, Y)


def test_a_northing_as_x_is_noticed_in_utm(load):
    load(csv("x,y", Y, X), crs=UTM)
    assert "northing and easting" in load.warnings


def test_whole_degrees_beside_their_decimals_are_no_minutes(load):
    lon = LON + 107
    assert_at(load(csv("lon_deg,lon,lat_deg,lat", lon // 1, lon, LAT // 1, LAT)), lon, LAT)


def test_the_crs_chooses_the_pair(load):
    feet = projected(LON, LAT, 3420)
    lines = csv("x,y,easting,northing,lon,lat", *feet, X, Y, LON, LAT)
    assert_at(load(lines, crs=UTM), X, Y)
    assert_at(load(lines, crs="EPSG:3420"), *feet)
    assert_at(load(lines, crs="EPSG:4269"), LON, LAT)
    with pytest.raises(InputError, match=r'km from "lon" and "lat"'):
        load(lines, crs="EPSG:32615")


def test_a_copy_of_the_degrees_is_no_rival(load):
    points = map("POINT ({} {})".format, LON, LAT)
    table = load(csv("X,Y,WKT,Longitude,Latitude", LON, LAT, points, LON, LAT))
    assert table.geographic
    assert not load.warnings


@pytest.mark.parametrize("crs", ["", UTM])
@pytest.mark.parametrize(("lon", "lat"), [(-98.5, 38.4), (0, 0)])
def test_one_place_for_all_says_nothing_of_the_wells(load, crs, lon, lat):
    assert_at(load(csv("lon,lat,E,N", [lon] * 15, [lat] * 15, X, Y), crs=crs), X, Y)


def test_the_tops_of_one_well_keep_its_wellhead(load):
    head = [X[0]] * 15, [Y[0]] * 15
    assert_at(load(csv("Surface X,Surface Y,Bottom X,Bottom Y", *head, X, Y)), *head)


def test_zeros_far_from_the_wells_are_no_position(load):
    assert_at(load(csv("lon,lat", [*LON, 0], [*LAT, 0])), [*LON, np.nan], [*LAT, np.nan])
    assert_at(load(csv("x,y", [*FEET[0], 0], [*FEET[1], 0])), [*FEET[0], 0], [*FEET[1], 0])


def test_without_a_header_only_an_easting_and_a_northing_are_guessed(load):
    assert_at(load(csv("", range(15), X, Y, LAT)), X, Y)
    assert "for want of better names" in load.warnings
    with pytest.raises(InputError, match="X_FIELD"):
        load(csv("", range(15), *FEET))


@pytest.mark.filterwarnings("error")
def test_any_mix_of_columns_is_placed_or_refused(load):
    rng = np.random.default_rng(1)
    names = ["x,y", "lon,lat", "E,N", "lon_min,lat_min", "EW,NS", "utm_zone,datum", "zone,epsg"]
    names += ["lon_dms,lat_dms", "WKT,Lat/Long", "easting,northing"]
    odd = [
        "",
        0,
        -999,
        "1e300",
        "1e999",
        "S",
        "W",
        "14N",
        13,
        "NAD27",
        4326,
        "POINT (1 2)",
        "9°1'N",
    ]
    kinds = [(X, Y), (LON, LAT), (Y, X), FEET, ([5] * 15, [0] * 15)]
    for _ in range(120):
        chosen = rng.choice(names, rng.integers(1, 5), replace=False)
        columns = [list(c) for _ in chosen for c in kinds[rng.integers(len(kinds))]]
        for column in columns:
            share, value = rng.choice([0, 0, 0.2, 1]), odd[rng.integers(len(odd))]
            column[:] = [value if rng.random() < share else cell for cell in column]
        with suppress(InputError):
            lines = csv(",".join(chosen), *columns)[: rng.integers(2, 9)]
            table = load(lines, crs=str(rng.choice(["", UTM, "EPSG:4326"])))
            assert np.array_equal(np.isfinite(table.x), np.isfinite(table.y))


def test_damage_ends_in_our_own_error(load):
    lines = csv("lon,lat,x,y,utm_zone,datum", LON[:6], LAT, X, Y, ["14N"] * 6, ["NAD83"] * 6)
    assert load.refused("\n".join(lines))
    assert load.refused("\n".join(lines), crs=UTM)


def test_columns_in_memory_are_judged_alike():
    columns = {
        "East": FEET[0],
        "North": FEET[1],
        "lon_deg": np.full(15, -98),
        "lon_min": [None, *(60 * (-98 - LON[1:]))],
        "lat": list(map(str, LAT)),
    }
    table = locate_wells(columns, ImportOptions(), Monitor())
    assert_at(table, [np.nan, *LON[1:]], [np.nan, *LAT[1:]])

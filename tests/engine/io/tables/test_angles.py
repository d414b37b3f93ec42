import numpy as np
import pytest
from table_files import assert_at, csv, values

from supersecondary.engine.errors import InputError

SPELLINGS = [
    "{d}°{m:02}'{s:05.2f}\"{h}",
    "{d}º {m}′ {s}″ {h}",
    "{h} {d}° {m}' {s}''",
    "{h}{d} {m} {s}",
    "{d}:{m:02}:{s:05.2f}{h}",
    "{d}-{m}-{s} {h}",
    "{d}d{m}m{s}s{h}",
    "{sign}{d}°{m}’{s}”",
    "{sign}{d} {m} {s}",
    "{d}°{minutes:.7f}'{h}",
    "{degrees:.9f} {h}",
    "{sign}{degrees:.9f}°",
    "{d:03}{m:02}{s:05.2f}{h}",
    "{d}.{m:02}.{s:05.2f}{h}",
]


def places(seed, count=12):
    """Anywhere on Earth, and one within a degree of zero: the truth, and its parts."""
    rng = np.random.default_rng(seed)
    truth, parts = [], []
    for limit, letters in ((180, "EW"), (90, "NS")):
        d, m, s = (rng.integers(top, size=count) for top in (limit, 60, 6000))
        negative = rng.random(count) < 0.5
        d[0], negative[0], s = 0, True, s / 100
        degrees = d + m / 60 + s / 3600
        truth.append(np.where(negative, -degrees, degrees))
        parts.append(
            [
                {"d": d[i], "m": m[i], "s": s[i], "h": letters[int(n)], "sign": "-" * int(n)}
                | {"minutes": m[i] + s[i] / 60, "degrees": degrees[i]}
                for i, n in enumerate(negative)
            ]
        )
    return truth, parts


def written(spelling, parts):
    return [[spelling.format(**angle) for angle in axis] for axis in parts]


@pytest.mark.parametrize(("seed", "spelling"), enumerate(SPELLINGS))
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_angles_in_one_column_come_back(load, seed, spelling, separator):
    truth, parts = places(seed)
    lon, lat = written(spelling, parts)
    header = separator.join(["Well name", "Lat DMS", "Long DMS"])
    lines = csv(header, [f"A {i}" for i in range(12)], lat, lon, separator=separator)
    if separator == ";" and "{d}." not in spelling:
        lines = [line.replace(".", ",") for line in lines]
    table = load(lines)
    assert_at(table, *truth)
    assert table.geographic
    assert not load.warnings


@pytest.mark.parametrize(
    ("header", "spelling"),
    [
        ("LonD,LonM,LonS,LonH,LatD,LatM,LatS,LatH", "{d},{m},{s},{h}"),
        ("LONGDEG,LONGMIN,LONGSEC,LONGDIR,LATDEG,LATMIN,LATSEC,LATDIR", "{d},{m},{s},{h}"),
        (
            "wlbEwDeg,wlbEwMin,wlbEwSec,wlbEwCode,wlbNsDeg,wlbNsMin,wlbNsSec,wlbNsCode",
            "{d},{m},{s},{h}",
        ),
        ("Longitude,Min,Sec,E/W,Latitude,Min,Sec,N/S", "{d},{m},{s},{h}"),
        ("Longitude,,,,Latitude,,,\ndeg,min,sec,,deg,min,sec,", "{d},{m},{s},{h}"),
        ("EW,lon_d,lon_m,lon_s,NS,lat_d,lat_m,lat_s", "{h},{d}°,{m}',{s}"),
        ("Dlong,Mlong,Slong,EW,Dlat,Mlat,Slat,NS", "{d},{m},{s},{h}"),
        ("Lon1,Lon2,Lat1,Lat2", "{sign}{d},{minutes}"),
        ("lon_sec,lon_min,lon_deg,lat_sec,lat_min,lat_deg", "{s},{m},{sign}{d}"),
        ("Longitud grados,Longitud minutos,Latitud grados,Latitud minutos", "{sign}{d},{minutes}"),
        ("Long (deg),Long (min),Long (sec),Lat (deg),Lat (min),Lat (sec)", "{sign}{d},{m},{s}"),
        ("lon,lon_hemisphere,lat,lat_hemisphere", "{degrees},{h}"),
        ("lon_dms,lat_dms", "{sign}{d}{m:02}{s:05.2f}"),
        ("X,Y", SPELLINGS[0]),
        ("first,second", SPELLINGS[0]),
        ("Location", None),
        ("Long/Lat", "{sign}{degrees}"),
    ],
)
def test_angles_in_any_columns_come_back(load, header, spelling):
    truth, parts = places(len(header))
    lon, lat = written(spelling or SPELLINGS[1], parts)
    separator = "," if "," in header else " "
    lines = csv(header, *((lon, lat) if spelling else (lat, lon)), separator=separator)
    assert_at(load([line.replace("\n", ",k\n") + ",k" for line in lines]), *truth)
    assert not load.warnings


def test_naming_the_degrees_brings_their_minutes(load):
    table = load(["a,min,b,min", "-98,30,38,15"], x_column="a", y_column="b")
    assert_at(table, [-98.5], [38.25])


@pytest.mark.parametrize(
    ("lines", "x", "y", "warning"),
    [
        (["Longitude (W),Latitude (N)", "98.5,38.25"], -98.5, 38.25, ""),
        (["Longitud Oeste,Latitud Sur", "65.5,22.25"], -65.5, -22.25, ""),
        (["West Longitude,Lat (deg S)", "65.5,22.25"], -65.5, -22.25, ""),
        (["Long (+E/-W),Lat (+N/-S)", "65.5,22.25"], 65.5, 22.25, ""),
        (["lon,lat,Hemisphere", "-65.5,22.25,S"], -65.5, -22.25, ""),
        (["longitude,latitude", "degrees_east,degrees_north", "65.5,22.25"], 65.5, 22.25, ""),
        (["EwUtm,NsUtm,Hemisphere", "500000,6500000,S"], 500000, 6500000, ""),
        (["lon_w,lat_s", "65.5,22.25"], -65.5, -22.25, ""),
        (["Longitude (W),Latitude (N)", "-98.5,38.25"], -98.5, 38.25, ""),
        (["SUR_LON,SUR_LAT", "-98.5,38.25"], -98.5, 38.25, ""),
        (["long_va,lat_va", "0983000,381500"], -98.5, 38.25, ""),
        (["lon,lat,NS,feet", "-98.5,38.25,S,330"], -98.5, 38.25, ""),
        (["lon,lat,lat_min,lon_min", "-98.5,38.25,38,-99"], -98.5, 38.25, ""),
        (["lon,lat", "65°30'O,22°15'S"], -65.5, -22.25, "read as west"),
        (["Länge,Breite", "9°30'O,52°15'N"], 9.5, 52.25, ""),
        (["lon,lat", "98°30',38°15'"], 98.5, 38.25, "no signs"),
        (["lon,lat,a,b", "98,38,30,15"], 98, 38, "whole degrees"),
        (["lon_dms,lat_dms", "-98.3,38.15"], -98.3, 38.15, "read as decimal"),
    ],
)
def test_signs_and_doubts(load, lines, x, y, warning):
    assert_at(load(lines), [x], [y])
    assert warning in load.warnings if warning else not load.warnings


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["lon,lat", "98°30'W,38°15'N", "98°75'W,38°15'N"], "Line 3.*no angle"),
        (["lon,lat", "38°15'N,98°30'W"], "other axis"),
        (["lon,lat", "-98°30'E,38°15'N"], "disagree"),
        (["lon,lat", "98°30'W,38°15'N", "98°31',38°15'N"], "Line 3.*without the hemisphere"),
        (["lon_d,lon_m,lat_d,lat_m", "98,30,38,75"], '"38 75"'),
        (["lon_dms,lat_dms", "983000,387500"], "not DDMMSS"),
        (["east,north,k,v", "100E,20N,1,2"], '"100E"'),
        (["LonM,LatM", "30,15"], "No pair"),
    ],
)
def test_an_impossible_angle_is_refused(load, lines, message):
    with pytest.raises(InputError, match=message):
        load(lines)


def test_degrees_without_their_minutes_are_no_position(load):
    table = load(["lon_d,lon_m,lon_s,lat_d,lat_m,lat_s", "-98,30,,38,15,", "-98,,,38,,"])
    assert_at(table, [-98.5, np.nan], [38.25, np.nan])
    assert "Empty seconds" in load.warnings


@pytest.mark.parametrize(
    ("name", "spelling"),
    [
        ("WKT", "POINT ({} {})"),
        ("geometry", '"Point Z({} {} -12.5)"'),
        ("anything", "MultiPoint (({} {}))"),
        ("the_geom", '"SRID=32614;POINTZM({:.12e} {:.12e} 0 nan)"'),
    ],
)
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_wkt_points_come_back(load, name, spelling, separator):
    x, y = np.random.default_rng(1).uniform(-1e6, 1e6, (2, 6))
    points = [*map(spelling.format, x, y), "POINT EMPTY", ""]
    lines = csv(f"{name}{separator}well name", points, ["A 1"] * 8, separator=separator)
    table = load(lines)
    assert_at(table, [*x, np.nan, np.nan], [*y, np.nan, np.nan])
    assert values(table)["well name"] == ("A 1",) * 8
    assert table.crs == ("EPSG:32614" if "SRID" in spelling else "")
    assert_at(load(lines, x_column=name), table.x, table.y)


@pytest.mark.parametrize("shape", ["LINESTRING (0 0, 1 1)", "MULTIPOINT (0 0, 1 1)", "POINT (1 2"])
def test_other_geometry_is_refused(load, shape):
    with pytest.raises(InputError, match=r"Line 3.*not one point"):
        load(["WKT,k", "POINT (1 2),1", f'"{shape}",2'])


@pytest.mark.parametrize("spelling", [SPELLINGS[0], "{d},{m},{s},{h}", "POINT ({d} {s})"])
def test_damage_ends_in_our_own_error(load, spelling):
    lon, lat = written(spelling, places(3, 6)[1])
    header = "lon,min,sec,ew,lat,min,sec,ns" if "," in spelling else "lon,lat"
    lines = csv("WKT", lon) if "POINT" in spelling else csv(header, lon, lat)
    assert load.refused("\n".join(lines))

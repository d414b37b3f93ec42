"""Every node of each format lands at its own place; what is broken ends in our own error."""

import tracemalloc
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial

import grid_samples as write
import numpy as np
import pytest
from grid_samples import Surface
from osgeo import gdal

from supersecondary.engine.errors import InputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.grid_formats.placement import Placement
from supersecondary.engine.io.grid_formats.reading import format_of
from supersecondary.engine.io.rasters.source import Raster, Source
from support import TRANSFORM, reference, write_raster

PARSED = {
    "zmap": write.zmap,
    "irap": write.irap,
    "irap binary": write.irap_binary,
    "cps3": write.cps3,
    "gslib": write.gslib,
    "gxf": write.gxf,
    "gxf compressed": partial(write.gxf, digits=3),
    "surfer": write.surfer,
}
VARIANTS = {
    "zmap flowing": partial(write.zmap, flowing=True),
    "zmap touching": partial(write.zmap, layout="9, -99999.0, , 2, 1,", pattern="%09.2f"),
    "zmap wider than it says": partial(write.zmap, pattern=" %20.4f"),
    "zmap blank as text": lambda s: write.zmap(s, "15, , NULL, 4, 1").replace(
        b"-99999.0000", b"       NULL"
    ),
    "zmap implied points": lambda s: write.zmap(
        s, "9, -99999.0, , 2, 1", "%9d", values=np.nan_to_num(np.rint(s.values * 100), nan=-99999)
    ),
    "zmap without trailing zeros": partial(write.zmap, pattern=" %g"),
    "zmap from a later column": lambda s: write.zmap(s, "15, -99999.0, , 4, 4")
    .replace(b"@\n", b"@\n+ Grid data starts after this line\n")
    .replace(b"\n  ", b"\n007  "),
    "irap binary, other byte order and records": partial(
        write.irap_binary, order="<", per_record=7
    ),
    "irap Fortran exponents": lambda s: write.irap(s).replace(b"9999900.0000", b"0.9999900D+07"),
    "cps3 with its own blank": partial(write.cps3, blank="99.5"),
    "cps3 in comments": write.cps3_in_comments,
    "cps3 in comments, uncounted": partial(write.cps3_in_comments, left_out=("NROW", "NCOL")),
    "cps3 in comments, no far side": partial(write.cps3_in_comments, left_out=("XMAX", "YMAX")),
    "cps3 in comments, no spacing": partial(write.cps3_in_comments, left_out=("XINC", "YINC")),
    "horizon": write.horizon,
    "horizon shuffled, of some lines": partial(write.horizon, steps=(4, -2), seed=1),
    "horizon of Charisma": partial(write.horizon, row="INLINE : {i} XLINE : {j} {x} {y} {z}"),
    "horizon with X first": partial(write.horizon, row="{x}\t{y}\t{i}\t{j}\t{z}", heading="# 1\n"),
    "horizon with lines last": partial(write.horizon, row="{x}, {y}, {z}, {i}.0, {j}.0"),
    "horizon with Y first": lambda s: write.horizon(
        s, "{i},{j},{y},{x},{z}", "IL,XL,Northing,Easting,TWT\n"
    ).replace(b"nan", b""),
    "horizon with decimal commas": lambda s: write.horizon(s, "{i};{j};{x};{y};{z}").replace(
        b".", b","
    ),
    "horizon of OpenWorks": lambda s: write.horizon(s, heading="@File_Version: 4\n#Z: 1\n")
    + b"EOB\n",
    "surfer 6": write.surfer_6,
    "surfer 7": write.surfer_7,
    **{f"gxf sense {n}": partial(write.gxf, sense=n) for n in (-1, 2, -2, 3, -3, 4, -4)},
}


@pytest.fixture
def opened(tmp_path):
    def opened(data, **placement):
        path, monitor = tmp_path / "top.dat", Monitor()
        path.write_bytes(data)
        with closing(Source(Raster(path, placement=Placement(**placement)), monitor)) as source:
            source.values = np.array([source.read(b, source.grid.window) for b in source.bands])
        source.warnings = " ".join(note.text for note in monitor.notes if note.warning)
        return source

    return opened


def assert_same(source, surface, band=0):
    cells = np.array(source.grid.to_cells(*surface.places))
    assert source.grid.window.size == surface.values.size
    assert cells % 1 == pytest.approx(0.5, abs=1e-6)
    found = source.values[band][tuple(cells.astype(int))]
    assert found == pytest.approx(surface.values, rel=1e-6, abs=1e-9, nan_ok=True)


def surface_for(kind, seed):
    return Surface.random(
        seed, rotated=kind.startswith(("irap", "gxf", "horizon")) and seed % 3 > 0
    )


@pytest.mark.parametrize("kind", PARSED | VARIANTS)
def test_nodes_keep_their_values_and_places(opened, kind, each_backend):
    for seed in range(12):
        surface = surface_for(kind, seed)
        assert_same(opened((PARSED | VARIANTS)[kind](surface)), surface)


@pytest.mark.parametrize("kind", [kind for kind in PARSED if "binary" not in kind])
def test_untidy_text_reads_the_same_and_without_warnings(opened, kind):
    surface = surface_for(kind, 1)
    data = PARSED[kind](surface)
    for untidy in (
        b"\xef\xbb\xbf" + data.replace(b"\n", b"\r\n") + b"\r\n\x1a",
        data.replace(b"\n", b"  \r"),
        data.rstrip(),
    ):
        source = opened(untidy)
        assert_same(source, surface)
        assert source.warnings == ""


@pytest.mark.parametrize("kind", PARSED)
def test_a_file_cut_short_is_refused(opened, kind):
    data = PARSED[kind](surface_for(kind, 4))
    for size in np.random.default_rng(0).integers(0, len(data) - 20, 40):
        with pytest.raises(InputError, match="'top'"):
            opened(data[:size])


@pytest.mark.parametrize("kind", PARSED)
def test_garbled_files_are_read_or_refused_in_little_memory(opened, kind):
    rng = np.random.default_rng(5)
    noise = [b"9999999", b"-", b"e308", b"nan", b"inf", b"\n", b" ", b",", b"@", b"#", b'"', b"0"]
    noise += [b"\xff\xff\xff\x7f", b"\x7f\x80\0\0", b"\0", b"!", b""]
    tracemalloc.start()
    try:
        for seed in range(150):
            data = PARSED[kind](surface_for(kind, seed % 4))
            for _ in range(rng.integers(1, 4)):
                at = rng.integers(min(len(data), rng.choice([100, 250, 9999])))
                word = noise[rng.integers(len(noise))]
                data = data[:at] + word + data[at + rng.choice([len(word), 0, 3]) :]
            with suppress(InputError):
                assert np.isfinite(opened(data).grid.bounds).all()
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()


def test_a_header_past_the_limit_is_refused_by_its_size(opened):
    with pytest.raises(InputError, match="10,000,000,000 values"):
        opened(b"#POINTS\n100000\n#ROWS\n100000\n#GTYPE\n8\n#GRID\n")


def test_gxf_senses_are_those_that_gdal_gives_the_unrotated_grid(tmp_path):
    """GDAL places such grids otherwise, but it orders the level ones' values rightly."""
    surface = Surface.random(3)
    for sense in (1, -2, 3, -4):
        data = write.gxf(surface, sense, digits=3).replace(b"$ a comment\n", b"")
        (tmp_path / "g.gxf").write_bytes(data)
        dataset = gdal.Open(str(tmp_path / "g.gxf"))
        found, known = dataset.ReadAsArray()[::-1], np.isfinite(surface.values)
        assert found[known] == pytest.approx(surface.values[known], abs=1e-3)


def test_gxf_with_quoted_values_and_limits_of_its_own(opened):
    surface = Surface(np.ones((12, 40)), 1000, 2000, 50, 50, 66)
    data = write.gxf(surface).replace(b"\n66\n", b'\n"66"\n')
    for rotation in (66, 24):
        x, y = (axis.max() for axis in replace(surface, rotation=rotation).places)
        source = opened(data.replace(b"#GRID", f'##XMAX\n"{x}"\n##YMAX\n{y}\n#GRID'.encode()))
        assert_same(source, surface)
        assert ("check where it lies" in source.warnings) == (rotation == 24)


def test_irap_steps_may_be_negative_or_rounded_and_its_pivot_elsewhere(opened):
    surface = replace(Surface.random(2, rotated=True), dy=-25.0)
    assert_same(opened(write.irap(surface)), surface)
    fine = Surface(np.ones((3, 2000)), 4, 50, 1 / 120, 1 / 120)
    assert_same(opened(write.irap(fine).replace(str(1 / 120).encode(), b"0.008333")), fine)
    turned = Surface(surface.values, 1100, 2000, 10, 10, 90)
    source = opened(write.irap(turned, pivot=(1000, 2000)))
    assert_same(source, replace(turned, x=1000, y=2100))
    assert "rotated about" in source.warnings


def test_irap_values_above_its_blank_are_data(opened):
    surface = Surface(np.array([[1.2e7, 9.1e6], [np.nan, 1.05e7]]), 0, 0, 1, 1)
    assert_same(opened(write.irap(surface)), surface)


def test_cps3_counts_that_contradict_its_limits_are_refused(opened):
    data = write.cps3(Surface(np.ones((3, 8)), 0, 0, 10, 10))
    with pytest.raises(InputError, match="disagree"):
        opened(data.replace(b"FSNROW 3 8", b"FSNROW 8 3"))


def test_cps3_comments_that_say_too_little_or_turn_it(opened):
    surface = Surface.random(1)
    with pytest.raises(InputError, match="incomplete"):
        opened(write.cps3_in_comments(surface, ("XINC", "NCOL")))
    for angle in (0, 30):
        comment = f"!Rotation Angle: {angle}\n!VOI".encode()
        source = opened(write.cps3_in_comments(surface).replace(b"!VOI", comment))
        assert ("rotation of 30" in source.warnings) == bool(angle)


@pytest.mark.parametrize("rotation", [0, 37, 90, 200])
def test_a_long_ragged_horizon_in_whole_metres(opened, rotation):
    """The start of the file, by which it is known, holds a single inline."""
    values = np.random.default_rng(0).normal(2000, 50, (6, 2500)).round(1)
    surface = Surface(values, 450_000.3, 6_700_000, 12.5, 25, rotation)
    values[1:4, 100:900] = np.nan
    rows = write.horizon(surface, "{i} {j} {x:.0f} {y:.0f} {z}").splitlines(keepends=True)
    source = opened(b"".join(row for row in rows if b"nan" not in row))
    cells = np.array(source.grid.to_cells(*surface.places))
    assert cells % 1 == pytest.approx(0.5, abs=0.06)
    np.testing.assert_array_equal(source.values[0][tuple(cells.astype(int))], values)
    assert (source.grid.transform[2] == 0) == (rotation % 90 == 0)
    assert source.warnings == ""


def test_a_horizons_further_columns_are_named_bands(opened):
    surface = Surface.random(4, rotated=True)
    heading = '# "Inline" "Crossline" "X" "Y" "Z" "RMS amplitude"\n'
    source = opened(write.horizon(surface, "{i} {j} {x} {y} 7.5 {z}", heading))
    assert [band.name for band in source.info.bands] == ["Z", "RMS amplitude"]
    assert_same(source, surface, band=1)


def test_a_damaged_horizon_is_refused(opened):
    data = write.horizon(Surface(np.ones((9, 8)), 1000, 5000, 25, 25, 20))
    damaged = {
        "even grid": data + b"1209 350 1500.5 5500.5 1\n",
        "several values": data + data.replace(b" 1.0\n", b" 2.0\n"),
        "5 values": data[:-12],
    }
    for cause, text in damaged.items():
        with pytest.raises(InputError, match=cause):
            opened(text)


def test_other_tables_of_five_columns_are_no_horizon(tmp_path):
    rng = np.random.default_rng(0)
    y, x = np.indices((20, 30)).reshape(2, -1) * 10
    smooth = [np.sin(x / 40 + phase) + np.cos(y / 30) for phase in range(3)]
    for columns in ([x, y, *smooth], [x, y, x * 0, x * 0, y], [x, y, *rng.random((3, 600))]):
        np.savetxt(tmp_path / "a.xyz", np.transpose(columns), "%g")
        assert format_of(tmp_path / "a.xyz") is None
    in_two_systems = np.transpose([x, y, x / 7e4, y / 11e4, smooth[0]])
    np.savetxt(tmp_path / "a.xyz", in_two_systems, header="x y lon lat z", comments="")
    assert format_of(tmp_path / "a.xyz") is None


@pytest.mark.parametrize("as_nodes", ["TRUE", "FALSE"])
def test_zmap_by_gdal_lies_where_its_source_did(opened, tmp_path, as_nodes):
    source = write_raster(tmp_path / "a.tif", np.arange(35.0).reshape(5, 7))
    gdal.SetConfigOption("ZMAP_PIXEL_IS_POINT", as_nodes)
    try:
        gdal.Translate(str(tmp_path / "a.zmap"), source, format="ZMap")
    finally:
        gdal.SetConfigOption("ZMAP_PIXEL_IS_POINT", None)
    found = opened((tmp_path / "a.zmap").read_bytes())
    assert found.grid.transform == pytest.approx(TRANSFORM)


def test_gslib_takes_from_the_user_what_it_does_not_say(opened):
    s = Surface.random(6)
    rows, columns = s.shape
    place = {"x": s.x, "y": s.y, "cell_size": s.dx, "cell_height": s.dy}
    bare, sized = write.gslib(s, definition=""), write.gslib(s, definition=f"{columns} {rows} 1")
    with pytest.raises(InputError, match=r"importgrid.*COLUMNS, ROWS, X_ORIGIN"):
        opened(bare)
    with pytest.raises(InputError, match=r"importgrid\) on it with X_ORIGIN"):
        opened(sized)
    assert_same(opened(sized, **place), s)
    assert_same(opened(bare, columns=columns, **place), s)
    assert_same(opened(bare, rows=rows, rotation=30, **place), replace(s, rotation=30))
    assert_same(opened(write.gslib(s, f"grid ({columns}x{rows}x1)", ""), **place), s)
    assert_same(opened(write.gslib(s), x=7), replace(s, x=7))


def test_gslib_variables_and_realizations_are_bands(opened):
    table = np.arange(24.0).reshape(12, 2)
    source = opened(f"sim\n2 3 2 1 5 5 0 10 10 1\nphi\nk\n{write.lines(table, ' %g', 2)}".encode())
    assert [band.name for band in source.info.bands] == ["phi #1", "phi #2", "k #1", "k #2"]
    assert_same(source, Surface(table[6:, 0].reshape(2, 3), 5, 5, 10, 10), band=1)


def test_gslib_rows_with_coordinates_place_themselves(opened):
    s = Surface.random(7)
    table = np.random.default_rng(0).permutation(np.reshape([*s.places, s.filled(1e21)], (3, -1)).T)
    assert_same(opened(f"all\n3\nX\nY\nV\n{write.lines(table, ' %.9g', 3)}".encode()), s)


def test_the_crs_comes_from_a_sidecar_or_a_gxf_header(opened, tmp_path, each_backend):
    surface = Surface.random(1)
    projection = '"NAD27 / UTM zone 13N"\n"NAD27",6378206.4,0.082271854,0\n'
    projection += '"Transverse Mercator",0,-105,0.9996,500000,0\n#UNIT_LENGTH\nm,1\n'
    data = write.gxf(surface).replace(b"#GRID", f"#MAP_PROJECTION\n{projection}#GRID".encode())
    assert "-105" in opened(data).grid.crs
    (tmp_path / "top.prj").write_text(reference(23031).ExportToWkt())
    assert "ED50" in opened(write.irap(surface)).grid.crs


def test_gdals_own_text_formats_are_left_to_it(tmp_path):
    source = write_raster(tmp_path / "a.tif", np.arange(6.0).reshape(2, 3), (0, 2, 0, 4, 0, -2))
    for driver in ("AAIGrid", "XYZ", "VRT", "GTiff"):
        gdal.Translate(str(tmp_path / "b"), source, format=driver)
        assert format_of(tmp_path / "b") is None


def test_a_vrt_over_zmap_is_warned_of(opened, tmp_path):
    (tmp_path / "a.zmap").write_bytes(write.zmap(Surface.random(1)))
    gdal.Translate(str(tmp_path / "a.vrt"), str(tmp_path / "a.zmap"), format="VRT")
    assert "may misplace" in opened((tmp_path / "a.vrt").read_bytes()).warnings

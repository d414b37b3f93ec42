"""Files as old programs, agencies and crashes leave them."""

import io
import zipfile

import numpy as np
import pytest
import xlwt
from table_files import projected

from supersecondary import engine
from supersecondary.engine.errors import InputError

LON, LAT = (
    np.array([-112.85, -112.8137, -112.7921, -112.7508]),
    np.array([43.5, 43.5712, 43.4806, 43.5339]),
)


@pytest.fixture
def read(tmp_path):
    def imported(content, **options):
        (tmp_path / "t").write_bytes(content if isinstance(content, bytes) else content.encode())
        return engine.importwells(tmp_path / "t", **options)

    return imported


def xlsx(*rows):
    relations = '<Relationships><Relationship Id="a" Type="t/{}" Target="{}"/>{}</Relationships>'
    styles = '<Relationship Id="s" Type="t/styles" Target="styles.xml"/>'
    parts = {
        "_rels/.rels": relations.format("officeDocument", "book.xml", ""),
        "_rels/book.xml.rels": relations.format("worksheet", "sheet.xml", styles),
        "book.xml": '<w xmlns:r="r"><sheet name="One" r:id="a"/></w>',
        "styles.xml": '<s><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts>'
        '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="46"/>'
        '<xf numFmtId="22"/></cellXfs></s>',
        "sheet.xml": "<s>" + "".join(f"<row>{''.join(row)}</row>" for row in rows) + "</s>",
    }
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return stream.getvalue()


def test_a_cell_with_both_text_and_value_and_durations(read):
    both = '<c t="inlineStr"><v>{0}</v><is><t>{0}</t></is></c>'.format
    styled = [
        f'<c s="{style}"><v>{value}</v></c>' for style, value in ((1, 1.5), (2, 0.25), (3, 44971.5))
    ]
    table = read(
        xlsx(map(both, ["x", "y", "v", "a", "b", "c"]), [*map(both, [5, 6, 10]), *styled])
    ).output
    assert [table[name][0] for name in "xvabc"] == [
        5,
        10,
        "36:00:00",
        "06:00:00",
        "2023-02-14 12:00:00",
    ]


@pytest.mark.parametrize("header", ["x,y,v\n", "x\ty\tv\n5n\t5n\t5n\n"], ids=["csv", "rdb"])
@pytest.mark.parametrize("length", [9, 512])
def test_a_run_of_zero_bytes_is_damage_and_padding_is_not(read, header, length):
    lines = [header[1].join(map(str, (1000 + n, 5000 + n, n))) + "\n" for n in range(200)]
    whole = header + "".join(lines)
    with pytest.raises(InputError, match=f"run of {length} zero bytes"):
        read(whole[:700] + "\0" * length + whole[700 + length :])
    assert "last rows may be lost" in read(whole[:-length] + "\0" * length, crs=32612).warnings[0]
    padded = read(
        header + "".join(line.replace("\n", "\0" * 9 + "\n") for line in lines), crs=32612
    )
    assert (len(padded.output["v"]), padded.warnings) == (200, ())


def test_a_run_of_zero_bytes_in_a_workbook(read):
    book = xlwt.Workbook()
    sheet = book.add_sheet("One")
    for row, cells in enumerate([("x", "y"), *((1000.123 + n, 5000.123 + n) for n in range(300))]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(stream := io.BytesIO())
    data = stream.getvalue()
    for start in range(6000, 6040, 3):
        with pytest.raises(InputError, match="damaged"):
            read(data[:start] + bytes(512) + data[start + 512 :])


@pytest.mark.parametrize(
    "names",
    [
        "EASTIN,NORTHI",
        "EASTI,NORTH",
        "XCOLLA,YCOLLA",
        "XCOORDIN,YCOORDIN",
        "UTM_EASTI,UTM_NORTH",
        "LONGIT,LATITU",
        "X_COO,Y_COO",
    ],
)
def test_coordinate_names_cut_short(read, names):
    found = read(f"DEPTH,ELEV,{names}\n7,8,12.5,44.5\n9,3,13.5,45.5\n", crs=4326)
    assert (list(found.output["x"]), list(found.output["y"]), found.warnings) == (
        [12.5, 13.5],
        [44.5, 45.5],
        (),
    )


def test_a_declared_word_or_number_is_missing(read):
    text = "x,y,wind\n1,2,MM\n3,4,5.5\n5,6,-99.0\n7,8,6\n"
    assert "`missing`" in read(text, crs=32612).warnings[0]
    np.testing.assert_array_equal(
        read(text, missing="mm;-99").output["wind"], [np.nan, 5.5, np.nan, 6]
    )


def test_a_trailing_minus_is_west(read):
    assert list(read("lon,lat\n112.85-,43.5\n112.9-,43.6\n").output["x"]) == [-112.85, -112.9]


@pytest.mark.parametrize(("plane", "expected"), [(32612, 32612), (26967, 4326), (26712, 4326)])
def test_degrees_beside_eastings_give_the_crs(read, plane, expected):
    x, y = (
        projected(LON, LAT, plane)
        if plane != 26712
        else np.add(projected(LON, LAT, 32612), [[65], [-203]])
    )
    rows = "".join(f"{a:.1f},{b:.1f},{c:.6f},{d:.6f}\n" for a, b, c, d in zip(x, y, LON, LAT))
    table = read("Easting,Northing,Longitude,Latitude\n" + rows).output
    assert table.crs.rstrip('"]').endswith(str(expected))
    assert table["x"] == pytest.approx(x if expected == plane else LON, rel=1e-6)


def test_many_columns_of_one_name(read):
    table = read(
        "x,y," + ",".join(["v"] * 3000) + ",v_3\n" + ",".join(map(str, range(3003))) + "\n"
    ).output
    assert [table[name][0] for name in ("v", "v_2", "v_4", "v_3001", "v_3")] == [
        2,
        3,
        4,
        3001,
        3002,
    ]

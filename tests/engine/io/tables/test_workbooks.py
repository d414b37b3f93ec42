"""ODS as OGR writes it, XLS as xlwt does, and by hand what neither writes."""

import datetime
import io
import struct
import zipfile

import numpy as np
import pytest
import xlwt
from osgeo import ogr
from table_files import damaged, peak_megabytes, values

from supersecondary.engine.errors import InputError


def wells(seed, count=None):
    rng = np.random.default_rng(seed)
    count = count or int(rng.integers(2, 30))
    letters = [list("abñ"), list("aЖ井")]
    return {
        "well": tuple(
            "".join(rng.choice(letters[i % 2], rng.integers(1, 90))) for i in range(count)
        ),
        "x": tuple(rng.uniform(-1e6, 1e6, count).round(2).tolist()),
        "y": tuple(rng.uniform(0, 1e7, count).round(5).tolist()),
        "depth": tuple(rng.integers(-5000, 5000, count).tolist()),
        "k": (1.234, *(None if v < 0.3 else v for v in rng.random(count - 1).round(2).tolist())),
    }


def xls(sheets, style=None):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name == "hidden")
        for r, row in enumerate(rows):
            for c, value in enumerate(row):
                code = (style or {}).get(c)
                sheet.write(r, c, value, *([xlwt.easyxf(num_format_str=code)] if code else []))
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def rows_of(table):
    return [list(table), *zip(*table.values())]


def ods_by_ogr(path, table):
    source = ogr.GetDriverByName("ODS").CreateDataSource(str(path))
    layer = source.CreateLayer("Wells")
    for name, column in table.items():
        kind = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger}[type(column[0])]
        layer.CreateField(ogr.FieldDefn(name, kind))
    for row in zip(*table.values()):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, value in enumerate(row):
            if value is not None:
                feature.SetField(index, value)
        layer.CreateFeature(feature)
    del layer, source
    return path.read_bytes()


def ods(content):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", content)
    return stream.getvalue()


def cell(inside="", **attributes):
    written = "".join(f' o:{name.replace("_", "-")}="{v}"' for name, v in attributes.items())
    return f"<t:table-cell{written}>{inside}</t:table-cell>"


def number(value, shown="", **attributes):
    return cell(f"<x:p>{shown or value}</x:p>", value_type="float", value=value, **attributes)


def row(*cells, repeated=1):
    return f'<t:table-row t:number-rows-repeated="{repeated}">{"".join(cells)}</t:table-row>'


HEADER = row(*(cell(f"<x:p>{name}</x:p>") for name in ("well", "x", "y", "day", "k")))
SPREADSHEET = (
    '<d><s:style s:name="off"><s:table-properties t:display="false"/></s:style>'
    f'<t:table t:name="Old" t:style-name="off">{HEADER}{row(number(1) * 3)}</t:table>'
    f'<t:table t:name="Wells">{row(cell(), repeated=3)}{HEADER}'
    + row(
        cell("<o:annotation><x:p>Check</x:p></o:annotation><x:p>A<x:s/><x:span>1</x:span>b</x:p>"),
        number(1.234, "1,23", number_columns_repeated=2),
        cell("<x:p>2.1.20</x:p>", value_type="date", date_value="2020-01-02"),
        number(0, "#DIV/0!", formula="1/0"),
        cell(number_columns_repeated=16000),
    )
    + row(
        number(7, "007"),
        cell("<x:p>3,5</x:p>"),
        number(4, formula="2+2"),
        "<t:covered-table-cell/>",
        cell("<x:p>25%</x:p>", value_type="percentage", value=0.25),
        repeated=2,
    )
    + f"{row(cell(number_columns_repeated=16384), repeated=1048000)}</t:table></d>"
)


@pytest.mark.parametrize("seed", range(5))
def test_a_table_comes_back(load, tmp_path, seed):
    # 400 names run over several records, and break in the middle of one.
    truth = wells(seed, 400 if seed == 0 else None)
    assert values(load(ods_by_ogr(tmp_path / "w.ods", truth))) == truth
    sheets = {
        "Notes": [["Read me"]],
        "hidden": rows_of(truth),
        "Data": [["T"], [], *rows_of(truth)],
    }
    assert values(load(xls(sheets))) == truth
    assert not load.warnings


def test_ods_cells(load):
    assert values(load(ods(SPREADSHEET), header_row=4)) == {
        "well": ("A 1b", "007", "007"),
        "x": (1.234, 3.5, 3.5),
        "y": (1.234, 4, 4),
        "day": ("2020-01-02", None, None),
        "k": (None, 0.25, 0.25),
    }


def test_xls_cells(load):
    rows = [
        ["well", "x", "y", "day", "dry"],
        [7, xlwt.Formula("1/8"), "3,5", datetime.date(2020, 1, 2), True],
    ]
    data = xls({"Data": rows}, {0: "000", 3: "D-MMM-YY"})
    # xlwt saves an empty result, where Excel saves the value.
    data = data.replace(struct.pack("<Q", 0xFFFF000000000003), struct.pack("<d", 0.125))
    assert values(load(data)) == {
        "well": ("007",),
        "x": (0.125,),
        "y": (3.5,),
        "day": ("2020-01-02",),
        "dry": ("TRUE",),
    }


def test_a_password_is_named(load):
    data = xls({"Data": rows_of(wells(0))})
    # The record of the code page becomes that of a password.
    with pytest.raises(InputError, match="password"):
        load(data.replace(b"\x42\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x01\x00"))


def test_a_web_page_named_xls_is_named(load):
    with pytest.raises(InputError, match="web page"):
        load("<html><table><tr><td>1</td><td>2</td></tr></table></html>")


@pytest.mark.parametrize(
    "rows",
    [row(number(1, number_columns_repeated=10**9)), row(number(1) * 30, repeated=10**6)],
    ids=["columns", "rows"],
)
def test_repeats_past_the_limit_are_refused_before_they_fill_memory(load, rows):
    def refuse():
        with pytest.raises(InputError, match="cells"):
            load(ods(f"<t:table>{rows}</t:table>"))

    assert peak_megabytes(refuse) < 2


def test_damage_ends_in_our_own_error(load):
    def read_all():
        assert load.refused(ods(SPREADSHEET))
        for seed in range(3):
            assert load.refused(xls({"Data": rows_of(wells(seed, 4 + seed))}))

    assert peak_megabytes(read_all) < 20


def test_damage_inside_a_sound_archive_ends_in_our_own_error(load):
    messages = []
    for content in damaged(SPREADSHEET.encode(), 150):
        try:
            load(ods(content))
        except InputError as error:
            messages.append(str(error))
    assert any("damaged" in message for message in messages)


def test_a_loop_of_sectors_is_damage(load):
    data = bytearray(xls({"Data": rows_of(wells(0))}))
    (table,) = struct.unpack_from("<I", data, 76)
    struct.pack_into("<I", data, 512 * (table + 1) + 4, 0)
    with pytest.raises(InputError, match="damaged"):
        load(bytes(data))

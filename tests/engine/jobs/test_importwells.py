import zipfile
from xml.sax.saxutils import escape

import numpy as np
import pytest

from supersecondary.engine.errors import Cancelled, InputError
from supersecondary.engine.feedback import Feedback, Monitor
from supersecondary.engine.io.tables import table_file
from supersecondary.engine.io.tables.table_file import ImportOptions
from supersecondary.engine.io.tables.well_import import import_wells

HEAD = "well,x,y,phi\n"
BODY = "007,1000.5,2000.25,0.1\nPeña 2,1100.5,2100.25,\nW3,1200.5,2200.25,0\n"
CSV = HEAD + BODY
SEMICOLONS = CSV.replace(",", ";").replace(".", ",")
SPACED = '007 1000.5 2000.25 0.1\n"Peña 2" 1100.5\t2100.25 NA\n  W3  1200.5  2200.25  0\n'
GSLIB = "Wells, 2020\n4\nwell\nx\ny\nphi\n"
CLEAN = {
    "well": ("007", "Peña 2", "W3"),
    "x": (1000.5, 1100.5, 1200.5),
    "y": (2000.25, 2100.25, 2200.25),
    "phi": (0.1, None, 0.0),
}
CELLS = [list(CLEAN), *zip(*CLEAN.values())]


@pytest.fixture
def monitor():
    return Monitor()


@pytest.fixture
def load(tmp_path, monitor):
    def run(content, **options):
        path = tmp_path / "wells.txt"
        if isinstance(content, dict):
            write_workbook(path, content)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return import_wells(path, ImportOptions(**options), monitor)

    return run


def values(table):
    return {column.name: column.values for column in table.columns}


def warnings(monitor):
    return " ".join(note.text for note in monitor.notes if note.warning)


def cell_xml(reference, value):
    """A text that starts with a space or ">" is the rest of the element, as written."""
    if isinstance(value, str) and value[0] in " >":
        return f'<c r="{reference}"{value}</c>'
    if isinstance(value, str):
        return f'<c r="{reference}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    return "" if value is None else f'<c r="{reference}"><v>{value}</v></c>'


def write_workbook(path, sheets):
    def links(targets):
        items = (f'<Relationship Id="{t}" Type="a/{kind}" Target="{t}"/>' for kind, t in targets)
        return f"<Relationships>{''.join(items)}</Relationships>"

    targets = [("styles", "styles.xml"), ("sharedStrings", "/xl/strings.xml")]
    listing = ""
    with zipfile.ZipFile(path, "w") as book:
        for number, (name, rows) in enumerate(sheets.items()):
            body = "".join(
                f'<row r="{line}">'
                + "".join(cell_xml(f"{c}{line}", value) for c, value in zip("ABCDEFGH", row))
                + "</row>"
                for line, row in enumerate(rows, 1)
            )
            book.writestr(f"xl/{number}.xml", f"<worksheet>{body}</worksheet>")
            targets.append(("worksheet", f"{number}.xml"))
            state = "hidden" if name == "hidden" else "visible"
            listing += f'<sheet name="{name}" state="{state}" r:id="{number}.xml"/>'
        book.writestr("_rels/.rels", links([("officeDocument", "xl/workbook.xml")]))
        book.writestr("xl/_rels/workbook.xml.rels", links(targets))
        book.writestr("xl/workbook.xml", f"<workbook>{listing}</workbook>")
        book.writestr(
            "xl/strings.xml",
            "<sst><si><r><t>Pen\u0303a</t></r><r><t>_x0020_2</t></r><rPh><t>p</t></rPh></si></sst>",
        )
        book.writestr(
            "xl/styles.xml",
            '<s><numFmts><numFmt numFmtId="164" formatCode="000"/>'
            '<numFmt numFmtId="165" formatCode="0.0 &quot;m&quot;"/></numFmts><cellXfs><xf/>'
            '<xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></s>',
        )


ORDINARY = {
    "plain": CSV,
    "byte-order mark": CSV.encode("utf-8-sig"),
    "utf-16": CSV.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CSV.encode("utf-16-be"),
    "cp1252": CSV.encode("cp1252"),
    "separate accents": CSV.replace("ñ", "n\u0303"),
    "line ends": CSV.replace("\n", "\r", 1).replace("\n", "\r\n") + "\x1a",
    "pipes": CSV.replace(",", " | "),
    "decimal commas": SEMICOLONS,
    "thousands points": SEMICOLONS.replace(";1", ";1.").replace(";2", ";2."),
    "thousands spaces": SEMICOLONS.replace(";1", ";1 ").replace(";", "\t"),
    "thousands commas": CSV.replace("1000.5", '"1,000.5"'),
    "full-width digits": CSV.replace("1000.5", "１０００．５"),
    "sep line": "sep=;\n" + SEMICOLONS,
    "titles": "X and Y of the wells\nOrigin,100,200\n\n,Position,,Logs\n" + CSV,
    "units": HEAD + ",m (WGS84),m,v/v\n" + BODY,
    "units of some columns": HEAD + ",,,%\n" + BODY,
    "dashes for units": HEAD + ",-,-,-\n" + BODY,
    "units of the first column": HEAD + "(text),,,\n" + BODY,
    "comments": "# made 1,2\n#" + CSV.replace("W3", "# checked, twice, by us\nW3"),
    "blank rows": CSV.replace("W3", "\n , ,,\nW3") + ",,,\n",
    "trailing separator": CSV.replace("\n", ",\n"),
    "repeated header": CSV.replace("W3", HEAD + "W3"),
    "totals": CSV + "Total,3301.5,6300.75,0.1\nMean,1100.5,2100.25,0.05\nMax,,,0.1\n",
    "footnote": CSV + "\nSource: survey\n",
    "spaces": "# well x y phi\n---- --- --- ---\n" + SPACED,
    "spaces and decimal commas": "well x y phi\n" + SPACED.replace(".", ","),
    "aligned": CSV.replace(",\n", ",-\n").replace(",", "   "),
    "gslib": GSLIB + SPACED,
    "gslib without title": GSLIB.replace("Wells, 2020\n4", "\n4 10 10 1") + "\n" + SPACED,
    "gslib with commas": GSLIB + BODY,
    "gslib wrapped": GSLIB + SPACED.replace(".25 ", ".25\n"),
    "gslib exponents": GSLIB + SPACED.replace("1000.5", "1.0005D+03"),
    "workbook": {"Data": CELLS},
    "workbook with notes": {"Notes": [["Read me"]], "hidden": CELLS, "Data": [["T"], [], *CELLS]},
    "workbook offset": {"Data": [[None, *row] for row in CELLS]},
    "workbook of text": {
        "Data": [[c or None for c in r.split(";")] for r in SEMICOLONS.split("\n")]
    },
}


@pytest.mark.parametrize("content", ORDINARY.values(), ids=ORDINARY)
def test_an_ordinary_file_gives_the_clean_result(load, content):
    table = load(content)
    assert values(table) == CLEAN
    assert [column.kind for column in table.columns] == [str, float, float, float]
    assert (tuple(table.x), tuple(table.y)) == (CLEAN["x"], CLEAN["y"])
    assert not table.geographic


def test_what_was_detected_is_logged(load, monitor):
    load("Title\n" + SEMICOLONS)
    log = " ".join(note.text for note in monitor.notes)
    for fact in ("utf-8", '";"', "line 2", '"Title"', 'X is "x"', 'mark: ","', "3 rows"):
        assert fact in log
    assert not warnings(monitor)


@pytest.mark.parametrize(
    ("x", "y", "geographic"),
    [
        ("Easting", "Northing", False),
        ("XCOORD", "YCOORD", False),
        ("X (m)", "Y [m]", False),
        ("X, m", "Y, m", False),
        ("Xlocation", "Ylocation", False),
        ("UTM_E", "UTM_N", False),
        ("Coordenada Este", "Coordenada Norte", False),
        ("SurfaceX", "SurfaceY", False),
        ("lon", "lat", True),
        ("Longitud", "Latitud", True),
        ("decimalLongitude", "decimalLatitude", True),
        ("X (longitude)", "Y (latitude)", True),
    ],
)
def test_coordinates_are_found_by_name(load, x, y, geographic):
    table = load(f"max;{y};year;{x}\n1;20,5;3;10,5\n")
    assert (table.x[0], table.y[0], table.geographic) == (10.5, 20.5, geographic)
    assert (table.x_column, table.y_column) == (x, y)


def test_units_stay_with_their_names_between_spaces(load):
    assert values(load("X (m) Y (m) k\n1 2 3\n")) == {"X (m)": (1,), "Y (m)": (2,), "k": (3,)}


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("a,B\n1.5,2\n", {"x_column": "a", "y_column": "b"}),
        ("Title\na,b\nm,m\n1.5,2\n", {"x_column": "1", "y_column": "2"}),
        ("Title\n1.5 2\n", {"x_column": "1", "y_column": "field_2"}),
        ("W,1.5,2\n", {"header_row": 0, "x_column": "2", "y_column": "3"}),
        ("x,y\n7,8\nx,y\n1.5,2\n", {"header_row": 3}),
        ("x,easting,y\n9,1.5,2\n", {"x_column": "easting"}),
        ("x:y\n1.5:2\n", {"separator": ":"}),
        ("x\ty\n1,500\t2\n", {"separator": "tab", "decimal": ","}),
        ("x,y,Скважина\n1.5,2,a\n".encode("cp1251"), {"encoding": "cp1251"}),
        ({"A": CELLS, "B": [["x", "y"], [1.5, 2]]}, {"sheet": "b"}),
        ({"A": CELLS, "B": [["x", "y"], [1.5, 2]]}, {"sheet": "2"}),
    ],
)
def test_options_override_detection(load, content, options):
    table = load(content, **options)
    assert (table.x.tolist(), table.y.tolist()) == ([1.5], [2])


@pytest.mark.parametrize(
    ("cells", "kind", "expected"),
    [
        (["1", "n/a", "-999"], int, (1, None, -999)),
        (["1.0", "2"], float, (1, 2)),
        (["007", "12"], str, ("007", "12")),
        (["045", "12.5"], float, (45, 12.5)),
        (["12345678901234567"], str, ("12345678901234567",)),
        (["12D3"], str, ("12D3",)),
        (["NA", "EU", ""], str, ("NA", "EU", None)),
        (["1.5", "<0.5"], str, ("1.5", "<0.5")),
        (['"a,\nb"'], str, ("a,\nb",)),
        ([""], float, (None,)),
    ],
)
def test_column_types(load, cells, kind, expected):
    column = load("x,y,v\n" + "".join(f"1,2,{cell}\n" for cell in cells)).columns[2]
    assert (column.kind, column.values) == (kind, expected)
    assert all(value is None or type(value) is kind for value in column.values)


def test_well_names_that_look_like_numbers_stay_text(load):
    table = load("well,x,y\n1.1,1,2\n1.10,1,2\n12E3,1,2\n")
    assert values(table)["well"] == ("1.1", "1.10", "12E3")


def test_names_become_unique(load):
    table = load("x,y,k,K,k_2,,2020\n1,2,3,4,5,6,7\n")
    assert list(values(table)) == ["x", "y", "k", "K_3", "k_2", "field_6", "2020"]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("x;y;k\n1,5;2;1.234\n", 1234),
        ("x;y;k\n1.5;2;1.234\n", 1.234),
        ("x\ty\tk\n1,5\t2\t1,234\n", 1.234),
        ("x;y;k\n1;2;1,234\n", 1.234),
        ('x,y,k\n1,2,"1,234"\n', 1234),
        ("x y k\n1 2 1.234\n", 1.234),
    ],
)
def test_the_file_settles_a_doubtful_column(load, content, expected):
    assert values(load(content))["k"] == (expected,)


def test_rows_without_coordinates_are_kept(load, monitor):
    table = load(HEAD + "A,,,\nB,1,n/a,5\nC,-999,-999,6\nD,-999,0,7\nE,1e21,1,8\nF,,,\n")
    assert values(table)["well"] == tuple("ABCDEF")
    np.testing.assert_array_equal(table.x, [np.nan] * 3 + [-999] + [np.nan] * 2)
    np.testing.assert_array_equal(np.isnan(table.y), np.isnan(table.x))
    assert "5, from line 2" in warnings(monitor)


@pytest.mark.parametrize("name", ["#12", "Total", "Max"])
def test_a_well_is_not_taken_for_a_comment_or_a_total(load, monitor, name):
    assert values(load(CSV + f"{name},1300,2300,0.3\n"))["well"] == (*CLEAN["well"], name)
    assert "Line 5" in warnings(monitor)


def test_workbook_cells(load, monitor):
    rows = [
        ["well", "x", "y", "day", "k"],
        [' s="2"><v>7</v>', ' s="3"><v>1.234</v>', 2, ' s="1"><v>43832</v>', "><f>1/0</f>"],
        [' t="s"><v>0</v>', "3,5", "><f>2+2</f><v>4</v>", None, ' t="e"><v>#REF!</v>', 9],
    ]
    assert values(load({"Data": rows})) == {
        "well": ("007", "Peña 2"),
        "x": (1.234, 3.5),
        "y": (2, 4),
        "day": ("2020-01-02", None),
        "k": (None, None),
        "field_6": (None, 9),
    }
    assert "line 2" in warnings(monitor)


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (CSV.encode("cp1252"), "Peña 2"),
        (CSV + "W4,1,2\n", "line 5"),
        (CSV + "W4,1,2,(0.3)\n", 'Line 5 has "(0.3)"'),
        (CSV + 'W4,1,2,"0,3"\n', "decimal comma on line 5"),
        ("lon,lat,x,y\n1,2,3,4\n", '"lon" and "lat" also'),
        ("lon,lat\n45,120\n", "swapped"),
        ("x;y;k\n1,5;2;1.234\n", "read as 1234"),
    ],
)
def test_warnings(load, monitor, content, warning):
    load(content)
    assert warning in warnings(monitor)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "empty"),
        (HEAD, {}, "No row holds two numbers"),
        ("a,b\n1,2\n", {}, '"a", "b".*X_FIELD'),
        ("top x,top y,base x,base y\n1,2,3,4\n", {}, '"top x", "base x".*X_FIELD'),
        (CSV, {"y_column": "north"}, '"north".*Y_FIELD'),
        (CSV, {"x_column": "x", "y_column": "x"}, "both"),
        (CSV, {"header_row": 9}, "Line 9.*HEADER_ROW"),
        (CSV, {"separator": "ab"}, "SEPARATOR"),
        (CSV, {"encoding": "klingon"}, "klingon.*ENCODING"),
        (CSV, {"decimal": ","}, 'Line 2 has "1000.5".*DECIMAL'),
        ("x;y\n1.234;2\n", {}, 'Line 2 has "1.234".*DECIMAL'),
        ("x\ty\n1\t2\n1,234\t2\n", {}, 'Line 3 has "1,234".*DECIMAL'),
        (CSV + "W4,about 5,2,3\n", {}, 'Line 5 has "about 5"'),
        (CSV + "W4,1,5,2,3\n", {}, "Line 5.*5 values for 4.*SEPARATOR"),
        ("x y a b\n1 2 3 4\n1 2 4\n", {}, "Line 3.*3 values for 4"),
        (CSV.replace("Peña", '"Peña'), {}, "Line 3.*quote"),
        (CSV.replace("0.1", '"').replace(",0\n", ',"\n'), {}, "Line 2.*quote"),
        (GSLIB + "1 2 3 4\n1 2\n3 4\n", {}, "Line 8.*2 values for 4"),
        (GSLIB.replace("4", "3") + "1 2 3 4\n", {}, "declares 3 variables"),
        (CSV.replace("Peña", "Скважина").encode("cp1251"), {}, "Line 3.*ENCODING"),
        (CSV.encode() + b"\xe9,1,2,3\n", {}, "Line 5.*ENCODING"),
        ({"A": CELLS, "B": CELLS}, {}, '"A", "B".*SHEET'),
        ({"A": CELLS}, {"sheet": "C"}, '"C".*SHEET.*"A"'),
        (b"PK\x03\x04 cut short", {}, "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", {}, "XLS workbook"),
        (bytes(range(256)), {}, "neither text"),
    ],
)
def test_a_refusal_names_the_cause(load, content, options, message):
    with pytest.raises(InputError, match=f"^wells.txt: .*{message}"):
        load(content, **options)


def test_a_workbook_with_a_dtd_is_refused(tmp_path, monitor):
    with zipfile.ZipFile(tmp_path / "w.xlsx", "w") as book:
        book.writestr("_rels/.rels", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
    with pytest.raises(InputError, match="DOCTYPE"):
        import_wells(tmp_path / "w.xlsx", ImportOptions(), monitor)


def test_a_missing_or_oversized_file_is_refused(tmp_path, load, monitor, monkeypatch):
    with pytest.raises(InputError, match="cannot be read"):
        import_wells(tmp_path / "none.csv", ImportOptions(), monitor)
    monkeypatch.setattr(table_file, "MAX_FILE_MB", 0)
    with pytest.raises(InputError, match="larger than"):
        load(CSV)


def test_cancel(tmp_path):
    class Stop(Feedback):
        def cancelled(self):
            return True

    (tmp_path / "w.csv").write_text(CSV, encoding="utf-8")
    with pytest.raises(Cancelled):
        import_wells(tmp_path / "w.csv", ImportOptions(), Monitor(Stop()))

"""Readings land on their own wells, wherever the sites are listed."""

import io

import numpy as np
import pandas as pd
import pytest
import xlwt

from supersecondary import engine
from supersecondary.engine.errors import InputError
from support import EPSG, points, write_layer

PLACES = {f"MW-{n:02}": (430_000.0 + 37 * n, 5_700_000.0 - 91 * n * n) for n in range(1, 9)}
SITES = [
    ["Well", "Easting", "Northing", "Note"],
    *([name, *xy, "pvc"] for name, xy in PLACES.items()),
]


def readings(seed=0, spell=str):
    """Each result is its well's number."""
    names = np.random.default_rng(seed).permutation(list(PLACES) * 2).tolist()
    return [
        ["Location", "Date", "Result", "Note"],
        *([spell(name), "2023-02-14", int(name[3:]) + 0.5, "ok"] for name in names),
    ]


def text_file(path, rows, separator=","):
    lines = (separator.join(map(str, row)) for row in rows)
    path.write_text(
        "\n".join(line.replace(".", ",") if separator == ";" else line for line in lines),
        encoding="utf-8",
    )
    return path


def workbook(path, **sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows):
            for c, value in enumerate(row):
                sheet.write(r, c, value)
    book.save(stream := io.BytesIO())
    path.write_bytes(stream.getvalue())
    return path


def beside(left, right, gap):
    count = max(len(left), len(right))
    left, right = (rows + [[""] * len(rows[0])] * (count - len(rows)) for rows in (left, right))
    return [a + [""] * gap + b for a, b in zip(left, right)]


def assert_joined(found, count=16):
    table = found.output
    assert len(table["Result"]) == count
    expected = [PLACES[f"MW-{int(value):02}"] for value in table["Result"]]
    assert np.c_[table["x"], table["y"]] == pytest.approx(np.array(expected))


def imported(path, **options):
    return engine.importwells(path, crs=EPSG, **options)


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
@pytest.mark.parametrize(
    "spell",
    [
        str,
        str.lower,
        lambda name: name.replace("-0", "-"),
        lambda name: name.replace("-", "\u00a0–"),
    ],
)
def test_a_second_file(tmp_path, separator, spell):
    rows = [["Quarterly"], [""], *readings(1, spell), ["Total", "", 80.5, ""]][
        : -1 if separator == " " else None
    ]
    found = imported(
        text_file(tmp_path / "r.csv", rows, separator), sites=text_file(tmp_path / "s.csv", SITES)
    )
    assert_joined(found)
    assert set(found.output["Location"]) == set(PLACES)
    assert (set(found.output["Note"]), set(found.output["Note_2"])) == ({"ok"}, {"pvc"})


@pytest.mark.parametrize(
    "options",
    [{}, {"sheet": "Results"}, {"sites": "book"}, {"sites": "Sites"}, {"sites_sheet": 1}],
    ids=str,
)
def test_another_sheet(tmp_path, options):
    book = workbook(tmp_path / "b.xls", Sites=SITES, About=[["Made in May"]], Results=readings())
    assert_joined(imported(book, **({"sites": book} if "book" in options.values() else options)))


def test_the_sheet_of_sites_alone_and_several_sheets_of_readings(tmp_path):
    book = workbook(tmp_path / "b.xls", Sites=SITES, Spring=readings(), Autumn=readings(1))
    assert len(imported(book, sheet="Sites").output["Well"]) == 8
    assert '"Spring", "Autumn"' in imported(book).warnings[0]
    with pytest.raises(InputError, match="Several sheets may hold the readings"):
        imported(book, sites=book)


@pytest.mark.parametrize("gap", [0, 1, 3])
@pytest.mark.parametrize("sites_first", [False, True])
@pytest.mark.parametrize("rows", [9, 17])
def test_a_table_beside_the_first(tmp_path, gap, sites_first, rows):
    own = [["Well", *readings()[0][1:]], *readings()[1:rows]]
    table = beside(SITES, own, gap) if sites_first else beside(own, SITES, gap)
    for path in text_file(tmp_path / "t.csv", table), workbook(tmp_path / "t.xls", One=table):
        assert_joined(imported(path), rows - 1)


def test_one_table_with_an_empty_column_or_a_second_column_of_names_stays_one(tmp_path):
    names = list(PLACES)
    rows = [["Well", "Parent", "Result", "", "Easting", "Northing"]]
    rows += [[name, names[n - 2], n + 0.5, "", *PLACES[name]] for n, name in enumerate(names, 1)]
    found = imported(text_file(tmp_path / "t.csv", rows))
    assert_joined(found, 8)
    assert not found.warnings


def test_two_tables_that_share_no_names_are_warned_of(tmp_path):
    table = beside(readings(0, lambda name: f"B{name[3:]}"), SITES, 1)
    assert "two tables side by side" in imported(text_file(tmp_path / "t.csv", table)).warnings[0]


def test_unmatched_and_duplicated_names_are_listed_and_never_guessed(tmp_path):
    sites = [*SITES, ["MW-01", 1000.0, 2000.0, ""], SITES[2]]
    rows = [*readings(), ["MW-99", "2023-02-14", 99.5, ""]]
    found = imported(
        text_file(tmp_path / "r.csv", rows), sites=text_file(tmp_path / "s.csv", sites)
    )
    unplaced = np.asarray(found.output["Location"])[np.isnan(found.output["x"])]
    assert sorted(unplaced) == ["MW-01", "MW-01", "MW-99"]
    for words in ('among the sites: "MW-99"', 'sites share: "MW-01"', 'one place: "MW-02"'):
        assert words in " ".join(found.warnings)


def test_numbers_that_match_by_chance_are_no_names(tmp_path):
    sites = [["k", "Easting", "Northing"], *([n, *xy] for n, xy in enumerate(PLACES.values(), 1))]
    rows = [["count", "q", "Result"], *([9 - n, f"{n:03}", n + 0.5] for n in range(1, 9))]
    files = text_file(tmp_path / "r.csv", rows), text_file(tmp_path / "s.csv", sites)
    with pytest.raises(InputError, match="Set `id_field`"):
        imported(files[0], sites=files[1])
    assert_joined(imported(files[0], sites=files[1], id_field="q"), 8)


def test_sites_may_be_a_layer_and_readings_a_frame(tmp_path):
    layer = write_layer(
        tmp_path / "s.gpkg", points(*np.transpose(list(PLACES.values()))), name=list(PLACES)
    )
    assert_joined(engine.importwells(text_file(tmp_path / "r.csv", readings()), sites=layer))
    frame = pd.DataFrame(readings()[1:], columns=readings()[0])
    assert_joined(engine.preparewells(frame, "Result", sites=layer), 8)


def test_processing_joins_and_protects_the_sites(run, tmp_path):
    files = {
        "INPUT": str(text_file(tmp_path / "r.csv", readings())),
        "SITES": str(text_file(tmp_path / "s.csv", SITES)),
    }
    table = run("importwells", **files, MISSING="pvc", OUTPUT=str(tmp_path / "o.gpkg")).table(
        "OUTPUT"
    )
    assert table["Easting"] == [PLACES[name][0] for name in table["Location"]]
    assert not any(table["Note_2"])
    with pytest.raises(Exception, match="input"):
        run("importwells", **files, OUTPUT=files["SITES"])

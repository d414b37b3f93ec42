"""VARIABLE, UNIT, PERIOD and INTERVAL give each well the value that a hand calculation does."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from osgeo import gdal
from reading_tables import Site, prepared

from supersecondary import engine
from supersecondary.engine.errors import InputError
from support import EPSG, points, write_layer

DAYS = date(2023, 2, 14), date(2023, 5, 22), date(2023, 8, 30)


@pytest.fixture
def site():
    return Site()


def laboratory(site, dates=DAYS):
    """Toluene is the level times 3, 1 and 5, partly in µg/L. Colour is in words."""
    small = np.tile(np.arange(site.count) % 3 > 0, 3)
    toluene = np.outer([3, 1, 5], site.level).ravel() * np.where(small, 1000, 1)
    table = site.table(
        9,
        Taken=np.tile(site.each(*dates), 3),
        Stoff=site.each("Toluene", " toluene", "TOLUENE", *["Nitrate"] * 3, *["Colour"] * 3),
        Result=[
            *toluene.tolist(),
            *site.rng.uniform(30, 50, len(small)).tolist(),
            *["brown"] * len(small),
        ],
        Einheit=[*np.where(small, "µg/L", "mg/l"), *["mg/L"] * len(small), *[None] * len(small)],
    )
    return {name: list(values) for name, values in table.items()}


@pytest.mark.parametrize(
    "period",
    ["2023Q2", "2023-05", "2023-05-22..2023-05-22", (date(2023, 3, 1), date(2023, 8, 29))],
    ids=str,
)
def test_one_substance_in_one_period_and_unit(site, period):
    values, warnings = prepared(laboratory(site), variable="toluene ", unit="mg/L", period=period)
    assert values == pytest.approx(site.level)
    assert not warnings


@pytest.mark.parametrize(
    "write",
    [
        lambda day: day.strftime("%d/%m/%Y"),
        lambda day: day.strftime("%m/%d/%y"),
        lambda day: day.strftime("%d-%b-%Y 14:30"),
        lambda day: (day - date(1899, 12, 30)).days,
        lambda day: int(day.strftime("%Y%m%d")),
        pd.Timestamp,
    ],
)
def test_dates_are_found_however_they_are_written(site, write):
    table = pd.DataFrame(laboratory(site, [write(day) for day in DAYS]))
    assert prepared(table, variable="Toluene", unit="mg/L", period="2023Q2")[0] == pytest.approx(
        site.level
    )


def test_a_date_may_be_in_three_columns(site):
    table = site.table(
        2,
        año=site.each(2023, 2023),
        mes=site.each(2, 5),
        día=site.each(1, 9),
        Result=np.r_[site.level + 9, site.level],
    )
    assert prepared(table, period="2023-05-09")[0] == pytest.approx(site.level)


def test_day_and_month_either_way_are_asked_about_only_where_it_matters(site):
    table = site.table(
        2, Date=site.each("03/04/2023", "05/02/2023"), Result=np.r_[site.level, 2 * site.level]
    )
    with pytest.raises(InputError, match=r"03/04/2023.*2023-04-03 or 2023-03-04.*date_order"):
        prepared(table, period="2023Q2")
    for options, factor in (
        ({"date_order": "day_first"}, 1),
        ({"date_order": "month_first"}, 2),
        ({"period": 2023}, 1.5),
    ):
        assert prepared(table, **{"period": "2023Q2"} | options)[0] == pytest.approx(
            factor * site.level
        )


def test_the_day_of_sampling_goes_before_those_of_drilling_and_analysis(site):
    dates = {
        "Drilled": site.each("1999-05-01", "1999-05-01"),
        "Analysed": site.each("2023-04-03", "2023-07-03"),
        "Sampled": site.each("2023-03-30", "2023-06-29"),
    }
    values, warnings = prepared(
        site.table(2, **dates, Result=np.r_[site.level + 9, site.level]), period="2023Q2"
    )
    assert values == pytest.approx(site.level)
    assert "'Analysed' would give other rows" in warnings


def test_cobalt_is_not_carbon_monoxide_but_zinc_is_zinc(site):
    table = site.table(
        3,
        Element=[*site.each("Co", "CO"), *["Zn", "ZN"] * 20],
        Result=np.outer([1, 7, 3], site.level).ravel(),
    )
    assert prepared(table, variable="Co")[0] == pytest.approx(site.level)
    assert prepared(table, variable="zn")[0] == pytest.approx(3 * site.level)
    with pytest.raises(InputError, match="could be Co, CO"):
        prepared(table, variable="co")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"variable": "Tolune"}, "Did you mean.*Toluene"),
        (
            {"variable": "Toluene", "unit": "mg/kg"},
            "'Einheit' has rows in µg/L, mg/l, which cannot be converted to mg/kg",
        ),
        ({"variable": "Toluene", "period": "2021"}, "span 2023-02-14..2023-08-30"),
        ({"period": "spring"}, "not understood"),
        ({"period": "01/02/2023..05/02/2023"}, "not understood"),
        ({"period": "2023", "date_field": "Stoff"}, "holds no dates"),
        ({"variable": "Toluene", "interval": "0..30"}, "needs depths"),
        ({"interval": "30..0"}, "not understood"),
    ],
)
def test_refusals_name_the_cause(site, options, message):
    with pytest.raises(InputError, match=message):
        prepared(laboratory(site), **options)


def test_limits_errors_and_trimming_are_in_the_results_unit(site):
    small = np.arange(site.count) % 2 == 1
    written = [f"{value:.6g}" for value in site.level * np.where(small, 1000, 1)]
    written[:4] = "<0.2", "<200", "ND", "-999"
    table = site.table(Result=written, Unit=np.where(small, "ug/L", "mg/L"))
    found = engine.preparewells(
        table, "Result", crs=EPSG, unit="mg/L", detection_limit=0.1, trim_max=50
    ).output
    assert list(found["at_most"][:3]) == [0.2, 0.2, 0.1]
    assert np.array(found["Result"][3:], float) == pytest.approx(site.level[4:], rel=1e-5)
    assert set(found["Unit"]) == {"mg/L"}


def test_a_limit_may_have_a_unit_of_its_own(site):
    low = site.level < 0.8
    table = site.table(
        Condition=np.where(low, "Not Detected", None),
        ResultValue=np.where(low, np.nan, site.level),
        ResultUnit=np.where(low, None, "mg/l"),
        LimitValue=np.full(site.count, 800.0),
        LimitUnit=["ug/l"] * site.count,
    )
    found = engine.preparewells(table, "ResultValue", crs=EPSG).output
    assert np.asarray(found["at_most"])[low] == pytest.approx(0.8)


def test_another_columns_units_and_a_unit_of_rock_are_left_alone(site):
    table = site.table(
        Result=site.level,
        depth=site.level + 5,
        depth_unit=["m", "ft"] * 20,
        Unit=["Upper", "C"] * 20,
    )
    assert prepared(table) == (pytest.approx(site.level), "")
    assert prepared(table, "depth", unit="m")[0] == pytest.approx(
        (site.level + 5) * np.tile([1, 0.3048], 20)
    )


@pytest.mark.parametrize("seed", range(4))
def test_an_interval_is_the_mean_of_its_centimetres(seed):
    site = Site(seed)
    ends = np.sort([site.rng.choice(np.arange(1, 100), 4, replace=False) for _ in site.names])
    ends = np.c_[np.zeros(site.count, int), ends]
    values, order = site.rng.uniform(1, 9, (site.count, 4)), site.rng.permutation(4 * site.count)
    rows = site.table(
        np.repeat(np.arange(site.count), 4),
        von=ends[:, :-1].ravel(),
        nach=ends[:, 1:].ravel(),
        Result=values.ravel(),
    )
    found = engine.preparewells(
        {k: v[order] for k, v in rows.items()}, "Result", crs=EPSG, interval=(20, 80)
    )
    slices = {
        name: np.repeat(own, np.diff(end))[20:80]
        for name, own, end in zip(site.names, values, ends)
    }
    expected = {name: own.mean() for name, own in slices.items() if len(own) >= 30}
    assert dict(zip(found.output["Well"], found.output["Result"])) == pytest.approx(expected)
    assert f"{site.count - len(expected)} wells cover less than half" in found.warnings[0]


def test_points_weigh_by_the_stretch_nearest_to_them(site):
    table = site.table(
        5, z=site.each(0, 1, 2, 10, 40), Result=np.outer([1, 1, 1, 4, 99], site.level).ravel()
    )
    values, _ = prepared(table, interval="0..12", top_field="z")
    assert values == pytest.approx(site.level * (6 * 1 + 6 * 4) / 12)


def test_ranges_in_text_and_inclined_holes(site):
    table = site.table(
        2, Layer=site.each("0-10 cm", "10-30 cm"), Result=np.r_[site.level, 4 * site.level]
    )
    table["x"] = table["x"] + site.each(0, 3).astype(float)
    assert prepared(table, interval="0..30")[0] == pytest.approx(3 * site.level)


def test_classes_take_the_chosen_rows_too(site):
    kinds = np.where(site.field > np.median(site.field), "sand", "clay")
    table = site.table(
        2, top=site.each(0, 5), base=site.each(5, 9), Kind=[*kinds, *["rock"] * site.count]
    )
    assert engine.classify(
        table, "Kind", crs=EPSG, interval="0..5", cell_size=200
    ).probabilities.band_names == ("clay", "sand")


def test_the_substance_unit_and_period_travel_with_the_result(site, tmp_path, each_backend):
    options = {
        "crs": EPSG,
        "variable": "toluene",
        "unit": "mg/L",
        "period": "2023Q2",
        "cell_size": 100,
    }
    outputs = {"estimate": tmp_path / "e.tif", "variance": None}
    found = engine.cokrige(laboratory(site), "Result", outputs=outputs, **options)
    dataset = gdal.Open(str(tmp_path / "e.tif"))
    band = dataset.GetRasterBand(1)
    assert (band.GetDescription(), band.GetUnitType()) == (
        "Toluene estimate (mg/L), 2023Q2",
        "mg/L",
    )
    assert band.GetMetadata() == {"VARIABLE": "Toluene", "UNIT": "mg/L", "PERIOD": "2023Q2"}
    assert found.variance.tags["UNIT"] == "(mg/L)²"
    assert found.verdict[0].headline.endswith(" mg/L.")


def test_totals_and_reports_say_their_unit(site):
    import shapely

    table, options = site.table(Result=site.level), {"crs": EPSG, "unit": "m", "cell_size": 100}
    area = shapely.MultiPoint(np.c_[table["x"], table["y"]]).convex_hull
    found = engine.predict(table, "Result", targets=area, outputs=["output", "report"], **options)
    assert list(found.output["total_unit"]) == ["m × m²"]
    assert "totals in m × m²" in found.report.text
    made = engine.cosimulate(table, ["Result"], realizations=2, **options).output
    summary = engine.summarize(made, polygons=area)
    assert (summary.estimate.band_names, list(summary.output["unit"])) == (
        ("Result mean (m)",),
        ["m"],
    )


def test_processing_takes_date_fields_and_the_same_choices(run, site, tmp_path):
    table = laboratory(site, [str(day) for day in DAYS])
    shapes = points(table.pop("x"), table.pop("y"))
    text = write_layer(
        tmp_path / "text.gpkg",
        shapes,
        **{k: [v and str(v) for v in own] for k, own in table.items()},
    )
    query = "SELECT Well, CAST(Taken AS date) AS Taken, Stoff, Result, Einheit FROM text"
    gdal.VectorTranslate(str(tmp_path / "w.gpkg"), text, SQLStatement=query, SQLDialect="OGRSQL")
    choices = {
        "VARIABLE": "Toluene",
        "UNIT": "mg/L",
        "PERIOD": "2023Q2",
        "OUTPUT": str(tmp_path / "o.gpkg"),
    }
    found = run("preparewells", INPUT=str(tmp_path / "w.gpkg"), FIELD="result", **choices)
    assert found.table("OUTPUT")["result"] == pytest.approx(site.level)

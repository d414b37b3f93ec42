"""Tables that would give a wrong map in silence, each beside a sound twin that gets no warning."""

import json

import numpy as np
import pytest
from reading_tables import Site, prepared, verdict

from supersecondary import engine
from support import ROOT

SEEDS = pytest.mark.parametrize("seed", range(4))


@SEEDS
@pytest.mark.parametrize("levels", [(20, 300, 0.4), (20, 22, 19)], ids=["unlike", "alike"])
def test_substances_are_found_by_what_their_column_does(seed, levels):
    site = Site(seed)
    values = np.concatenate(
        [level * np.exp(0.3 * site.rng.normal(size=site.count)) for level in levels]
    )
    table = site.table(3, Mitä=site.each("kupari", "nikkeli", "lyijy"), Result=values)
    assert "'Mitä' holds kupari, nikkeli, lyijy" in prepared(table)[1]


@pytest.mark.parametrize(
    ("columns", "named", "headline"),
    [
        ({"Stoff": ("Bor", "Nitrat")}, "'Stoff'", "Do not rely on this map"),
        (
            {"Päivä": ("3.2.2001", "5.8.2019")},
            "'Päivä' spans 2001-02-03..2019-08-05",
            "averages over dates",
        ),
        ({"vuosi": (1990, 2020)}, "'vuosi'", "averages over dates"),
        (
            {"ylä": (0, 20), "ala": (20, 50), "kerros": ("Ap", "Bw")},
            "'ylä' – 'ala' spans 0..50",
            "averages over depths",
        ),
        ({"syvyys": (12.5, 40.0)}, "'syvyys'", "averages over depths"),
    ],
    ids=str,
)
def test_the_column_is_named_and_the_verdict_is_not_green(columns, named, headline):
    site = Site()
    table = site.table(
        2,
        **{k: site.each(*v) for k, v in columns.items()},
        Result=np.r_[site.level, site.level + 1],
    )
    (finding, *_) = verdict(table)
    assert finding.caution
    assert headline in finding.headline
    assert named in finding.detail
    assert len(prepared(table)[1].splitlines()) == 1


@SEEDS
@pytest.mark.parametrize("scatter", [0.01, 0.25])
def test_true_duplicates_get_a_quiet_note(seed, scatter):
    site = Site(seed)
    noisy = np.tile(site.level, 2) * np.exp(site.rng.normal(0, scatter, 2 * site.count))
    table = site.table(
        2,
        sample=np.arange(80) + 40_000,
        rep=site.each(1, 2),
        kind=site.each("Normal", "Duplicate"),
        Date=site.each("2023-05-01", "2023-05-01"),
        Result=noisy,
        other=noisy * site.rng.uniform(1, 2, 80),
    )
    assert prepared(table)[1] == "80 coincident features are averaged into 40 wells."


def test_what_is_the_same_on_every_date_is_not_doubted():
    site = Site()
    table = site.table(2, Date=site.each("2001-01-01", "2020-01-01"), Result=np.tile(site.level, 2))
    assert "dates" not in prepared(table)[1]


def test_units_that_do_not_convert_still_run_but_are_not_relied_on():
    site = Site()
    found = verdict(site.table(Result=site.level, u=["mg/L", "mg/kg"] * 20))[0]
    assert "mixes units" in found.headline
    assert "mg/kg" in found.detail


def test_wells_go_by_their_names():
    site = Site()
    table = site.table(
        site_no=np.arange(40) + 7000, Result=np.where(np.arange(40) == 16, 9999, 58 + site.level)
    )
    assert "well MW-17 has 9999" in prepared(table)[1]
    assert "well 7016 has 9999" in prepared(table, id_field="site_no")[1]
    del table["Well"], table["site_no"]
    assert "well 17 has 9999" in prepared(table)[1]


@SEEDS
def test_row_numbers_are_no_field_but_counts_are(seed):
    site = Site(seed)
    counts = site.rng.permutation(400)[:40]
    table = site.table(
        fid=np.arange(40) + 1, OBJECTID=counts, n=np.arange(40) * 1.0 + 101, stems=counts
    )
    for field in ("fid", "OBJECTID", "n"):
        assert "identifiers" in prepared(table, field)[1]
    assert "own coordinates" in prepared(table, "x")[1]
    assert not prepared(table, "stems")[1]


@SEEDS
@pytest.mark.parametrize("limits", [[8.0], [5.0, 8.0, 10.0]], ids=str)
def test_negated_limits_are_non_detects(seed, limits):
    site = Site(seed, 100)
    true, limit = (
        np.exp(2.3 + 0.7 * (site.field - site.field.mean())).round(1),
        site.rng.choice(limits, 100),
    )
    values, warnings = prepared(site.table(Result=np.where(true < limit, -limit, true)))
    assert list(values) == [
        f"<{low:g}" if value < low else f"{value:g}" for value, low in zip(true, limit)
    ]
    assert "detection limit" in warnings
    for twin in (true - 9, np.rint(true - 9), np.rint(true / 3 - 3)):
        assert prepared(site.table(Result=twin))[0] == pytest.approx(twin)


@SEEDS
def test_negative_codes_among_dry_gauges_or_scattered_wells_are_missing(seed):
    site = Site(seed, 100)
    rain = (8 * np.maximum(site.field - np.quantile(site.field, 0.6), 0)).round(1)
    for true, coded in (
        (rain, np.flatnonzero(rain == 0)[:2]),
        (site.level * 9 + 3, np.argsort(site.level)[55::9]),
    ):
        written = np.where(np.isin(np.arange(100), coded), -1, true)
        values, warnings = prepared(site.table(Result=written))
        assert values == pytest.approx(np.delete(true, coded))
        assert "negative values (-1)" in warnings
        assert prepared(site.table(Result=written), trim_min=-5)[0] == pytest.approx(written)


@pytest.mark.parametrize("word", ["Not Detected", "nicht nachweisbar", "<"])
def test_empty_results_beside_a_flag_are_non_detects(word):
    site = Site()
    low = site.level < np.median(site.level)
    table = site.table(Result=np.where(low, np.nan, site.level), why=np.where(low, word, None))
    assert "Set FLAG_FIELD to it" in verdict(table)[0].detail
    values, _ = prepared(table | {"reporting_limit": np.full(40, 0.25)})
    assert list(values[low]) == ["<0.25"] * low.sum()
    assert not prepared(table | {"why": np.where(low, "Well dry", None)})[1]


def test_flags_beside_filled_results_are_pointed_out_for_their_own_field_alone():
    site = Site()
    low = site.level < np.median(site.level)
    table = site.table(
        zinc=np.maximum(site.level, np.median(site.level)),
        zinc_q=np.where(low, "U", None),
        lead=site.level,
    )
    assert "'zinc_q' marks 20 values" in prepared(table, "zinc")[1]
    assert not prepared(table, "lead")[1]


@pytest.mark.parametrize(
    "folder",
    sorted((ROOT.parent / "shared").glob("[dp]*/*/wells.gpkg")) or [None],
    ids=lambda path: path and path.parent.name,
)
def test_no_public_set_is_doubted(folder):
    if folder is None:
        pytest.skip("the public sets are absent")
    case = json.loads(folder.with_name("case.json").read_text())
    found = engine.preparewells(
        folder, case["field"], [folder.with_name(name) for name in case["secondaries"]]
    )
    doubts = (
        "identifiers",
        "`batch_field`",
        "`variable`",
        "`period`",
        "`interval`",
        "`flag_field`",
        "`trim_min`",
    )
    assert [text for text in found.warnings if any(word in text for word in doubts)] == []

"""Offsets between instruments are found and taken off; differences of the ground are not."""

import numpy as np
import pytest
from reading_tables import Site, prepared, verdict
from wave_fields import waves

SEEDS = pytest.mark.parametrize("seed", range(3))


def harvest(seed):
    """Two machines take turns, three lanes each."""
    site = Site(seed, 288)
    lanes, along = np.divmod(np.arange(288), 18)
    site.places = np.c_[1.5 + 3 * lanes, 1 + 2.7 * along]
    return site, waves(site.rng, 9)(site.places) + site.rng.normal(0, 0.2, 288), lanes // 3 % 2 == 1


@SEEDS
def test_instruments_that_take_turns_are_named_whatever_their_column(seed):
    site, field, second = harvest(seed)
    table = site.table(Result=9 + field + 1.5 * second, kone=np.where(second, "vihreä", "punainen"))
    assert "disagree by 'kone'" in prepared(table)[1]
    assert not prepared(table | {"Result": 9 + field})[1]
    assert not prepared(table | {"kone": np.where(table["Result"] > 10, "high", "low")})[1]
    table["soil"] = table.pop("kone")
    assert not prepared(table)[1]


@SEEDS
@pytest.mark.parametrize("relative", [False, True])
def test_offsets_are_taken_off(seed, relative):
    site, field, second = harvest(seed)
    true = np.exp(field) if relative else field
    table = site.table(
        Result=true * np.where(second, 2, 1) if relative else true + 1.5 * second,
        lab=np.where(second, "B", "A"),
    )
    values, warnings = prepared(table, batch_field="lab")
    assert (np.log(values) if relative else values) == pytest.approx(field, abs=0.15)
    assert values[~second] == pytest.approx(true[~second])
    assert not warnings


def test_a_batch_that_sampled_higher_ground_keeps_its_values():
    site, field, _ = harvest(0)
    east = site.places[:, 1] > 25
    true = field + 0.1 * site.places[:, 1]
    table = site.table(Result=true, lab=np.where(east, "B", "A"))
    assert not prepared(table)[1]
    assert prepared(table, batch_field="lab")[0] == pytest.approx(true, abs=0.3)


def test_two_laboratories_at_the_same_wells_with_non_detects():
    site = Site()
    written = [*site.level.tolist(), *(1.2 * site.level[:25]).tolist(), "<0.12"]
    wells = np.r_[:39, 39, :25, 39]
    written[39] = "<0.1"
    table = site.table(wells, Result=[str(value) for value in written], who=["A"] * 40 + ["B"] * 26)
    assert "instruments" in verdict(table)[0].headline
    values, _ = prepared(table, batch_field="who")
    assert values[:39].astype(float) == pytest.approx(site.level[:39], rel=2e-3)
    assert float(values[39][1:]) == pytest.approx(0.1, rel=2e-3)

import pytest

from supersecondary.engine.text.name_matching import NameIndex, common_spellings, loosest, tidy


@pytest.mark.parametrize(
    ("listed", "typed"),
    [
        ("MW-01", "mw-1"),
        ("MW-01", " MW\u00a0- 01\u200b"),
        ("MW-01", "MW\u201301"),
        ("MW 1", "MW001"),
        ("00420", 420),
        ("00420", 420.0),
        ("00420", "420.0"),
        ("000", "0"),
        ("Pe\u00f1a 3", "PEN\u0303A 3"),
    ],
)
def test_a_name_is_found_however_it_was_typed(listed, typed):
    assert NameIndex(["MW-10", listed, "42"]).find(typed) == listed


@pytest.mark.parametrize(
    ("one", "other"),
    [("MW-1", "MW-10"), ("1 12", "11 2"), ("PM1.05", "PM1.5"), ("101", "11"), ("1-12", "11-2")],
)
def test_different_names_stay_different(one, other):
    assert loosest(one) != loosest(other)


def test_the_closest_spelling_wins_and_a_tie_is_no_match():
    index = NameIndex(["Co", "CO", "7", "007", "B-1", "B-01", ""])
    assert [index.find(name) for name in ("Co ", "CO", 7, "007", "b-01")] == [
        "Co",
        "CO",
        "7",
        "007",
        "B-01",
    ]
    assert index.find("co") is None
    assert index.candidates("07") == ["7", "007"]
    assert index.candidates(" ") == []


def test_look_alikes_take_the_first_spelling():
    assert common_spellings(["Nitrate ", "NITRATE", "Toluene"]) == {
        "Nitrate ": "Nitrate",
        "NITRATE": "Nitrate",
        "Toluene": "Toluene",
    }


def test_look_alikes_that_other_evidence_parts_are_merged_only_as_far_as_it_allows():
    places = {"MW-1": 0, "mw-1": 0, "MW-01": 5, "MW-01 ": 5}
    found = common_spellings(places, lambda group: len({places[name] for name in group}) == 1)
    assert found == {"MW-1": "MW-1", "mw-1": "MW-1", "MW-01": "MW-01", "MW-01 ": "MW-01"}


def test_a_number_is_written_as_a_name():
    assert [tidy(12.0), tidy(12.5), tidy(7)] == ["12", "12.5", "7"]

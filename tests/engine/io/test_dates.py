from datetime import date, timedelta

import numpy as np
import pytest

from supersecondary.engine.io.dates import read_date


def days(text, day_first=True):
    return tuple(str(date.fromordinal(day)) for day in read_date(text, day_first))


@pytest.mark.parametrize(
    "form",
    [
        "%Y-%m-%d",
        "%Y-%m-%dT10:30:00Z",
        "%Y/%m/%d 9:05",
        "%Y%m%d",
        "%d.%m.%Y",
        "%d/%m/%Y",
        "%d-%b-%y",
        "%d %B %Y",
        "%b %d, %Y",
        "%a %b %d %Y",
        "%d%b%Y",
        "%Y-%m-%d 00:00:00.000000",
        "%d/%m/%y 3:15 PM",
    ],
)
def test_any_day_reads_back(form):
    for offset in np.random.default_rng(0).integers(0, 18_000, 50).tolist():
        day = date(1975, 1, 1) + timedelta(offset)
        assert days(day.strftime(form)) == (str(day), str(day))


@pytest.mark.parametrize(
    "text",
    [
        "14 de febrero de 2023",
        "14 févr. 2023",
        "14. Februar 2023",
        "2023年2月14日",
        "14 февраля 2023",
        "February 14th, 2023",
    ],
)
def test_other_languages(text):
    assert days(text) == ("2023-02-14", "2023-02-14")


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("2024", "01-01", "12-31"),
        ("2024Q1", "01-01", "03-31"),
        ("Q4 2024", "10-01", "12-31"),
        ("2024-02", "02-01", "02-29"),
        ("Dec 2024", "12-01", "12-31"),
    ],
)
def test_longer_spans(text, first, last):
    assert days(text) == (f"2024-{first}", f"2024-{last}")


def test_only_strokes_and_dashes_can_be_either_way():
    assert days("03/04/2023", False)[0] == "2023-03-04"
    assert days("03.04.2023", False)[0] == days("03/04/2023")[0] == "2023-04-03"


@pytest.mark.parametrize(
    "text", ["", "MW-01", "2023-02-30", "13/13/2023", "12.5", "0-30", "Marl", "Mayfield 12"]
)
def test_what_is_no_date(text):
    assert read_date(text) is None

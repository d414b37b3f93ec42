import datetime

import numpy as np
import pytest

from supersecondary.engine.errors import InputError
from supersecondary.engine.io.numbers import parse_numbers

NAN = np.nan


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([], []),
        ([0, 1.5, True, None, NAN, -np.inf, -999], [0, 1.5, 1, NAN, NAN, NAN, -999]),
        ([10**400, None, 2], [NAN, NAN, 2]),
        (["0", "-999.25", 3, None], [0, -999.25, 3, NAN]),
        ([" 1.5\t", "\u00a02\u200b", "+.5", "5."], [1.5, 2, 0.5, 5]),
        (["−1.5", "–2", "1e−2"], [-1.5, -2, 0.01]),
        (["1.5D+03", "2d-1", "1E2"], [1500, 0.2, 100]),
        (["0,25", "1,234", "7"], [0.25, 1.234, 7]),
        (["0,123"], [0.123]),
        (["1234,567"], [1234.567]),
        (["1,234E+03"], [1234]),
        (["1,234.5", "2,000"], [1234.5, 2000]),
        (["1.234,5", "2.000"], [1234.5, 2000]),
        (["1,234,567", "1,234"], [1234567, 1234]),
        (["1.234.567", "1.234"], [1234567, 1234]),
        (["12,34,567.5"], [1234567.5]),
        (["1 234,5", "1\u00a0234", "1\u202f234\u2009567"], [1234.5, 1234, 1234567]),
        (["1'234.5", "1’234"], [1234.5, 1234]),
        (["1.234", "12.500"], [1.234, 12.5]),
    ],
)
def test_values(values, expected):
    np.testing.assert_array_equal(parse_numbers(values, "phi").values, expected)


@pytest.mark.parametrize(
    "text",
    ["", "  ", "n/a", "NA", "N.A.", "NULL", "<Null>", "None", "-", "—", ".", "#N/A", "#DIV/0!"],
)
def test_missing_text(text):
    parsed = parse_numbers([text, "0", "nan", "-inf", "1e999", 4], "phi")
    np.testing.assert_array_equal(parsed.values, [NAN, 0, NAN, NAN, NAN, 4])
    assert parsed.converted == 1


@pytest.mark.parametrize(
    "word", ["high", "<0.5", "ND", "12%", "1_000", "1 2", "1,2,3", "10²", "1.2.2020", "1-2", "e5"]
)
def test_a_word_is_refused_by_name(word):
    with pytest.raises(InputError) as error:
        parse_numbers(["1.5", word], "phi")
    assert '"phi"' in str(error.value)
    assert f'"{word}"' in str(error.value)


@pytest.mark.parametrize("value", [datetime.date(2020, 1, 2), [1, 2]])
def test_other_types_are_refused(value):
    with pytest.raises(InputError, match=r"phi.*not numbers"):
        parse_numbers([value], "phi")


@pytest.mark.parametrize(
    ("values", "decimal", "message"),
    [
        (["1,234", "12"], None, r'phi.*"1,234".*DECIMAL'),
        (["1.234", "1,234"], None, r'phi.*"1,234".*DECIMAL'),
        (["0.5", "0,25"], None, r'phi.*"0\.5".*"0,25".*same decimal mark'),
        (["0,25"], ".", r'phi.*"0,25".*DECIMAL'),
        (["1"], ";", "DECIMAL"),
    ],
)
def test_doubt_is_an_error(values, decimal, message):
    with pytest.raises(InputError, match=message):
        parse_numbers(values, "phi", decimal)


@pytest.mark.parametrize(("decimal", "expected"), [(".", [1234, 1.234]), (",", [1.234, 1234])])
def test_a_given_mark_settles_the_doubt(decimal, expected):
    parsed = parse_numbers(["1,234", "1.234"], "phi", decimal)
    assert parsed.values.tolist() == expected
    assert parsed.note is None


@pytest.mark.parametrize(
    ("values", "reading"),
    [
        (["0,25"], '"0,25" is 0.25'),
        (["1.234"], '"1.234" is 1.234'),
        (["0.5", "1,234"], '"1,234" is 1234'),
        (["0,5", "1.234"], '"1.234" is 1234'),
    ],
)
def test_a_chosen_reading_is_noted(values, reading):
    assert reading in parse_numbers(values, "phi").note


@pytest.mark.parametrize("values", [[1.234], ["12"], ["0.5", "1.234"]])
def test_plain_numbers_need_no_note(values):
    assert parse_numbers(values, "phi").note is None


def test_the_input_is_left_alone():
    values = np.array([1.0, np.inf])
    parse_numbers(values, "phi")
    assert values[1] == np.inf

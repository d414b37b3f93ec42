"""What laboratories send, as ranges."""

import numpy as np
import pytest
from scipy.stats import lognorm

from supersecondary import engine
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.stats.censored_scores import typical_values
from supersecondary.engine.survey.inputs import Inputs, Wells
from supersecondary.engine.survey.loading import load_survey

INF = np.inf
EXPECTED = [(-INF, 0.5), (-INF, 0.25), (1.5, 1.5), (3, 3), (7, 7), (2000, INF)]
NUMBERS = [0.5, 0.25, 1.5, 3, 7, 2000]


def loaded(values, x=None, flags=None, limits=None, flag_name="flag", **options):
    x = np.arange(len(values), dtype=float) if x is None else np.array(x, float)
    fields = {"v": values, flag_name: flags, "limit": limits}
    wells, monitor = Wells(x, x**2, {k: v for k, v in fields.items() if v is not None}), Monitor()
    names = {"flag_field": flag_name * bool(flags), "limit_field": "limit" * bool(limits)}
    survey = load_survey(Inputs(wells, "v", **names, **options), monitor)
    return survey, " ".join(note.text for note in monitor.notes)


@pytest.mark.parametrize(
    "given",
    [
        {"values": ["<0.5", "<0.25", "1.5", 3, "7", ">2,000.0"]},
        {"values": ["<0,5", "< 0,25", "1,5", "3", "7", ">2.000"]},
        {"values": ["ND", "<0.25", "1.5", "3", "7", ">2000"], "detection_limit": 0.5},
        {"values": ["ND", 0, "1.5", "3", "7", ">2000"], "limits": ["<0,5", "0,25", 1, None, 1, 1]},
        {"values": [0.25, None, *NUMBERS[2:]], "flags": ["<0,5", "<0,25", "", "", "", ">2000"]},
        {
            "values": [None, "", *NUMBERS[2:5], None],
            "limits": ["<.5", "<.25", "<1", 1, "", ">2000"],
        },
        {"values": NUMBERS, "flags": ["<", "u", "J", None, "=", ">"]},
        {
            "values": [None, -999, *NUMBERS[2:]],
            "flags": ["UJ", "ND", "", "", "", ">"],
            "limits": [0.5, 0.25, 2, 0.5, 0.5, 0.5],
        },
        {"values": [*NUMBERS[:5], ">2000"], "flags": [1.0, True, 0, 0, False, None]},
        {"values": [*NUMBERS[:5], ">2000"], "flags": list("NNYYYY"), "flag_name": "detect_flag"},
        {"values": [*NUMBERS[:5], ">2000"], "flags": list("YYNNNN"), "flag_name": "NonDetect"},
    ],
)
def test_every_form_gives_the_same_bounds(given):
    survey, log = loaded(**given)
    np.testing.assert_array_equal(survey.ranges, EXPECTED)
    assert ((survey.ranges.T[0] <= survey.measured) & (survey.measured <= survey.ranges.T[1])).all()
    assert "have no value" not in log
    assert "3 of 6 wells are non-detects" in log
    assert "2 below a limit (0.25 … 0.5); 1 above a limit (2000)" in log


def test_coincident_samples_bound_their_mean():
    values = ["<1", "<3", "<1", "5", ">9", "5", "1", "2", "4", "6"]
    survey, _ = loaded(values, [0, 0, 1, 1, 2, 2, 3, 4, 5, 5])
    expected = [(-INF, 2), (2.5, 3), (7, INF), (1, 1), (2, 2), (5, 5)]
    np.testing.assert_array_equal(survey.ranges, expected)


def test_trimming_applies_to_limits_and_plain_numbers_have_no_ranges():
    assert loaded(["<50", "1", "2", "3"], trim_max=10)[0].ranges is None
    assert loaded([1, 2, 3], detection_limit=0.5)[0].ranges is None


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"values": ["ND", 1, 2, 3]}, "1 non-detects with no limit. Give DETECTION_LIMIT"),
        ({"values": [0, 1, 2, 3], "flags": ["U", "", "", ""]}, "no limit"),
        ({"values": [">UDL", 1, 2, 3], "detection_limit": 0.5}, "like >2000"),
        ({"values": ["<1"] * 9 + [2, 3]}, "only 2 different measured.*classify"),
        ({"values": ["<1"] * 9}, "only 0 different measured"),
        ({"values": [1, 1, 5, 6, 7], "flags": [0, 0, 1, 1, 1]}, "higher than the rest"),
        ({"values": ["<1,250", "2", "3", "4"]}, "decimal mark or a thousands mark"),
        ({"values": ["<0,5", "2.5", "3", "4"]}, "mixes decimal points"),
        ({"values": ["sand", "clay", "sand"]}, 'such as "sand", "clay".*classify'),
    ],
)
def test_what_cannot_be_read_says_what_to_do(given, message):
    with pytest.raises(engine.InputError, match=message):
        loaded(**given)


def test_unknown_flags_and_mostly_hidden_values_are_warned_of():
    _, log = loaded([1] * 20 + [2, 3, 4], flags=["<"] * 20 + ["R", "", ""])
    assert 'The flags "r"' in log
    assert "Only 3 wells have a measured" in log


def test_the_stand_in_is_the_mean_below_the_limit():
    truth = lognorm(1.0)
    values = truth.ppf((np.arange(400) + 0.5) / 400)
    ranges = np.where(values[:, None] < 2, [-INF, 2], values[:, None])
    expected = truth.expect(lambda value: value, ub=2, conditional=True)
    assert typical_values(ranges)[0] == pytest.approx(expected, rel=0.05)


def test_non_detects_survive_importing_and_preparing(tmp_path):
    rows = ["<1,250", "ND", "1,500", "n/a", "3", "4,250", ">2.000"]
    lines = [f"{500_000 + 70 * i};{5_000_000 + i * i};{row};<" for i, row in enumerate(rows)]
    (tmp_path / "lab.csv").write_text("\n".join(["x;y;lead;flag", *lines]))
    engine.importwells(tmp_path / "lab.csv", tmp_path / "lab.gpkg", decimal=",", crs=32631)
    first = engine.preparewells(tmp_path / "lab.gpkg", "lead", detection_limit=0.1).output
    for table in (first, engine.preparewells(first, "lead").output):
        assert table["lead"].tolist() == ["<1.25", "<0.1", "1.5", "3", "4.25", ">2000"]
        assert table["flag"].tolist() == ["<"] * 6
    np.testing.assert_array_equal(first["at_most"][:3], [1.25, 0.1, np.nan])

import pytest

from supersecondary.engine.io.censored_text import split_limit


@pytest.mark.parametrize(
    "text",
    ["<0,5", " < 0,5\u00a0", "<=0,5", "≤0,5", "0,5 U", "0,5UJ", "ND(0,5)", "nd <0,5", "<0,5 U"],
)
def test_a_limit_is_found_however_it_is_written(text):
    assert split_limit(text) == ("<", "0,5")


@pytest.mark.parametrize("text", ["ND", "n.d.", "BDL", "<LOD", "< DL", "Not detected", "<"])
def test_a_non_detect_may_state_no_limit(text):
    assert split_limit(text) == ("<", "")


@pytest.mark.parametrize("text", ["0.5", "1d3", "<null>", "<NA>", "sand", "<a", "1<2", "<<1", ""])
def test_other_text_is_left_alone(text):
    assert split_limit(text) == ("", text)

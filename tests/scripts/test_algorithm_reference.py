from supersecondary.scripts.algorithm_reference import PAGE, reference


def test_the_algorithm_reference_is_current(provider):
    assert PAGE.read_text(encoding="utf-8") == reference(provider), "Run: make docs"

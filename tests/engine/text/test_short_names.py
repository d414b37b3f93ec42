from supersecondary.engine.text.short_names import ShortNames


def test_names_that_are_much_alike_keep_what_tells_them_apart():
    names = [
        f"Seismic_2024_{stack}_stack_amplitude_horizon_{number}_smoothed"
        for stack in ("near", "far")
        for number in range(20)
    ]
    short = [ShortNames(names).within(name, 14) for name in names]
    assert short[7] == "…near…7…"
    assert len(set(short)) == 40


def test_what_fits_or_has_nothing_in_common_stays_whole():
    names = ["bio_1", "bio_12", "distance_to_the_river", "", "__"]
    assert [ShortNames(names).within(name, 8) for name in names] == names

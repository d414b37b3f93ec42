"""One note for each kind of trouble, the worst first, and a last word on trust."""

import pickle

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from supersecondary.engine.feedback import Feedback, Monitor
from supersecondary.engine.text.notes import Action, OneOf, Remedy, Severity, gathered, last_word
from support import TYPED, Log, write_layer, write_raster


class Heard(Feedback):
    def __init__(self):
        self.lines = []
        self.info = self.warn = self.lines.append


def flat(monitor, name):
    remedy, one_of = Remedy(Action.UNTICK, (name,)), OneOf("Flat: {list}. Drop them.", name, "0")
    monitor.warn(f"'{name}' is flat. Drop it.", Severity.MINOR, remedy, one_of)


def test_a_kind_is_one_note_that_names_all_and_mends_all():
    heard = Heard()
    with Monitor(heard) as monitor:
        flat(monitor, "a")
        monitor.info("Read.")
        flat(monitor.part(0, 0.5), "{b}")
        monitor.warn("Wrong.", Severity.SERIOUS)
        flat(monitor, "a")
    both = "Flat: 'a' (0), '{b}' (0). Drop them."
    assert heard.lines == ["Read.", "Wrong.", both]
    notes = gathered(pickle.loads(pickle.dumps(monitor.notes)))
    assert [note.text for note in notes] == ["Wrong.", both, "Read."]
    assert notes[1].remedy == Remedy(Action.UNTICK, ("a", "{b}"))
    assert notes[1].finding == "Flat: 'a' (0), '{b}' (0)."
    assert gathered(notes) == notes


def test_what_is_said_of_several_primaries_is_said_once():
    monitor = Monitor()
    monitor.warn("For all.")
    for label, count in ("zinc", 4), ("lead", 1200):
        part = monitor.about(label).part(0, 1)
        part.warn("For all.")
        part.warn(f"{count:,} wells of 'bio_1' lie 2.5 away.")
        part.warn(f"'bio_{count}' is odd.")
        part.info(f"Sill {count}.")
        flat(part, "a")
    assert [note.text for note in gathered(monitor.notes)] == [
        "For all.",
        "[zinc, lead] 4 / 1,200 wells of 'bio_1' lie 2.5 away.",
        "[zinc] 'bio_4' is odd.",
        "[lead] 'bio_1200' is odd.",
        "[zinc, lead] 'a' is flat. Drop it.",
        "[zinc] Sill 4.",
        "[lead] Sill 1200.",
    ]


def test_the_last_word_is_a_warning_if_anything_serious_was_said():
    monitor = Monitor()
    flat(monitor, "a")
    assert last_word(monitor.notes) is None
    monitor.conclude("Good. At length.", headline="Good.")
    assert not last_word(monitor.notes).warning
    monitor.warn("Wrong.", Severity.SERIOUS)
    last = last_word(monitor.notes)
    assert last.warning
    assert last.text == "How far to trust it: Good. Other warnings to read above: 2."


@pytest.fixture
def flat_rasters(scene):
    return [
        write_raster(scene.folder / f"flat{n}.tif", np.full(scene.shape, n, "f4"))
        for n in (1, 2, 3)
    ]


@pytest.mark.parametrize("name", ["cokrige", "crossvalidate"])
def test_the_log_has_one_note_a_kind_and_ends_with_the_verdict(run, scene, flat_rasters, name):
    got = run(name, **scene.inputs | TYPED | {"SECONDARIES": scene.rasters + flat_rasters})
    (dropped,) = [line for line in got.warnings.splitlines() if "constant" in line]
    assert "'flat1', 'flat2', 'flat3'" in dropped
    last = [line for line in got.log.splitlines() if not line.startswith("Results")][-1]
    assert last.startswith("How far to trust it:")
    assert "Expected error" in last


def test_a_run_that_fails_still_logs_what_it_held(run, scene):
    values = [-999.25] * (len(scene.z) - 1) + [1.0]
    wells, log = write_layer(scene.folder / "coded.gpkg", scene.shapes, value=values), Log()
    with pytest.raises(QgsProcessingException, match="only 1 usable"):
        run("cokrige", feedback=log, **scene.inputs | {"INPUT": wells})
    assert "taken as missing" in log.warnings[0]
    assert not any("How far" in line for line in log.lines)

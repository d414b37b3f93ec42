"""Notes lead somewhere, and a run's last message says how far to trust it."""

from dataclasses import replace
from unittest.mock import Mock

import numpy as np
import pytest
from desktop import add_layer, click, click_box, layer_named, row_of, wait_until
from panel_fixtures import loaded_plugin, user_at_the_desktop  # noqa: F401
from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QPushButton

from supersecondary.engine.feedback import Monitor
from supersecondary.engine.survey.inputs import Inputs, Wells
from supersecondary.engine.survey.loading import load_survey
from supersecondary.engine.text.notes import Action, Note, OneOf, Severity
from supersecondary.plugin.state.field_kind import hint_if_codes, mostly_words
from supersecondary.plugin.state.last_message import last_message, level_of
from supersecondary.plugin.state.remedies import offers
from supersecondary.plugin.widgets.raster_list import CLASSES, DIRECTIONS
from support import points, write_layer, write_raster


def test_suspects_spoil_the_last_message_until_they_are_left_out(user, scene):
    values = np.where(np.arange(45) == 6, 999, scene.z)
    wells = add_layer(write_layer(scene.folder / "w.gpkg", scene.shapes, value=values), "wells")
    add_layer(scene.rasters[0], "a")
    panel = user.open()
    user.choose("wells", "value", "a")
    user.settle()
    user.make(panel.bar.cokrige, "value estimate")
    assert user.desktop.said("Success") == ""
    assert user.desktop.said("Warning").startswith("Do not rely on this map")
    count = sum(note.warning for note in panel.session.notes)
    assert user.desktop.said("Warning").endswith(f"Warnings to read: {count}.")
    assert panel.bar.notes.text().endswith(f"({count})")

    user.launcher.dock.close()
    click(user.desktop.bar.currentItem().findChild(QPushButton))
    assert panel.map.notes.isVisible()
    assert user.notes().split()[:3] == ["Do", "not", "rely"]
    assert "DROP_SUSPECTS" not in user.notes()
    click(user.remedy("Select on the map"))
    assert wells.selectedFeatureIds() == [7]
    wells.removeSelection()
    user.show(panel.review)
    click(panel.review.suspects)
    assert wells.selectedFeatureIds() == [7]
    click(user.remedy("Leave out"))
    user.await_preview()
    assert "suspect" not in user.notes()
    assert panel.session.trial.survey.measured.max() < 999
    click(user.remedy("Restore"))
    assert panel.session.choices.left_out == ()


def test_one_click_mends_rasters_that_were_misread(user, scene):
    rasters = {
        "facies": np.digitize(scene.truth, [19, 21]) + 1.0,
        "aspect": scene.grids[0] / 3 % 360,
        "flat": np.ones(scene.shape),
    }
    for name, values in rasters.items():
        add_layer(write_raster(scene.folder / f"{name}.tif", values), name)
    add_layer(scene.wells, "wells")
    panel = user.open()
    user.choose("wells", "value", *rasters)
    user.await_preview()
    for label in ("Untick", "Treat as classes", "Treat as directions"):
        click(user.remedy(label))
        wait_until(lambda: panel.session.plan)
    assert set(panel.session.plan.ticked) == {"facies", "sin(aspect)", "cos(aspect)"}
    assert not any(words in user.notes() for words in ("'flat'", "looks like"))
    assert row_of(panel.data.rasters, "facies").checkState(CLASSES) == Qt.CheckState.Checked
    user.toggle("sin(aspect)")
    assert panel.session.plan.ticked == ("facies",)
    user.show(panel.data)
    click_box(panel.data.rasters, "aspect", DIRECTIONS)
    assert panel.session.choices.directions == ()


def test_one_click_masks_what_is_far_from_the_wells_even_in_degrees(user, scene):
    cells = 10.0, 0.02, 0, 70.0, 0, -0.005
    add_layer(write_raster(scene.folder / "g.tif", np.tile(scene.grids[0], 3), cells, 4326), "g")
    places = points(10 + 0.02 * (scene.columns + 0.5), 70 - 0.005 * (scene.rows + 0.5))
    add_layer(write_layer(scene.folder / "w.gpkg", places, 4326, value=scene.z), "wells")
    panel = user.open()
    user.choose("wells", "value", "g")
    user.await_preview()
    before = panel.session.trial.validated.assessment
    assert before.far_share > 0.5
    click(user.remedy("Map near the wells"))
    wait_until(lambda: panel.session.choices.mask)
    user.await_preview()
    assert panel.session.choices.mask == layer_named("Near the wells").id()
    assert panel.session.trial.validated.assessment.far_share < 0.01
    mapped = np.isfinite(panel.session.preview.result.estimate.values).sum() / (28 * 108)
    assert mapped == pytest.approx(1 - before.far_share, abs=0.03)


def test_the_last_message_puts_doubt_first_and_is_green_only_without_warnings():
    error = Note("", conclusion=True, severity=Severity.SERIOUS, headline="Error: 2.")
    helped = Note("h", conclusion=True, severity=Severity.MINOR, headline="They help.")
    doubt = replace(error, text="d", warning=True, headline="Unchecked.")
    alike = [Note(name, True, one_of=OneOf("Odd: {list}", name)) for name in "abcdefg"]
    minor, levels = Note("Averaged.", True, severity=Severity.MINOR), Qgis.MessageLevel
    for notes, text, level in (
        ([error, helped], "Error: 2. They help.", levels.Success),
        ([minor], "Merged. Warnings to read: 1.", levels.Info),
        ([error, *alike], "Error: 2. Warnings to read: 1.", levels.Warning),
        (
            [error, doubt, helped, minor],
            "Unchecked. Error: 2. Warnings to read: 2.",
            levels.Warning,
        ),
    ):
        assert (last_message("Merged.", notes), level_of(notes)) == (text, level)


@pytest.mark.parametrize(
    ("text", "algorithms"),
    [
        ("Set LOWER_BOUND far below zero.", ["cokrige"]),
        ("'Cross-validate' shows at which wells.", ["crossvalidate"]),
        ("Look for missing FAULTS in 'TREND', a NETCDF file.", []),
    ],
)
def test_a_remedy_in_words_leads_to_the_dialog_that_has_it(provider, text, algorithms):
    ways = Mock()
    for offer in offers(Mock(classes=()), Note(text, warning=True), ways):
        offer.apply()
    assert [call.args[0] for call in ways.commands.open_dialog.call_args_list] == algorithms


def test_a_field_of_words_or_of_few_codes_is_known_for_classes(scene):
    assert mostly_words(["sand", "shale", None, "3"])
    assert not mostly_words(["<0.5", "<0.5", "1,5", "oops", "NA", "NA"])
    for values, hinted in (
        (scene.rows % 3, True),
        (scene.rows, False),
        (scene.rows % 3 / 2, False),
    ):
        monitor, wells = Monitor(), Wells(scene.x, scene.y, {"v": values * 1.0})
        hint_if_codes(load_survey(Inputs(wells, "v"), Monitor()), monitor)
        assert [note.remedy.action for note in monitor.notes] == [Action.CLASSIFY] * hinted

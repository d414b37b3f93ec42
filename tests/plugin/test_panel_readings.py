"""From tables in the project to the map of one substance at one time."""

import sys

import numpy as np
from desktop import add_layer, click, layer_named, parameters_of
from panel_fixtures import filled_panel, loaded_plugin, user_at_the_desktop  # noqa: F401
from qgis.PyQt.QtWidgets import QInputDialog

from support import write_layer


def shown(panel):
    row = panel.data.readings
    return [
        name
        for name in ("variable", "period", "interval", "unit", "order", "batches")
        if getattr(row, name).isVisibleTo(panel.data)
    ]


def test_a_clean_layer_has_three_inputs(panel):
    assert shown(panel) == []


def test_two_tables_become_one_quarters_map(user, scene, tmp_path):
    from qgis.core import QgsProject, QgsVectorLayer

    lines = ["Well,Date,Analyte,Result,Unit"]
    for well, value in enumerate(scene.z):
        for day, factor in ("2023-02-14", 3), ("2023-05-22", 1):
            lines += [
                f"w{well},{day},Toluene,{value * factor},mg/L",
                f"w{well},{day},Boron,{well % 7},ug/L",
            ]
    (tmp_path / "lab.csv").write_text("\n".join([*lines, lines[1]]))
    places = "".join(f"W{well},{x},{y}\n" for well, (x, y) in enumerate(zip(scene.x, scene.y)))
    (tmp_path / "sites.csv").write_text("Well,Easting,Northing\n" + places)
    QgsProject.instance().addMapLayers(
        [QgsVectorLayer(str(tmp_path / f"{name}.csv"), name) for name in ("lab", "sites")]
    )
    add_layer(scene.rasters[0], "a")
    panel = user.open()
    assert panel.data.welcome.table.text().replace("&", "") == "Import 'lab'"
    click(panel.data.welcome.table)
    user.settle()
    user.choose("lab wells", "Result", "a")
    user.settle()
    assert shown(panel) == ["variable", "period", "unit"]
    assert "'Analyte' holds Toluene, Boron" in user.notes()
    for remedy in ("Map Toluene", "Map 2023Q2"):
        click(user.remedy(remedy))
        user.settle()
    user.show(panel.data, 0)
    assert shown(panel) == ["variable", "period"]
    assert not panel.session.plan.survey.caveats
    np.testing.assert_allclose(panel.session.plan.survey.measured, scene.z)
    assert np.isfinite(user.make(panel.bar.cokrige, "Toluene estimate (mg/L), 2023Q2")).all()
    legend = layer_named("Toluene estimate (mg/L), 2023Q2").renderer().legendSymbologyItems()
    assert legend[0][0].endswith(" mg/L")
    assert {"VARIABLE": "Toluene", "PERIOD": "2023Q2"}.items() <= parameters_of(
        user.copy_command()
    ).items()


def test_a_typed_interval_that_fails_can_be_mended(user, scene, tmp_path, monkeypatch):
    count = len(scene.z)
    columns = {
        "top": np.repeat([0, 10], count),
        "base": np.repeat([10, 40], count),
        "value": np.r_[scene.z, scene.z + 4],
    }
    add_layer(write_layer(tmp_path / "pits.gpkg", scene.shapes * 2, **columns), "pits")
    panel = user.open()
    user.choose("pits", "value")
    user.settle()
    box = panel.data.readings.interval
    assert [box.itemText(index) for index in range(box.count())] == [
        "All depths",
        "0..40",
        "0..10",
        "10..40",
        "Other…",
    ]
    for typed in ("90..99", "0..20"):
        monkeypatch.setattr(QInputDialog, "getText", lambda *_, typed=typed, **__: (typed, True))
        box.setCurrentText("Other…")
        user.settle()
        assert ("span 0..40" in panel.session.error, box.currentText()) == (
            typed == "90..99",
            typed,
        )
        assert shown(panel) == ["interval"]
    np.testing.assert_allclose(panel.session.plan.survey.measured, scene.z + 2)


def test_the_dialog_preselects_no_field(user, panel, monkeypatch):
    import processing

    for name, module in list(sys.modules.items()):
        if name.startswith("processing.") and hasattr(module, "iface"):
            monkeypatch.setattr(module, "iface", user.desktop)
    wells = {"INPUT": panel.session.wells.id()}
    for given in ({}, {"FIELD": "value"}):
        dialog = processing.createAlgorithmDialog("supersecondary:cokrige", wells | given)
        wrapper = dialog.mainWidget().wrappers["FIELD"]
        box = wrapper.wrappedWidget()
        assert [box.itemText(row) for row in range(box.count())] == ["", "fid", "value"]
        assert (wrapper.parameterValue() or None) == given.get("FIELD")
        dialog.close()


def test_a_site_with_two_hot_wells_shows_its_median_and_the_chance_above_a_threshold(user, scene):
    values = ["74", "21", "0.02", "0.2", "0.11", "0.05", "0.16", "0.08", *["<0.005"] * 8]
    add_layer(write_layer(scene.folder / "site.gpkg", scene.shapes[:16], benzene=values), "site")
    panel = user.open()
    user.choose("site", "benzene")
    panel.data.options.threshold.setValue(0.5)
    user.settle()
    assert "far above the median" in user.notes()
    assert panel.map.product.currentText() == "Median"
    median = user.make(panel.bar.cokrige, "benzene P50")
    group = layer_named("benzene P50").project().layerTreeRoot().findGroup("Map of benzene")
    names = [node.name() for node in group.children()]
    assert names[:3] == ["benzene P50", "Probability of benzene above 0.5", "benzene estimate"]
    assert np.median(median) < 0.5
    assert float(parameters_of(user.copy_command())["THRESHOLD"]) == 0.5
    panel.data.options.threshold.clear()
    assert panel.session.choices.threshold is None

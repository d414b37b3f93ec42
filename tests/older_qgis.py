"""For `make test-oldest`. Debian's only QGIS on Python 3.9 is 3.10, older than the plugin needs.

The engine's tests reach the jobs through Processing, so this stands in for the few calls that they
miss. A test that needs a newer class, such as one of a legend, is skipped.
"""

import pytest
import qgis.core as core

# What QGIS 3.10 itself does otherwise, by the test that meets it.
UNLIKE = {
    "test_inputs_are_never_overwritten[wells]": "it marks a GeoPackage that it only reads",
    "test_a_model_feeds_the_bands_to_cokrige": "a model keeps no results of its steps",
    "test_unusable_input_names_its_cause_and_writes_nothing[metres as degrees]": (
        "a failed transformation raises no QgsCsException"
    ),
}


def pytest_runtest_setup(item):
    if item.name in UNLIKE:
        pytest.skip(f"in this QGIS, {UNLIKE[item.name]}")


def stand_in(name):
    if not name.startswith("Qgs"):
        raise AttributeError(name)
    return lambda *_: pytest.skip(f"this QGIS has no {name}")


core.__getattr__ = stand_in
core.QgsApplication.exitQgis = lambda self: None  # layers that outlive it would crash
core.QgsApplication.translation = lambda self: ""
core.QgsProcessingParameterDefinition.setHelp = lambda self, text: None
core.QgsProcessingParameterDefinition.help = lambda self: ""
core.QgsProcessingParameterDefinition.setGuiDefaultValueOverride = lambda self, value: None
core.QgsProcessingFeedback.pushWarning = lambda self, text: self.pushInfo(text)
core.QgsVectorFileWriter.lastError = lambda self: self.errorMessage()
core.QgsProcessingOutputLayerDefinition.useRemapping = lambda self: False
core.QgsProcessingContext.LayerDetails.forceName = False

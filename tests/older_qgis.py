"""For `make test-oldest`. Debian's only QGIS on Python 3.9 is 3.10, older than the plugin needs.

The engine's tests reach the jobs through Processing, so this stands in for the few calls that they
miss. A test that needs a newer class, such as one of a legend, is skipped.
"""

import pytest
import qgis.core as core


def stand_in(name):
    if not name.startswith("Qgs"):
        raise AttributeError(name)
    return lambda *_: pytest.skip(f"this QGIS has no {name}")


core.__getattr__ = stand_in
core.QgsApplication.translation = lambda self: ""
core.QgsProcessingParameterDefinition.setHelp = lambda self, text: None
core.QgsProcessingParameterDefinition.help = lambda self: ""
core.QgsProcessingFeedback.pushWarning = core.QgsProcessingFeedback.pushInfo
core.QgsProcessingOutputLayerDefinition.useRemapping = lambda self: False
core.QgsProcessingContext.LayerDetails.forceName = False

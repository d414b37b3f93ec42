import sys

from manual_site import arrival
from qgis.PyQt.QtCore import QUrl


def test_every_help_button_opens_its_algorithms_heading(provider):
    algorithms = provider.algorithms()
    assert {"cokrige", "groupcokrige"} <= {algorithm.name() for algorithm in algorithms}
    for algorithm in algorithms:
        # What Qt hands to the shell on Windows: a path, without any fragment.
        file = QUrl(algorithm.create().helpUrl()).toLocalFile()
        path, heading = arrival(bytes(QUrl.fromLocalFile(file).toEncoded()).decode())
        assert (path.name, heading) == ("algorithms.html", algorithm.name())


def test_a_dialog_is_left_to_a_qgis_that_has_no_such_class(provider, monkeypatch):
    monkeypatch.setitem(sys.modules, "processing.gui.AlgorithmDialog", None)
    assert {each.createCustomParametersWidget(None) for each in provider.algorithms()} == {None}

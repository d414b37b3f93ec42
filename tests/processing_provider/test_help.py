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

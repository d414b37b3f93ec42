from panel_fixtures import filled_panel, loaded_plugin, user_at_the_desktop  # noqa: F401
from qgis.PyQt.QtWidgets import QWidget


class AlgorithmWidget(QWidget):
    """As in QGIS 4.2, where show() and close() do not reach the window that holds it."""

    def __init__(self, algorithm, parameters):
        self.holder = QWidget()
        super().__init__(self.holder)

    def showWidget(self):
        self.holder.show()

    def forceClose(self):
        self.holder.close()


def test_an_embedded_dialog_opens_and_closes(user, panel, plugin, monkeypatch):
    monkeypatch.setattr("processing.createAlgorithmDialog", AlgorithmWidget)
    panel.bar.dialog.trigger()
    user.settle()
    (dialog,) = panel.dialogs
    assert dialog.isVisible()
    plugin.unload()
    assert not dialog.holder.isVisible()

"""The choices that most maps can do without."""

from __future__ import annotations

import math

from qgis.gui import QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...engine.kriging.methods import Method, method_names
from ...engine.text.translation import tr
from ..state.session import Session
from ..state.sources import fault_layers, mask_layers
from .controls import check_box, column, combo, fill, fill_layers, form, tip

_DECIMALS = 8


class _FineNumber(QgsDoubleSpinBox):
    """For degrees as well as metres, or traces: it has many decimals, and shows those in use."""

    def textFromValue(self, value: float) -> str:
        return str(super().textFromValue(value).rstrip("0").rstrip(self.locale().decimalPoint()))

    def stepBy(self, steps: int) -> None:
        if self.value() == self.minimum() < 0:
            self.setValue(0)
            return
        self.setSingleStep(10 ** math.floor(math.log10(0.99 * abs(self.value()) or 1)))
        super().stepBy(steps)


class OptionsPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.faults = combo(
            tr("Lines, or polygons' outlines, across which values may jump."),
            lambda layer_id: session.choose(faults=layer_id, variogram=""),
        )
        self.mask = combo(
            tr("Only the cells inside these polygons are mapped. Wells outside still count."),
            lambda layer_id: session.choose(mask=layer_id),
        )
        self.grid = combo(tr("The raster whose cells and CRS the maps take."), self._choose_grid)
        self.cell_size = size = _FineNumber()
        size.setToolTip(tip(tr("For a map without rasters, in the units of the wells' CRS.")))
        size.setDecimals(_DECIMALS)
        size.setRange(0, 1e7)
        size.setClearValue(0, tr("Automatic"))
        size.setKeyboardTracking(False)
        size.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        size.valueChanged.connect(lambda value: session.choose(cell_size=value))
        self.method = combo(
            tr(
                "The first is usually the most accurate, and its intervals the most honest. The "
                "next two are the classic collocated forms. The last ignores the secondaries."
            ),
            lambda number: session.choose(method=Method(number), variogram=""),
        )
        self.never_negative = check_box(
            tr("The field is never below zero"),
            tr("Keeps the map and its intervals from going negative."),
            lambda checked: session.choose(never_negative=checked),
        )
        self.contours = check_box(
            tr("Add contours to the map"),
            tr("Lines of the estimate at round values, as a layer of their own."),
            lambda checked: session.choose(contours=checked),
        )
        self.threshold = limit = _FineNumber()
        limit.setToolTip(tip(tr("Adds a map of the chance that the value is above this one.")))
        limit.setDecimals(_DECIMALS)
        limit.setRange(-1e7, 1e7)
        limit.setClearValue(limit.minimum(), tr("None"))
        limit.setKeyboardTracking(False)
        limit.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        limit.clear()
        limit.valueChanged.connect(self._choose_threshold)
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(tr("Temporary, until QGIS closes"))
        self.folder.setFocusProxy(self.folder.lineEdit())
        self.folder.setToolTip(tip(tr("Where the maps are written. No file is overwritten.")))
        self.folder.fileChanged.connect(lambda path: session.choose(folder=path))
        lines = form(
            (tr("Faults"), self.faults),
            (tr("Mask"), self.mask),
            (tr("Output grid"), self.grid),
            (tr("Cell size"), self.cell_size),
            (tr("Threshold"), self.threshold),
            (tr("Method"), self.method),
            (tr("Output folder"), self.folder),
            self.contours,
            self.never_negative,
        )
        column(self, lines, margin=0)

    @property
    def changed_count(self) -> int:
        """So that an option in force shows while the page does not."""
        choices, vectors = self._session.choices, self._session.vectors
        changed = (
            *(name in vectors for name in ("FAULTS", "MASK")),
            choices.cell_size and not self._session.rasters,
            choices.threshold is not None,
            choices.method is not Method.RESIDUAL,
            *(choices.folder, choices.never_negative, choices.contours),
        )
        return sum(map(bool, changed))

    def refresh(self) -> None:
        session, choices, vectors = self._session, self._session.choices, self._session.vectors
        project = session.project
        fill_layers(self.faults, tr("No faults"), fault_layers(project), vectors.get("FAULTS"))
        fill_layers(self.mask, tr("No mask"), mask_layers(project), vectors.get("MASK"))
        rasters = [(layer.name(), layer.id()) for layer in session.rasters]
        own = tr("Over the mask") if "MASK" in vectors else tr("Round the wells")
        fill(self.grid, sorted(rasters) or [(own, "")], rasters[0][1] if rasters else "")
        self.grid.setEnabled(bool(rasters))
        self.cell_size.setEnabled(not rasters)
        size = 0 if rasters else round(choices.cell_size, _DECIMALS)
        if self.cell_size.value() != size:
            with QSignalBlocker(self.cell_size):
                self.cell_size.setValue(size)
        limit = self.threshold.minimum() if choices.threshold is None else choices.threshold
        if self.threshold.value() != round(limit, _DECIMALS):
            with QSignalBlocker(self.threshold):
                self.threshold.setValue(limit)
        methods = [(name, int(method)) for method, name in method_names().items()]
        fill(self.method, methods, int(choices.method))
        self.never_negative.setChecked(choices.never_negative)
        # Most fields get that bound by themselves, and a note offers it to the others.
        self.never_negative.setVisible(choices.never_negative)
        self.contours.setChecked(choices.contours)
        if self.folder.filePath() != choices.folder:
            with QSignalBlocker(self.folder):
                self.folder.setFilePath(choices.folder)

    def _choose_threshold(self, value: float) -> None:
        self._session.choose(threshold=None if value == self.threshold.minimum() else value)

    def _choose_grid(self, layer_id: str) -> None:
        others = (layer.id() for layer in self._session.rasters if layer.id() != layer_id)
        self._session.choose(rasters=(layer_id, *others))

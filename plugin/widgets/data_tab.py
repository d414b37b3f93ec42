"""Step 1: the wells, the field and the rasters."""

from __future__ import annotations

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QFormLayout, QStackedWidget, QWidget

from ...engine.kriging.methods import Method, method_names
from ...engine.translation import tr
from ..state.commands import Commands
from ..state.session import Session
from ..state.sources import fault_layers, point_layers
from .controls import MARGIN, button, combo, fill, row, text_label, tip
from .raster_list import RasterList
from .welcome import Welcome


class DataTab(QStackedWidget):
    def __init__(self, session: Session, commands: Commands) -> None:
        super().__init__()
        self._session, self._commands = session, commands
        self.welcome = Welcome(commands)
        self.wells = combo(
            tr("Points in any CRS. Those at the same place are averaged."), session.choose_wells
        )
        self.field = combo(
            tr("The field to map: numbers, or numbers stored as text. Missing values are skipped."),
            lambda name: session.choose(field=name, variogram=""),
        )
        self.rasters = RasterList(session)
        self.all = button(tr("All"), tr("Try every raster but results."), self.rasters.tick_all)
        self.none = button(tr("None"), tr("Untick every raster."), self.rasters.tick_none)
        self.count = text_label()
        self.grid = combo(tr("The raster whose cells and CRS the maps take."), self._choose_grid)
        self.faults = combo(
            tr("Lines, or polygons' outlines, across which values may jump."),
            lambda layer_id: session.choose(faults=layer_id, variogram=""),
        )
        self.method = combo(
            tr(
                "The first is usually the most accurate, and its intervals the most honest. The "
                "next two are the classic collocated forms. The last ignores the secondaries."
            ),
            lambda number: session.choose(method=Method(number), variogram=""),
        )
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(tr("Temporary, until QGIS closes"))
        self.folder.setToolTip(tip(tr("Where the maps are written. No file is overwritten.")))
        self.folder.fileChanged.connect(lambda path: session.choose(folder=path))
        self._page = QWidget()
        form = QFormLayout(self._page)
        form.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        form.setSpacing(MARGIN)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("Wells"), self.wells)
        form.addRow(tr("Field to map"), self.field)
        form.addRow(self.rasters)
        form.addRow(row(self.count, self.all, self.none, stretched=self.count))
        form.addRow(tr("Faults"), self.faults)
        form.addRow(tr("Output grid"), self.grid)
        form.addRow(tr("Method"), self.method)
        form.addRow(tr("Output folder"), self.folder)
        self.addWidget(self.welcome)
        self.addWidget(self._page)

    def refresh(self) -> None:
        session, choices, wells = self._session, self._session.choices, self._session.wells
        layers = point_layers(session.project)
        if wells is not None and wells not in layers:
            layers.append(wells)  # its file is missing
        self.setCurrentWidget(self._page if layers else self.welcome)
        self.welcome.example.setEnabled(not self._commands.busy)
        prompt = tr("Choose…"), ""
        fill(self.wells, [prompt, *((each.name(), each.id()) for each in layers)], choices.wells)
        names = [] if wells is None else wells.fields().names()
        fill(self.field, [prompt, *((name, name) for name in names)], choices.field)
        self.field.setEnabled(wells is not None)
        self.rasters.refresh()
        lines, faults = fault_layers(session.project), session.faults
        if faults is not None and faults not in lines:
            lines.append(faults)  # its file is missing
        offered = [(tr("No faults"), ""), *((each.name(), each.id()) for each in lines)]
        fill(self.faults, offered, "" if faults is None else choices.faults)
        rasters = [(layer.name(), layer.id()) for layer in session.rasters]
        fill(self.grid, sorted(rasters), rasters[0][1] if rasters else "")
        self.grid.setEnabled(bool(rasters))
        methods = [(name, int(method)) for method, name in method_names().items()]
        fill(self.method, methods, int(choices.method))
        if self.folder.filePath() != choices.folder:
            with QSignalBlocker(self.folder):
                self.folder.setFilePath(choices.folder)
        plan, counted = session.plan, ""
        if plan is not None:
            counted = tr("Wells: {wells:,}. Variables: {count}.").format(
                wells=int((~plan.left_out).sum()), count=len(plan.reading.bands)
            )
        self.count.setText(counted)

    def _choose_grid(self, layer_id: str) -> None:
        others = (layer.id() for layer in self._session.rasters if layer.id() != layer_id)
        self._session.choose(rasters=(layer_id, *others))

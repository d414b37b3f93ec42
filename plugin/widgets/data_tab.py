"""Step 1: the wells, the field and the rasters; and on a page of their own, the options."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QStackedWidget, QWidget

from ...engine.text.translation import tr
from ..state.commands import Commands
from ..state.session import Session
from ..state.sources import point_layers
from ..state.table_import import table_layers
from .controls import button, column, combo, fill, fill_layers, form, pages, row, text_label
from .options_page import OptionsPage
from .raster_list import RasterList
from .readings_row import ReadingsRow
from .welcome import Welcome


class DataTab(QStackedWidget):
    def __init__(self, session: Session, commands: Commands) -> None:
        super().__init__()
        self._session, self._commands = session, commands
        self.welcome = Welcome(commands)
        self.wells = combo(
            tr("Points in any CRS. Those at the same place are averaged."), self._choose_wells
        )
        self.field = combo(
            tr("The field to map: numbers, or the names of classes. Missing values are skipped."),
            session.choose_field,
        )
        self.readings = ReadingsRow(session)
        self.rasters = RasterList(session)
        self.all = button(tr("All"), tr("Try every raster but results."), self.rasters.tick_all)
        self.none = button(tr("None"), tr("Untick every raster."), self.rasters.tick_none)
        self.counts = text_label()
        self.options = OptionsPage(session)
        inputs = form(
            (tr("Wells (points)"), self.wells),
            (tr("Field to map"), self.field),
            self.readings,
            self.rasters,
            row(self.counts, self.all, self.none, stretched=self.counts),
        )
        self.pages = pages((tr("Inputs"), inputs), (tr("Options"), self.options))
        self._filled = QWidget()
        column(self._filled, self.pages)
        self.addWidget(self.welcome)
        self.addWidget(self._filled)

    def _choose_wells(self, layer_id: str) -> None:
        if any(layer.id() == layer_id for layer in table_layers(self._session.project)):
            self._commands.import_table(layer_id)
        else:
            self._session.choose_wells(layer_id)

    def refresh(self) -> None:
        session, choices, wells = self._session, self._session.choices, self._session.wells
        points, tables = point_layers(session.project), table_layers(session.project)
        imports = [
            (tr("Import '{name}'").format(name=table.name()), table.id()) for table in tables
        ]
        fill_layers(self.wells, tr("Choose…"), points, wells, imports)
        self.setCurrentWidget(self._filled if points or wells is not None else self.welcome)
        self.welcome.refresh(next(iter(tables), None))
        names = [] if wells is None else wells.fields().names()
        fill(self.field, [(tr("Choose…"), ""), *((name, name) for name in names)], choices.field)
        self.field.setEnabled(wells is not None)
        self.readings.refresh()
        self.rasters.refresh()
        self.options.refresh()
        changed = self.options.changed_count
        title = tr("Options ({count})").format(count=changed) if changed else tr("Options")
        self.pages.setTabText(1, title)
        plan, counted = session.plan, ""
        if plan is not None:
            counted = tr("Wells: {wells:,}. Variables: {count}.")
            if not plan.reading.bands:
                counted = tr("Wells: {wells:,}, mapped alone until a raster is ticked.")
            elif len(plan.ticked) < len(plan.reading.bands):
                counted = tr("Wells: {wells:,}. Variables: {ticked} of {count}, as on Select.")
            counted = counted.format(
                wells=int((~plan.left_out).sum()),
                ticked=len(plan.ticked),
                count=len(plan.reading.bands),
            )
        self.counts.setText(counted)

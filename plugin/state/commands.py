"""What the buttons do: each starts one task, and delivers its result on the main thread."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.feedback import Monitor
from ...engine.mapping.products import map_title
from ...engine.simulation.example_field import SECONDARIES
from ...engine.text.notes import gathered
from ...engine.text.translation import tr
from ...processing_provider.layer_data import layer_file
from . import outputs
from .cokrige_parameters import CokrigeParameters, build_parameters, request_parameters
from .last_message import last_message, level_of
from .loaded_survey import Plan
from .near_wells import add_mask, write_mask
from .outputs import Drawing, Maps
from .result_layers import add_example, add_maps, add_wells
from .session import Session
from .sources import Sources
from .table_import import Imported, import_table, table_files, table_layers
from .tasks import Stage


class Commands(QObject):
    """A run keeps the ticks it started with, but is dropped if its layers change or go."""

    dialog_ready = pyqtSignal(str, dict)
    run_ended = pyqtSignal(str, object)
    command_ready = pyqtSignal(str)
    example_loaded = pyqtSignal(object)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.stage: Stage[Any] = Stage(self._ended, session.report_progress, quiet=False)
        self._deliver: Callable[[Any], None] | None = None
        self._sources: Sources | None = None
        session.watcher.project_switched.connect(self.cancel)
        session.changed.connect(self._drop_if_stale)

    @property
    def busy(self) -> bool:
        return self.stage.task is not None

    def cancel(self) -> None:
        if self.busy:
            self.stage.stop()
            self._session.changed.emit()

    def load_example(self) -> None:
        self._start(tr("Making the example"), outputs.write_example, self._add_example)

    def import_table(self, layer_id: str) -> None:
        project = self._session.project
        files = table_files(project, project.mapLayer(layer_id))
        work = partial(import_table, files, self._session.choices.folder)
        self._start(tr("Importing the table"), work, self._add_imported)

    def open_import_dialog(self) -> None:
        tables = table_layers(self._session.project)
        self.dialog_ready.emit(
            "importwells", dict(zip(("INPUT", "SITES"), map(layer_file, tables)))
        )

    def merge(self) -> None:
        if plan := self._plan():
            self._start(
                tr("Merging"), partial(outputs.merge, plan), partial(self._add_maps, plan), plan
            )

    def cokrige(self) -> None:
        if plan := self._plan():
            work = partial(outputs.cokrige, plan, self._session.trial)
            self._start(tr("Cokriging"), work, partial(self._add_maps, plan), plan)

    def mask_near_wells(self) -> None:
        plan, trial = self._plan(), self._session.trial
        if plan and trial:
            work = partial(write_mask, trial.validated, plan.choices.folder)
            self._start(tr("Making the mask"), work, self._add_mask, plan)

    def open_dialog(self, algorithm: str = "cokrige") -> None:
        self._build_parameters(True, partial(self._offer_dialog, algorithm))

    def copy_command(self) -> None:
        self._build_parameters(False, self._offer_command)

    def save_report(self, path: str) -> None:
        plan, inputs = self._plan(), self._project_files()
        if plan is None:
            return
        request = request_parameters(plan, self._session.project, in_project=False)
        layers = self._session.snapshots()

        def work(monitor: Monitor) -> str:
            # The report gives a command only if that repeats it from the user's own files.
            exact = not request.needs_files and not request.caveats
            command = build_parameters(request, layers, monitor).command if exact else ""
            return outputs.write_report(plan, command, inputs, path, monitor)

        self._start(tr("Writing the report"), work, self._announce_file, plan)

    def save_figure(self, drawing: Drawing, path: str) -> None:
        work = partial(outputs.write_figure, drawing, self._project_files(), path)
        self._start(tr("Saving the figure"), work, self._announce_file)

    def _plan(self) -> Plan | None:
        plan = self._session.plan
        if plan is None:
            text = tr("The layers have changed. Try again once they are read.")
            self._session.say(text, Qgis.MessageLevel.Warning)
        return plan

    def _project_files(self) -> list[str]:
        return list(filter(None, map(layer_file, self._session.project.mapLayers().values())))

    def _build_parameters(
        self, in_project: bool, deliver: Callable[[CokrigeParameters], None]
    ) -> None:
        if plan := self._plan():
            request = request_parameters(plan, self._session.project, in_project)
            layers = self._session.snapshots()
            work = partial(build_parameters, request, layers)
            self._start(tr("Preparing the parameters"), work, deliver, plan)

    def _start(
        self,
        title: str,
        work: Callable[[Monitor], Any],
        deliver: Callable[[Any], None],
        plan: Plan | None = None,
    ) -> None:
        self._deliver, self._sources = deliver, plan.reading.sources if plan else None
        self.stage.start(title, work)
        self._session.changed.emit()

    def _drop_if_stale(self) -> None:
        if self.busy and self._sources is not None and self._sources != self._session.reading.key:
            self.cancel()
            text = tr("The run was cancelled, because its layers changed.")
            self._session.say(text, Qgis.MessageLevel.Info)

    def _ended(self, stage: Stage[Any]) -> None:
        if stage.error:
            self._session.say(stage.error, Qgis.MessageLevel.Critical)
        elif stage.result is not None and self._deliver is not None:
            self._deliver(stage.result)
        self._session.changed.emit()

    def _add_example(self, paths: dict[str, Path]) -> None:
        layers = add_example(self._session.project, paths)
        rasters = tuple(layers[name].id() for name in (*SECONDARIES, "facies"))
        self._session.choose_wells(layers["wells"].id())
        plain = {"faults": "", "mask": "", "unticked": ()}
        self._session.choose(field="porosity", rasters=rasters, classes=rasters[-1:], **plain)
        self.example_loaded.emit(layers[SECONDARIES[0]])

    def _add_imported(self, found: Imported) -> None:
        layer = add_wells(self._session.project, found.path, found.name)
        self._session.choose_wells(layer.id())
        warnings = [note.text for note in gathered(found.notes) if note.warning]
        text = tr("{count:,} rows are imported. Choose the field to map.").format(
            count=layer.featureCount()
        )
        self._session.say(
            " ".join([text, *warnings]),
            Qgis.MessageLevel.Warning if warnings else Qgis.MessageLevel.Success,
        )

    def _add_maps(self, plan: Plan, maps: Maps) -> None:
        choices, cokriged = plan.choices, "ESTIMATE" in maps.paths
        group = map_title(plan.quantity) if cokriged else ""
        add_maps(self._session.project, maps, choices, group)
        if cokriged:
            self._session.remember_run(plan, maps.notes)
        notes = [*plan.notes, *maps.notes]
        self.run_ended.emit(last_message(maps.headline, notes), level_of(notes))

    def _add_mask(self, path: Path) -> None:
        self._session.choose(mask=add_mask(self._session.project, path).id())

    def _announce_file(self, path: str) -> None:
        self._session.say(tr("Saved:"), Qgis.MessageLevel.Success, path)

    def _offer_dialog(self, algorithm: str, prepared: CokrigeParameters) -> None:
        self.dialog_ready.emit(algorithm, prepared.for_dialog)
        if prepared.files or prepared.caveats:
            self._explain(tr("The dialog is filled in."), prepared, temporary=False)

    def _offer_command(self, prepared: CokrigeParameters) -> None:
        self.command_ready.emit(prepared.command)
        temporary = bool(prepared.files) and not self._session.choices.folder
        self._explain(tr("The command is copied."), prepared, temporary)

    def _explain(self, headline: str, prepared: CokrigeParameters, temporary: bool) -> None:
        parts = [headline, *prepared.caveats]
        if prepared.files:
            text = tr("It reads the kept wells, faults, mask or ticked bands from: {list}.")
            parts.append(text.format(list=", ".join(path.name for path in prepared.files)))
        if temporary:
            parts.append(
                tr("These go when QGIS closes; to keep them, choose a folder on the Data tab.")
            )
        levels = Qgis.MessageLevel
        level = levels.Warning if prepared.caveats or temporary else levels.Success
        self._session.say(" ".join(parts), level)

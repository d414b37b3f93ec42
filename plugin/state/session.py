"""The panel's state: the choices, and the results that follow from them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal, pyqtSlot

from ...engine.errors import SuperSecondaryError
from ...engine.feedback import Note
from ...engine.selection.pairwise import input_names
from ...engine.selection.ranking import Ranking
from ...engine.translation import tr
from . import analysis
from .analysis import Candidates, Trial
from .choices import Choices
from .loaded_survey import LoadedSurvey, Plan, read_sources
from .sources import LayerSnapshot, Sources, chosen_rasters, describe_sources, vector_layer
from .storage import load_choices, save_choices
from .tasks import Stage
from .watcher import Watcher

# A run of clicks or edits starts one task.
_SETTLE_MILLISECONDS = 150


class Session(QObject):
    """A change drops the stale results at once. The stages then refill, one at a time."""

    changed = pyqtSignal()
    progressed = pyqtSignal()
    message = pyqtSignal(str, object, str)

    def __init__(self, project: Any, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self.choices = Choices()
        self.active = self.paused = False
        self._sources: Sources | None = None
        self._revision = 0
        self._source_error = self._unsaid = ""
        self.reading: Stage[LoadedSurvey] = self._stage()
        self.candidates: Stage[Candidates] = self._stage()
        self.ranked: Stage[Ranking] = self._stage()
        self.fitted: Stage[Trial] = self._stage()
        self.typed: Stage[Trial] = self._stage()
        self.stages: list[Stage[Any]] = [self.reading, self.candidates, self.ranked]
        self.stages += [self.fitted, self.typed]
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._advance)
        self.watcher = Watcher(project, self)
        self.watcher.project_switched.connect(self._open_project)
        self.watcher.layers_changed.connect(self._describe_layers)
        self.watcher.data_edited.connect(self._count_edit)
        self._open_project()

    @property
    def wells(self) -> Any:
        return vector_layer(self.project, self.choices.wells)

    @property
    def faults(self) -> Any:
        return vector_layer(self.project, self.choices.faults)

    @property
    def rasters(self) -> list[Any]:
        return chosen_rasters(self.project, self.choices)

    @property
    def plan(self) -> Plan | None:
        reading = self.reading.result
        return None if reading is None else Plan(reading, self.choices)

    @property
    def ranking(self) -> Ranking | None:
        """Of the ticked variables."""
        found = self.candidates.result
        all_ticked = found is not None and self._usable_ticked() == set(found.ranking.names)
        return found.ranking if found and all_ticked else self.ranked.result

    @property
    def trial(self) -> Trial | None:
        return (self.typed if self.choices.variogram else self.fitted).result

    @property
    def error(self) -> str:
        return self._source_error or next((s.error for s in self.stages if s.error), "")

    @property
    def busy(self) -> bool:
        return not self.paused and any(stage.task or stage.due for stage in self.stages)

    @property
    def notes(self) -> list[Note]:
        results = self.plan, self.candidates.result, self.trial
        return list(dict.fromkeys(note for found in results if found for note in found.notes))

    def choose(self, **changes: Any) -> None:
        before, choices = self.choices, replace(self.choices, **changes)
        if choices == before:
            return
        self.choices, self.paused = choices, False
        save_choices(self.project, choices)
        if changes.keys() & {"wells", "field", "rasters", "classes", "faults"}:
            self._describe_layers()
        else:
            self._update()

    def choose_wells(self, layer_id: str) -> None:
        layer, field = self.project.mapLayer(layer_id), self.choices.field
        field = field if layer is not None and field in layer.fields().names() else ""
        self.choose(wells=layer_id, field=field, left_out=(), variogram="")

    def tick(self, names: Collection[str]) -> None:
        """These variables, and no others."""
        if self.reading.result is not None:
            bands = self.reading.result.bands
            self.choose(unticked=tuple(band for name, band in bands.items() if name not in names))

    def set_active(self, active: bool) -> None:
        """While the dock is hidden, no work starts."""
        self.active = active
        self._update()

    def pause(self) -> None:
        self.paused = True
        for stage in self.stages:
            stage.stop()
        self.changed.emit()

    def resume(self) -> None:
        self.paused = False
        for stage in self.stages:
            stage.error = ""
        self._describe_layers()

    def snapshot(self) -> LayerSnapshot:
        return LayerSnapshot(self.wells, self.project.transformContext())

    def fault_snapshot(self) -> LayerSnapshot | None:
        layer = self.faults
        return None if layer is None else LayerSnapshot(layer, self.project.transformContext())

    def say(self, text: str, level: Any, file: str = "") -> None:
        self.message.emit(text, level, file)

    def close(self) -> None:
        self.active = False
        self.watcher.close()
        self._timer.stop()
        for stage in self.stages:
            stage.aim(None)

    @pyqtSlot()
    def report_progress(self) -> None:
        self.progressed.emit()

    def _stage(self) -> Stage[Any]:
        return Stage(self._stage_ended, self.report_progress)

    def _open_project(self) -> None:
        self.choices, self._unsaid = load_choices(self.project)
        self.paused = False
        self._count_edit()

    def _count_edit(self) -> None:
        self._revision += 1
        self._describe_layers()

    def _describe_layers(self) -> None:
        self.watcher.watch(self.wells, self.rasters, self.faults)
        earlier, self._source_error = self._source_error, ""
        try:
            self._sources = describe_sources(self.project, self.choices, self._revision)
        except SuperSecondaryError as error:
            self._sources, self._source_error = None, str(error)
        if self._source_error != earlier:
            self._unsaid = self._source_error or ("" if self._unsaid == earlier else self._unsaid)
        self._update()

    def _update(self, delay: int = _SETTLE_MILLISECONDS) -> None:
        self._aim_stages()
        self._timer.start(delay)
        self.changed.emit()

    def _usable_ticked(self) -> set[str]:
        plan, found = self.plan, self.candidates.result
        return set(plan.ticked) & set(input_names(found.scored)) if plan and found else set()

    def _aim_stages(self) -> None:
        self.reading.aim(self._sources)
        plan, choices = self.plan, self.choices
        wells = plan and (self._sources, choices.left_out)
        self.candidates.aim(wells)
        ticked, found = self._usable_ticked(), self.candidates.result
        some = found is not None and 0 < len(ticked) < len(found.ranking.names)
        self.ranked.aim((wells, ticked) if some else None)
        self.fitted.aim(plan and (wells, plan.ticked, plan.method))
        typed = self.fitted.result is not None and choices.variogram
        self.typed.aim((self.fitted.key, choices.variogram) if typed else None)

    def _advance(self) -> None:
        if not self.active:
            return
        if self._unsaid:
            self.say(self._unsaid, Qgis.MessageLevel.Warning)
            self._unsaid = ""
        if not self.paused and not any(stage.task for stage in self.stages):
            self._start_next()
            self.progressed.emit()

    def _start_next(self) -> None:
        plan, fitted = self.plan, self.fitted.result
        if self.reading.due and self._sources is not None:
            crs = QgsCoordinateReferenceSystem(self.rasters[0].crs())
            read = partial(read_sources, self._sources, self.snapshot(), self.fault_snapshot(), crs)
            self.reading.start(tr("Reading the layers"), read)
        elif plan is None:
            return
        elif self.candidates.due:
            review = partial(analysis.review_candidates, plan)
            self.candidates.start(tr("Reviewing the secondaries"), review)
        elif self.ranked.due:
            self.ranked.start(tr("Ranking the secondaries"), partial(analysis.rank_ticked, plan))
        elif self.fitted.due:
            self.fitted.start(tr("Fitting the variogram"), partial(analysis.try_fitted, plan))
        elif self.typed.due and fitted is not None:
            attempt = partial(analysis.try_typed, plan, fitted)
            self.typed.start(tr("Trying your variogram"), attempt)

    def _stage_ended(self, ended: Stage[Any]) -> None:
        if ended.error:
            if sum(stage.error == ended.error for stage in self.stages) == 1:
                self.say(ended.error, Qgis.MessageLevel.Critical)
        elif ended.result is None:
            self.paused = True  # cancelled from QGIS's own list of tasks
        self._update(0)

"""The panel's state: the choices, and the results that follow from them."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal, pyqtSlot

from ...engine.errors import SuperSecondaryError
from ...engine.mapping.coarse_map import CoarseMap
from ...engine.selection.pairwise import input_names
from ...engine.selection.ranking import Ranking
from ...engine.survey.readings.contents import TableContents
from ...engine.text.notes import Note, Severity, gathered
from ...engine.text.translation import tr
from . import analysis
from .analysis import Candidates, Trial
from .choices import NO_READING_CHOICES, Choices
from .loaded_survey import LoadedSurvey, Plan, read_sources
from .sources import (
    LayerSnapshot,
    Sources,
    chosen_rasters,
    chosen_vectors,
    describe_sources,
    vector_layer,
)
from .storage import load_choices, save_choices
from .tasks import Stage
from .watcher import Watcher

# A run of clicks or edits starts one task.
_SETTLE_MILLISECONDS = 150
# Choices that would be wrong for another field.
_OF_ONE_FIELD = {"variogram": "", "never_negative": False}

_Step = tuple[Stage[Any], str, Callable[..., Any], tuple[Any, ...]]


class Session(QObject):
    """A change drops the stale results at once. The stages then refill, one at a time.

    The map's stages come first, unless the user is `reviewing` the secondaries.
    """

    changed = pyqtSignal()
    progressed = pyqtSignal()
    message = pyqtSignal(str, object, str)

    def __init__(self, project: Any, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self.choices = Choices()
        self.active = self.paused = self.reviewing = False
        self._run: tuple[Any, tuple[Note, ...]] = None, ()
        self._sources: Sources | None = None
        self._revision = 0
        self._contents: tuple[Any, TableContents] = None, TableContents()
        self._source_error = self._unsaid = ""
        self.reading: Stage[LoadedSurvey] = self._stage()
        self.candidates: Stage[Candidates] = self._stage()
        self.ranked: Stage[Ranking] = self._stage()
        self.fitted: Stage[Trial] = self._stage()
        self.typed: Stage[Trial] = self._stage()
        self.preview: Stage[CoarseMap] = self._stage()
        self.stages: list[Stage[Any]] = [self.reading, self.fitted, self.typed, self.preview]
        self.stages += [self.candidates, self.ranked]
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
    def vectors(self) -> dict[str, Any]:
        return chosen_vectors(self.project, self.choices)

    @property
    def rasters(self) -> list[Any]:
        return chosen_rasters(self.project, self.choices)

    @property
    def plan(self) -> Plan | None:
        reading = self.reading.result
        return None if reading is None else Plan(reading, self.choices)

    @property
    def contents(self) -> TableContents:
        """As last read. It stays while another choice among the same readings is tried."""
        key, contents = self._contents
        return contents if key == (self.choices.wells, self.choices.field) else TableContents()

    @property
    def classes(self) -> tuple[str, ...]:
        """The field's, if it holds words. Nothing is fitted then."""
        return () if self.reading.result is None else self.reading.result.classes

    @property
    def ranking(self) -> Ranking | None:
        """Of the ticked variables that the map uses."""
        found = self.candidates.result
        return found.ranking if found and self._all_are_used(found) else self.ranked.result

    @property
    def trial(self) -> Trial | None:
        return (self.typed if self.choices.variogram else self.fitted).result

    @property
    def error(self) -> str:
        """That of the preview stays in the preview, since the map may still be made."""
        errors = (stage.error for stage in self.stages if stage is not self.preview)
        return self._source_error or next(filter(None, errors), "")

    @property
    def busy(self) -> bool:
        return not self.paused and any(stage.task or stage.due for stage in self.stages)

    @property
    def notes(self) -> list[Note]:
        """Those of a run with these choices, one of each kind and the worst first."""
        plan, trial, (key, of_run) = self.plan, self.trial, self._run
        failure = [Note(self.error, True, severity=Severity.SERIOUS)] * bool(self.error)
        if plan is None:
            return failure
        found = [*plan.notes, *(trial.notes if trial else ()), *of_run * (key == plan.key)]
        # A bare headline stands for a warning, which is among them with its remedy.
        found = [note for note in found if note.text != note.headline]
        return failure + gathered(sorted(found, key=lambda note: not note.conclusion))

    def remember_run(self, plan: Plan, notes: tuple[Note, ...]) -> None:
        """Some trouble shows only when the whole map is made."""
        self._run = plan.key, notes

    def choose(self, **changes: Any) -> None:
        choices = replace(self.choices, **changes)
        if choices == self.choices:
            return
        self.choices, self.paused = choices, False
        save_choices(self.project, choices)
        self._describe_layers()

    def choose_wells(self, layer_id: str) -> None:
        layer, field = self.project.mapLayer(layer_id), self.choices.field
        field = field if layer is not None and field in layer.fields().names() else ""
        fresh = _OF_ONE_FIELD | NO_READING_CHOICES
        self.choose(wells=layer_id, field=field, left_out=(), cell_size=0.0, **fresh)

    def choose_field(self, name: str) -> None:
        self.choose(field=name, unit="", **_OF_ONE_FIELD)

    def choose_readings(self, **changes: Any) -> None:
        if replace(self.choices, **changes) != self.choices:
            self.choose(**changes, **_OF_ONE_FIELD)

    def _keep_contents(self, sources: Sources, contents: TableContents) -> None:
        """In the reading task's thread, so it only stores them."""
        self._contents = (sources.wells, sources.field), contents

    def tick(self, names: Collection[str]) -> None:
        """These variables, and no others. A direction's sine and cosine go together."""
        if self.reading.result is not None:
            bands = self.reading.result.bands
            kept = {band for name, band in bands.items() if name in names}
            self.choose(unticked=tuple(b for b in dict.fromkeys(bands.values()) if b not in kept))

    def set_ticked(self, names: Collection[str], ticked: bool) -> None:
        """The others stay as they are."""
        if self.reading.result is not None:
            bands = [self.reading.result.bands[name] for name in names]
            others = [band for band in self.choices.unticked if band not in bands]
            self.choose(unticked=tuple(dict.fromkeys(others if ticked else others + bands)))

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

    def snapshots(self) -> dict[str, LayerSnapshot]:
        transforms = self.project.transformContext()
        return {name: LayerSnapshot(layer, transforms) for name, layer in self.vectors.items()}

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
        self.watcher.watch(self.wells, list(self.vectors.values()), self.rasters)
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

    def _all_are_used(self, found: Candidates) -> bool:
        return self._usable_ticked() == set(found.ranking.names) == found.merged

    def _aim_stages(self) -> None:
        self.reading.aim(self._sources)
        plan, choices = None if self.classes else self.plan, self.choices
        wells = plan and (self._sources, choices.left_out)
        self.candidates.aim(wells if plan and plan.reading.bands else None)
        ticked, found = self._usable_ticked(), self.candidates.result
        some = found is not None and ticked and not self._all_are_used(found)
        self.ranked.aim((wells, ticked) if some else None)
        self.fitted.aim(plan and (wells, plan.ticked, choices.method, choices.never_negative))
        key = self.fitted.key, choices.variogram
        self.typed.aim(key if self.fitted.result is not None and choices.variogram else None)
        self.preview.aim(None if self.trial is None else key)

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
        plan, rasters = self.plan, self.rasters
        if self.reading.due and self._sources is not None:
            crs = QgsCoordinateReferenceSystem(rasters[0].crs()) if rasters else None
            tell = partial(self._keep_contents, self._sources)
            read = partial(read_sources, self._sources, self.snapshots(), crs, tell)
            self.reading.start(tr("Reading the layers"), read)
            return
        fitted = self.fitted.result
        mapping: list[_Step] = [
            (self.fitted, tr("Fitting the variogram"), analysis.try_fitted, (plan,)),
            (self.typed, tr("Trying your variogram"), analysis.try_typed, (plan, fitted)),
            (self.preview, tr("Making the preview"), analysis.preview, (self.trial,)),
        ]
        review: list[_Step] = [
            (self.candidates, tr("Reviewing the secondaries"), analysis.review_candidates, (plan,)),
            (self.ranked, tr("Ranking the secondaries"), analysis.rank_ticked, (plan,)),
        ]
        for stage, title, work, given in review + mapping if self.reviewing else mapping + review:
            if stage.due:
                stage.start(title, partial(work, *given))
                return

    def _stage_ended(self, ended: Stage[Any]) -> None:
        if ended.error:
            fresh = sum(stage.error == ended.error for stage in self.stages) == 1
            if fresh and ended is not self.preview:
                self.say(ended.error, Qgis.MessageLevel.Critical)
        elif ended.result is None:
            self.paused = True  # cancelled from QGIS's own list of tasks
        self._update(0)

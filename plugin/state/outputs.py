"""The work behind the buttons. It runs in tasks, and calls the same jobs as the algorithms."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...engine.feedback import Monitor
from ...engine.fitting.scores.scoring import Scored
from ...engine.fitting.summaries.typical_cell import leading_map
from ...engine.io.outputs.destinations import Destinations
from ...engine.io.outputs.staging import Staging, write_error
from ...engine.jobs import cokrige as cokrige_job
from ...engine.jobs import exampledata
from ...engine.jobs import merge as merge_job
from ...engine.kriging.methods import Method
from ...engine.mapping.products import product_names
from ...engine.report.figures import new_figure
from ...engine.selection.pairwise import input_names
from ...engine.survey.readings.choices import Quantity
from ...engine.text.notes import Note
from ...engine.text.translation import tr
from ...engine.text.wording import listed
from ...processing_provider.vector_files import LayerFiles
from .analysis import Trial, help_note
from .last_message import gist
from .loaded_survey import Plan
from .result_paths import free_path, results_folder

FIGURE_FORMATS = ".png", ".svg", ".pdf"


@dataclass(frozen=True)
class Maps:
    """`paths` and `titles` are by product, the uppermost layer first. `notes` are the run's.

    `summary` goes into the layers' metadata. `headline` is for a run that comes to no verdict.
    """

    paths: dict[str, Path]
    quantity: Quantity
    summary: str
    notes: tuple[Note, ...]
    headline: str = ""
    threshold: float | None = None

    @property
    def titles(self) -> dict[str, str]:
        return product_names(self.quantity, self.threshold)


@dataclass(frozen=True)
class Drawing:
    """`draw(figure, *arguments)`, and the size in inches at which it is saved."""

    name: str
    draw: Callable[..., Any]
    arguments: tuple[Any, ...]
    size: tuple[float, float]


def merge(plan: Plan, monitor: Monitor) -> Maps:
    titles = product_names(plan.quantity)
    path = free_path(results_folder(plan.choices.folder), titles["SUPER_SECONDARY"], ".tif")
    with Staging(monitor) as staging:
        destinations = Destinations(staging, {"OUTPUT": path})
        scored = merge_job.run(plan.survey, plan.settings, destinations, monitor)
    text = tr("The merged correlation is {value:.2f}, at {wells} wells.")
    headline = text.format(value=scored.merge.solve().correlation, wells=len(scored.survey.xy))
    summary = " ".join([tr("Merged {list}.").format(list=_used(scored)), headline])
    return Maps({"SUPER_SECONDARY": path}, plan.quantity, summary, tuple(monitor.notes), headline)


def cokrige(plan: Plan, trial: Trial | None, monitor: Monitor) -> Maps:
    """`trial` is the plan's, if it is ready. It knows whether the secondaries help."""
    threshold = plan.choices.threshold
    titles, folder = product_names(plan.quantity, threshold), results_folder(plan.choices.folder)
    # Without a trial, only the run itself can say whether the median is needed.
    wanted = plan.maps(trial is None or leading_map(trial.validated.fit) == "P50")
    paths = {key: free_path(folder, titles[key], suffix) for key, suffix in wanted.items()}
    with Staging(monitor) as staging:
        destinations, share = LayerFiles(staging, paths), 1 if trial else 0.85
        found = cokrige_job.run(
            plan.survey, plan.settings, destinations, monitor.part(0, share), threshold
        )
        compared = trial.comparison if trial else found.compared(monitor.part(share, 1), False)
    monitor.add(help_note(compared))
    fit = found.fit
    kept = {key: paths.pop(key) for key in plan.maps(leading_map(fit) == "P50")}
    for unused in paths.values():
        for path in (unused, unused.with_name(f"{unused.name}.aux.xml")):
            path.unlink(missing_ok=True)
    text = tr("Cokriged {wells} wells with {list}.")
    if fit.settings.method is Method.WELLS_ONLY:
        text = tr("Kriged {wells} wells alone.")
    summary = text.format(wells=len(fit.survey.xy), list=_used(fit.scored))
    summary = " ".join([summary, gist(monitor.notes)])
    return Maps(kept, plan.quantity, summary, tuple(monitor.notes), threshold=threshold)


def _used(scored: Scored) -> str:
    """The ticked variables, less any that the engine dropped as constant or redundant."""
    return listed(list(dict.fromkeys(input_names(scored))))


def write_report(plan: Plan, command: str, inputs: list[str], path: str, monitor: Monitor) -> str:
    monitor.notes.extend(plan.notes)
    contours = plan.maps().keys() & {"CONTOURS"}
    with Staging(monitor) as staging:
        staging.protect(inputs)
        destinations = Destinations(staging, {"REPORT": path}, contours, command)
        cokrige_job.run(plan.survey, plan.settings, destinations, monitor, plan.choices.threshold)
    return path


def write_figure(drawing: Drawing, inputs: list[str], path: str, monitor: Monitor) -> str:
    """Dark on white whatever the theme, as in the reports."""
    figure = new_figure(*drawing.size)
    drawing.draw(figure, *drawing.arguments)
    with Staging(monitor) as staging:
        staging.protect(inputs)
        try:
            figure.savefig(staging.path_for(path), dpi=200)
        except OSError as error:
            raise write_error(path, error) from error
        monitor.check()
    return path


def write_example(monitor: Monitor) -> dict[str, Path]:
    """The layers by name, the uppermost first."""
    with Staging(monitor) as staging:
        destinations = LayerFiles(staging)
        example = exampledata.run(destinations, monitor, results_folder(""))
    names = exampledata.WELLS, *example.rasters
    return {name: Path(destinations.written[name]) for name in names}

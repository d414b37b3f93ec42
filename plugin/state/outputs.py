"""The work behind the buttons. It runs in tasks, and makes the same calls as the algorithms."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.feedback import Monitor
from ...engine.io.staging import Staging, write_error
from ...engine.jobs.cokrige import MapRequest, write_maps
from ...engine.jobs.exampledata import make_example, write_example_rasters
from ...engine.jobs.fitting import fit_survey
from ...engine.jobs.labels import product_names
from ...engine.jobs.merge import KEY, fit_merge, write_merged
from ...engine.jobs.pairwise import input_names
from ...engine.jobs.scoring import Scored
from ...engine.report.cokriging import cokriging_report
from ...engine.report.figures import new_figure
from ...engine.report.selection import listed
from ...engine.spatial.methods import Method
from ...engine.translation import tr
from ...processing_provider.vectors import point_content, write_file
from .files import free_path, results_folder
from .reading import Plan

FIGURE_FORMATS = ".png", ".svg", ".pdf"


@dataclass(frozen=True)
class Maps:
    """`paths` and `titles` are by product, the uppermost layer first."""

    paths: dict[str, Path]
    titles: dict[str, str]
    summary: str


@dataclass(frozen=True)
class Drawing:
    """`draw(figure, *arguments)`, and the size in inches at which it is saved."""

    name: str
    draw: Callable[..., Any]
    arguments: tuple[Any, ...]
    size: tuple[float, float]


def merge(plan: Plan, monitor: Monitor) -> Maps:
    scored = fit_merge(plan.survey, plan.settings, monitor.part(0, 0.3))
    titles = product_names(scored.survey.field)
    path = free_path(results_folder(plan.choices.folder), titles[KEY], ".tif")
    with Staging() as staging:
        write_merged(scored, path, staging, monitor.part(0.3, 1))
    summary = tr("Merged {list} at {wells} wells; the correlation is {value:.2f}.").format(
        list=_used(scored),
        wells=len(scored.survey.xy),
        value=scored.merge.solve().correlation,
    )
    return Maps({KEY: path}, titles, summary)


def cokrige(plan: Plan, monitor: Monitor) -> Maps:
    fit = fit_survey(plan.survey, plan.settings, monitor.part(0, 0.25))
    titles, folder = product_names(fit.survey.field), results_folder(plan.choices.folder)
    paths = {key: free_path(folder, titles[key], ".tif") for key in ("ESTIMATE", "VARIANCE")}
    with Staging() as staging:
        write_maps(fit, MapRequest(paths), staging, monitor.part(0.25, 1))
    text = tr("Cokriged {wells} wells with {list}.")
    if fit.settings.method is Method.WELLS_ONLY:
        text = tr("Kriged {wells} wells alone.")
    return Maps(paths, titles, text.format(wells=len(fit.survey.xy), list=_used(fit.scored)))


def _used(scored: Scored) -> str:
    """The ticked variables, less any that the engine dropped as constant or redundant."""
    return listed(list(dict.fromkeys(input_names(scored))))


def write_report(plan: Plan, command: str, inputs: list[str], path: str, monitor: Monitor) -> str:
    monitor.notes.extend(plan.notes)
    with Staging() as staging:
        staging.protect([*inputs, *plan.reading.survey.files])
        staging.reserve([path])
        fit = fit_survey(plan.survey, plan.settings, monitor.part(0, 0.2))
        maps = write_maps(fit, MapRequest({}, previews=True), staging, monitor.part(0.2, 0.7))
        staging.write_text(path, cokriging_report(fit, maps, command, monitor.part(0.7, 1)))
    return path


def write_figure(drawing: Drawing, inputs: list[str], path: str, monitor: Monitor) -> str:
    """Dark on white whatever the theme, as in the reports."""
    figure = new_figure(*drawing.size)
    drawing.draw(figure, *drawing.arguments)
    with Staging() as staging:
        staging.protect(inputs)
        try:
            figure.savefig(staging.path_for(path), dpi=200)
        except OSError as error:
            raise write_error(path, error) from error
        monitor.check()
    return path


def write_example(monitor: Monitor) -> dict[str, Path]:
    example, folder = make_example(), results_folder("")
    wells, path = example.wells, folder / "wells.gpkg"
    crs = QgsCoordinateReferenceSystem(wells.crs)
    with Staging() as staging:
        rasters = write_example_rasters(example, folder, staging, monitor)
        content = point_content(wells.x, wells.y, crs, list(wells.fields.items()))
        write_file(str(path), content, staging, monitor)
    return {"wells": path, **rasters}

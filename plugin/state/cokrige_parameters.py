"""A plan as parameters of cokrige, and so of its kin: for a dialog or for qgis_process.

What parameters cannot say goes into files: the wells that are kept, and the bands that are ticked.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsField, QgsProcessing

from ...engine.feedback import Monitor
from ...engine.io.grid_formats.reading import format_of
from ...engine.io.outputs.destinations import Destinations
from ...engine.io.outputs.raster_copy import copy_raster
from ...engine.io.outputs.staging import Staging, write_error
from ...engine.io.rasters.backend import backend
from ...engine.mapping.products import product_names
from ...engine.survey.readings.choices import Quantity
from ...engine.text.credentials import without_secrets
from ...engine.text.translation import tr
from ...processing_provider.command_line import command_line, layer_argument
from ...processing_provider.layer_data import layer_file
from ...processing_provider.vector_files import Content, write_file
from .loaded_survey import Plan
from .result_paths import file_stem, free_path, results_folder
from .sources import ROLES, LayerSnapshot, RasterSource, chosen_vectors, overrides_crs


@dataclass(frozen=True)
class CokrigeParameters:
    """`files` were written for it. `caveats` say where its result would differ from the panel's."""

    parameters: dict[str, Any]
    files: tuple[Path, ...]
    caveats: tuple[str, ...]
    maps: Mapping[str, str]
    quantity: Quantity

    @property
    def for_dialog(self) -> dict[str, Any]:
        return self.parameters | dict.fromkeys(self.maps, QgsProcessing.TEMPORARY_OUTPUT)

    @property
    def command(self) -> str:
        titles = product_names(self.quantity, self.parameters.get("THRESHOLD"))
        outputs = {key: file_stem(titles[key]) + suffix for key, suffix in self.maps.items()}
        return command_line("supersecondary:cokrige", {**self.parameters, **outputs})


@dataclass(frozen=True)
class Request:
    """`vectors` has the values of INPUT, FAULTS and MASK: empty for one that must first be saved.

    `in_project` holds for the dialog, which sees the project's layers with their properties.
    """

    plan: Plan
    in_project: bool
    vectors: Mapping[str, str]
    caveats: tuple[str, ...]

    @property
    def needs_files(self) -> bool:
        return "" in self.vectors.values() or any(
            self.needs_vrt(source) for source, _ in self.rasters
        )

    @property
    def rasters(self) -> list[tuple[RasterSource, list[int]]]:
        """With their ticked bands. The first sets the grid, and so is listed even with none."""
        reading = self.plan.reading
        ticked = [reading.bands[name] for name in self.plan.ticked]
        found = [
            (source, sorted({band for layer_id, band in ticked if layer_id == source.layer_id}))
            for source in reading.sources.rasters
        ]
        return found[:1] + [(source, bands) for source, bands in found[1:] if bands]

    def needs_vrt(self, source: RasterSource) -> bool:
        ticked = set(self.plan.ticked)
        bands = self.plan.reading.bands.items()
        states = {name in ticked for name, (layer_id, _) in bands if layer_id == source.layer_id}
        return len(states) > 1 or (source.crs_overridden and not self.in_project)


def request_parameters(plan: Plan, project: Any, in_project: bool) -> Request:
    """On the main thread, where the layers can be asked."""
    layers, vectors, caveats = chosen_vectors(project, plan.choices), {}, []
    for name, layer in layers.items():
        plain = _is_plain_file(layer, plan.choices.field if name == "INPUT" else "")
        vectors[name] = layer.id() if in_project else layer_argument(layer) if plain else ""
    if plan.left_out.any():
        vectors["INPUT"] = ""
    rasters = [project.mapLayer(each.layer_id) for each in plan.reading.sources.rasters]
    grid, *others = *rasters, *layers.values()
    chosen = project.transformContext().hasTransform
    if not in_project and any(chosen(other.crs(), grid.crs()) for other in others):
        caveats.append(
            tr(
                "Its result will differ from the panel's: it does not use the project's datum "
                "transformation. Reproject the layers to the first raster's CRS."
            )
        )
    request = Request(plan, in_project, vectors, ())
    for source, bands in request.rasters:
        raster = source.raster
        own_nodata = any(raster.nodata.get(b) or b in raster.without_nodata for b in bands)
        if own_nodata and (not in_project or request.needs_vrt(source)):
            text = tr(
                "Its result will differ from the panel's: it does not see the nodata values set "
                "in the properties of '{name}'. Export that layer to a GeoTIFF, and use that."
            )
            caveats.append(text.format(name=raster.label))
    return Request(plan, in_project, vectors, tuple(caveats))


def _is_plain_file(layer: Any, field: str = "") -> bool:
    """Whether another program that opens its source finds the same features."""
    return (
        layer.providerType() == "ogr"
        and bool(layer_file(layer))
        and not layer.isModified()
        and not overrides_crs(layer)
        and field in ("", *layer.dataProvider().fields().names())
    )


def build_parameters(
    request: Request, layers: Mapping[str, LayerSnapshot], monitor: Monitor
) -> CokrigeParameters:
    plan, settings = request.plan, request.plan.settings
    files: list[Path] = []
    folder = results_folder(plan.choices.folder) if request.needs_files else Path()
    parameters: dict[str, Any] = {"INPUT": "", "FIELD": plan.choices.field, **request.vectors}
    with Staging(monitor) as staging:
        for name in [name for name, value in request.vectors.items() if not value]:
            title, left_out = layers[name].sourceName(), []
            if name == "INPUT":
                title = tr("{name} kept").format(name=title)
                left_out = plan.reading.ids_of(plan.left_out)
            files.append(free_path(folder, title, ".gpkg", files))
            write_file(str(files[-1]), _content(layers[name], left_out), staging, monitor)
            parameters[name] = str(files[-1])
        values = []
        for source, bands in request.rasters:
            value = source.layer_id if request.in_project else str(source.raster.source)
            if request.needs_vrt(source):
                title = f"{source.raster.label[:60]} {len(files) + 1}"
                # GDAL would misread the first in a VRT, and a VRT would hold the second's secret.
                path = str(source.raster.source)
                if format_of(path) or without_secrets(path) != path:
                    files.append(free_path(folder, title, ".tif"))
                    copy = Destinations(staging, {"OUTPUT": files[-1]})
                    copy_raster(source.raster, "OUTPUT", copy, monitor, [b - 1 for b in bands])
                else:
                    files.append(free_path(folder, title, ".vrt"))
                    staging.write_text(files[-1], _vrt_text(source, bands or [1], files[-1]))
                value = str(files[-1])
            if bands:
                parameters.setdefault(source.role, []).append(value)
            values.append(value)
        monitor.check()
    listed = [value for role in ROLES for value in parameters.get(role, ())]
    if listed[:1] != values[:1]:
        parameters["REFERENCE"] = values[0]
    parameters["METHOD"] = int(settings.method)
    optional = {
        "VARIOGRAM": settings.variogram or None,
        "THRESHOLD": plan.choices.threshold,
        "LOWER_BOUND": settings.lower_bound,
        "CELL_SIZE": plan.reading.sources.cell_size or None,
        "DATE_ORDER": (None, True, False).index(plan.choices.day_first) or None,
        **{
            name.upper(): value or None
            for name, value in vars(plan.choices.readings).items()
            if isinstance(value, str)
        },
    }
    parameters |= {name: value for name, value in optional.items() if value is not None}
    return CokrigeParameters(parameters, tuple(files), request.caveats, plan.maps(), plan.quantity)


def _content(layer: LayerSnapshot, left_out: list[int]) -> Content:
    dropped = set(left_out)
    found = layer.getFeatures(QgsFeatureRequest())
    rows = ((each.geometry(), each.attributes()) for each in found if each.id() not in dropped)
    fields = [QgsField(field) for field in layer.fields()]
    return Content(fields, rows, layer.geometry_type, layer.sourceCrs())


def _vrt_text(source: RasterSource, bands: list[int], target: Path) -> str:
    path = str(source.raster.source)
    path = str(Path(path).absolute()) if Path(path).exists() else path
    with closing(backend().open_raster(path)) as reader:
        masked = reader.info.bands[bands[0] - 1].masked
    options = ["-of", "VRT", *(word for band in bands for word in ("-b", str(band)))]
    if masked:
        options += ["-mask", f"mask,{bands[0]}"]
    if source.crs_overridden:
        options += ["-a_srs", source.raster.crs]
    try:
        original = gdal.Open(path)
        virtual = gdal.Translate("", original, options=options)
    except RuntimeError as error:
        raise write_error(target, error) from error
    if virtual is None:
        raise write_error(target, gdal.GetLastErrorMsg())
    text = str(virtual.GetMetadata("xml:VRT")[0])
    del virtual  # before the dataset that it points to
    return text

"""Short builders of Processing's standard parameter types."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Definition


def described(parameter: Definition, help: str) -> Definition:
    parameter.setHelp(help)
    return parameter


def advanced(parameter: Definition) -> Definition:
    parameter.setFlags(parameter.flags() | Definition.Flag.FlagAdvanced)
    return parameter


def optional(parameter: Definition) -> Definition:
    parameter.setFlags(parameter.flags() | Definition.Flag.FlagOptional)
    return parameter


def number(name: str, label: str, help: str, default: float | None = None) -> Definition:
    """May be left empty unless it has a default."""
    kind = QgsProcessingParameterNumber.Type.Double
    return described(
        QgsProcessingParameterNumber(name, label, kind, default, default is None), help
    )


def integer(name: str, label: str, help: str, default: int | None, least: int = 0) -> Definition:
    kind = QgsProcessingParameterNumber.Type.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, least)
    return described(parameter, help)


def choice(
    name: str, label: str, help: str, options: Sequence[str], default: int = 0
) -> Definition:
    return described(QgsProcessingParameterEnum(name, label, list(options), False, default), help)


def flag(name: str, label: str, help: str, default: bool) -> Definition:
    return described(QgsProcessingParameterBoolean(name, label, default), help)


def text(name: str, label: str, help: str) -> Definition:
    return described(QgsProcessingParameterString(name, label, optional=True), help)


def field(name: str, label: str, help: str, multiple: bool = False) -> Definition:
    """Of any type, as numbers are often stored as text."""
    parameter = QgsProcessingParameterField(name, label, None, "INPUT", allowMultiple=multiple)
    return described(parameter, help)


def raster(name: str, label: str, help: str) -> Definition:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=True), help)


def rasters(name: str, label: str, help: str) -> Definition:
    kind = QgsProcessing.SourceType.TypeRaster
    return described(QgsProcessingParameterMultipleLayers(name, label, kind), help)


def _default(main: bool) -> Any:
    """A main output is made even when a script does not name it."""
    return QgsProcessing.TEMPORARY_OUTPUT if main else None


def raster_output(
    name: str, label: str, help: str, main: bool = False, ticked: bool | None = None
) -> Definition:
    """The dialog asks for a main output, unless `ticked` says otherwise."""
    ticked = main if ticked is None else ticked
    parameter = QgsProcessingParameterRasterDestination(name, label, _default(main), True, ticked)
    if main and not ticked:
        parameter.setGuiDefaultValueOverride("")
    return described(parameter, help)


def layer_output(
    name: str, label: str, help: str, points: bool = False, main: bool = False
) -> Definition:
    types = QgsProcessing.SourceType
    kind = types.TypeVectorPoint if points else types.TypeVector
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, _default(main), True, main)
    return described(parameter, help)


def line_output(name: str, label: str, help: str) -> Definition:
    kind = QgsProcessing.SourceType.TypeVectorLine
    return described(QgsProcessingParameterFeatureSink(name, label, kind, None, True, False), help)


def file_output(name: str, label: str, help: str, pattern: str, ticked: bool = False) -> Definition:
    parameter = QgsProcessingParameterFileDestination(name, label, pattern, None, True, ticked)
    return described(parameter, help)

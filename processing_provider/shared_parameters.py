"""The parameters that several algorithms share: the same thing has the same name everywhere."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
)

from ..engine.kriging.methods import method_names
from ..engine.text.choices import transform_names
from ..engine.text.translation import tr
from . import parameter_types as define
from .parameter_types import Definition, advanced, optional
from .reading_parameters import reading_parameter

GRID = "CELL_SIZE", "EXTENT"
SOURCES = "CATEGORICAL", "CIRCULAR", "REFERENCE", *GRID, "TREND", "KEEP_EARLIER_MAPS"
AREA = "MASK", "CLIP_TO_WELLS"
STATISTICS = "TRANSFORM", "DECLUSTER", "WEIGHT_FIELD", "STATISTICS", "REGULARIZATION"
ROW_CHOICES = (
    "ID_FIELD",
    "VARIABLE",
    "VARIABLE_FIELD",
    "PERIOD",
    "DATE_FIELD",
    "DATE_ORDER",
    "INTERVAL",
    "TOP_FIELD",
    "BOTTOM_FIELD",
)
# How the primary is read: the limits that skip values, a laboratory's, and which rows count.
VALUE_READING = (
    "TRIM_MIN",
    "TRIM_MAX",
    "DROP_SUSPECTS",
    "FLAG_FIELD",
    "LIMIT_FIELD",
    "DETECTION_LIMIT",
    *ROW_CHOICES,
    "UNIT",
    "UNIT_FIELD",
    "BATCH_FIELD",
)
FAULTS = "FAULTS", "FAULT_SEPARATION"
KRIGING = "VARIOGRAM", "MEAN", "ERROR_FIELD", "LOCAL_WEIGHTS", *FAULTS
BOUNDS = "LOWER_BOUND", "UPPER_BOUND"


def shared_parameter(name: str) -> Definition:
    plain = name.rstrip("?")
    parameter = _BUILDERS.get(plain, reading_parameter)(plain)
    return optional(parameter) if name.endswith("?") else parameter


def _rare_flag(name: str, label: str, help: str) -> Definition:
    return advanced(optional(define.flag(name, label, help, False)))


def _features(name: str, label: str, help: str, *kinds: QgsProcessing.SourceType) -> Definition:
    return define.described(QgsProcessingParameterFeatureSource(name, label, list(kinds)), help)


_BUILDERS: dict[str, Callable[[str], Definition]] = {
    "INPUT": lambda name: _features(
        name,
        tr("Wells"),
        tr("Points in any CRS. Those at the same place are averaged."),
        QgsProcessing.SourceType.TypeVectorPoint,
    ),
    "FIELD": lambda name: define.field(
        name,
        tr("Primary variable"),
        tr(
            "The field to map: numbers, or numbers stored as text. Missing values are skipped. "
            "Non-detects such as <0.5 and >2000 count as bounds."
        ),
    ),
    "SECONDARIES": lambda name: define.rasters(
        name,
        tr("Secondary rasters"),
        tr("Each band is one variable. The first raster sets the output grid."),
    ),
    "SECONDARY_FIELDS": lambda name: optional(
        define.field(
            name,
            tr("Secondary fields"),
            tr("Fields of the wells to use as secondaries. They may be missing at some wells."),
            multiple=True,
        )
    ),
    "CATEGORICAL": lambda name: optional(
        define.rasters(
            name,
            tr("Class rasters"),
            tr("Rasters of classes, such as facies or soil type. They enter as indicators."),
        )
    ),
    "CIRCULAR": lambda name: advanced(
        optional(
            define.rasters(
                name,
                tr("Direction rasters"),
                tr(
                    "Rasters of directions in degrees, such as aspect or azimuth. Each enters as "
                    "its sine and cosine, so that 359 lies next to 1."
                ),
            )
        )
    ),
    "REFERENCE": lambda name: advanced(
        define.raster(
            name,
            tr("Reference grid"),
            tr("A raster whose grid the output takes, instead of the first secondary's."),
        )
    ),
    "CELL_SIZE": lambda name: advanced(
        define.number(
            name,
            tr("Cell size"),
            tr(
                "In the units of the output's CRS, which is that of the first raster, or else of "
                "the wells: so degrees for longitude and latitude. Empty takes the raster's cells, "
                "or with no raster a round size."
            ),
        )
    ),
    "EXTENT": lambda name: advanced(
        define.described(
            QgsProcessingParameterExtent(name, tr("Extent"), optional=True),
            tr(
                "The rectangle to map. Empty takes the first raster's; with no raster the mask's, "
                "or else the wells' with a margin."
            ),
        )
    ),
    "MASK": lambda name: optional(
        _features(
            name,
            tr("Mask"),
            tr("Polygons. Cells whose centres lie outside them become nodata."),
            QgsProcessing.SourceType.TypeVectorPolygon,
        )
    ),
    "FAULTS": lambda name: optional(
        _features(
            name,
            tr("Faults"),
            tr("Lines, or polygons' outlines, across which values may jump."),
            QgsProcessing.SourceType.TypeVectorLine,
            QgsProcessing.SourceType.TypeVectorPolygon,
        )
    ),
    "FAULT_SEPARATION": lambda name: advanced(
        define.number(
            name,
            tr("Fault separation (1: sealed)"),
            tr(
                "The share of their correlation that places lose across a fault, from 0 to 1. "
                "Empty lets the wells decide."
            ),
        )
    ),
    "TREND": lambda name: advanced(
        define.raster(
            name,
            tr("Trend"),
            tr("A raster in the primary's units, taken off before kriging and added back after."),
        )
    ),
    "METHOD": lambda name: define.choice(
        name,
        tr("Method"),
        tr(
            "The first is usually the most accurate, and its intervals the most honest. The "
            "classic ones match other software's collocated cokriging: the intrinsic model, and "
            "Markov model I. The last ignores the rasters."
        ),
        list(method_names().values()),
    ),
    "TRANSFORM": lambda name: advanced(
        define.choice(
            name,
            tr("Transform"),
            tr(
                "Normal scores suit skewed data: each variable is bent toward them as far as the "
                "wells support. The other choice only shifts and scales them."
            ),
            transform_names(),
        )
    ),
    "MEAN": lambda name: advanced(
        define.choice(
            name,
            tr("Mean"),
            tr("An estimated mean adds its own uncertainty to the variance."),
            [tr("Uncertain: estimate it"), tr("Known: the wells' average, or the trend")],
        )
    ),
    "LOCAL_WEIGHTS": lambda name: advanced(
        optional(
            define.choice(
                name,
                tr("Local weights"),
                tr(
                    "Whether the secondaries' worth may change across the map. Automatic allows it "
                    "only where the wells clearly show it."
                ),
                [
                    tr("Automatic"),
                    tr("Never: the same weights everywhere"),
                    tr("Always: weights change across the map"),
                ],
            )
        )
    ),
    "DECLUSTER": lambda name: advanced(
        define.flag(
            name,
            tr("Decluster the wells"),
            tr("Gives crowded wells less weight in histograms, means and correlations."),
            True,
        )
    ),
    "WEIGHT_FIELD": lambda name: advanced(
        optional(
            define.field(
                name, tr("Weight field"), tr("Your own weights, used instead of declustering.")
            )
        )
    ),
    "ERROR_FIELD": lambda name: advanced(
        optional(
            define.field(
                name,
                tr("Measurement error field"),
                tr(
                    "Each well's error, as a standard deviation in the primary's units. Empty "
                    "means exact. The map need not pass through uncertain wells."
                ),
            )
        )
    ),
    "STATISTICS": lambda name: advanced(
        define.choice(
            name,
            tr("Statistics of the secondaries"),
            tr("Where the secondaries' means, deviations and mutual correlations come from."),
            [tr("From the wells"), tr("From the rasters")],
        )
    ),
    "REGULARIZATION": lambda name: advanced(
        define.number(
            name,
            tr("Regularization"),
            tr(
                "The diagonal of the secondaries' correlation matrix: 1 is none, and more shrinks "
                "the weights. Empty is automatic."
            ),
        )
    ),
    "VARIOGRAM": lambda name: define.text(
        name,
        tr("Variogram (empty: fitted)"),
        tr(
            "For example 0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1500): the sill as a share of "
            "the transformed primary's variance, then major range, minor range and azimuth "
            "clockwise from north. Shapes are Sph, Exp, Gau and Mat. Ranges are practical ones, "
            "in the grid's units, or metres on a geographic grid. The terms Cur and Loc of a "
            "fitted variogram hold the rest of the default model: keep them to keep that model. "
            "Fau is the faults' separation."
        ),
    ),
    "MAX_NEIGHBORS": lambda name: advanced(
        define.integer(
            name,
            tr("Neighbours (0: automatic)"),
            tr(
                "How many nearest wells each cell seeks; nearby cells pool theirs. Automatic "
                "uses all of up to 500 wells, and 32 beyond."
            ),
            0,
        )
    ),
    "TRIM_MIN": lambda name: advanced(
        define.number(
            name,
            tr("Lower trimming limit"),
            tr(
                "Wells with a lower primary are skipped. If empty, -999, -999.25 and -9999 are "
                "taken as missing, and a few negative numbers that stand apart as codes."
            ),
        )
    ),
    "TRIM_MAX": lambda name: advanced(
        define.number(
            name,
            tr("Upper trimming limit"),
            tr("Wells with a higher primary are skipped. If empty, 1e21 and above is missing."),
        )
    ),
    "FLAG_FIELD": lambda name: advanced(
        optional(
            define.field(
                name,
                tr("Non-detect flag field"),
                tr(
                    "Marks the non-detects with <, U, ND or 1, and values above their limit with "
                    ">. The limit is in the limit field, or else it is the value itself."
                ),
            )
        )
    ),
    "LIMIT_FIELD": lambda name: advanced(
        optional(
            define.field(
                name,
                tr("Detection limit field"),
                tr(
                    "Each sample's limit, for ND or a flag. Without a flag field, values at or "
                    "below it are non-detects too."
                ),
            )
        )
    ),
    "DETECTION_LIMIT": lambda name: advanced(
        define.number(
            name,
            tr("Detection limit"),
            tr("The same, as one number for the samples that state no limit of their own."),
        )
    ),
    "KEEP_EARLIER_MAPS": lambda name: _rare_flag(
        name,
        tr("Keep rasters that were made from these wells"),
        tr("They are otherwise left out, as they make the map seem far surer than it is."),
    ),
    "CLIP_TO_WELLS": lambda name: _rare_flag(
        name,
        tr("Map only within reach of the wells"),
        tr("In place of a mask: the wells' outline, widened by as far as they support the map."),
    ),
    "DROP_SUSPECTS": lambda name: _rare_flag(
        name,
        tr("Leave out suspect wells"),
        tr(
            "Those whose values their neighbours and the rasters make wildly unlikely. The log "
            "names them either way."
        ),
    ),
    "LOWER_BOUND": lambda name: advanced(
        define.number(
            name,
            tr("Lowest possible value"),
            tr(
                "No result falls below it. If empty, it is 0 when no well is negative, unless the "
                "wells show zero to be no limit. The log says which."
            ),
        )
    ),
    "UPPER_BOUND": lambda name: advanced(
        define.number(
            name,
            tr("Highest possible value"),
            tr(
                "No result rises above it. If empty, it is 1 or 100 when wells reach that and none "
                "passes it."
            ),
        )
    ),
    "THRESHOLD": lambda name: define.number(
        name, tr("Threshold"), tr("The cut-off, in the primary's units, for the probability map.")
    ),
    "SEED": lambda name: define.integer(
        name, tr("Random seed"), tr("The same seed gives the same result."), 1
    ),
    "ESTIMATE": lambda name: define.raster_output(
        name, tr("Estimate"), tr("The expected value, in the primary's units."), main=True
    ),
    "VARIANCE": lambda name: define.raster_output(
        name, tr("Variance"), tr("Its variance, in the primary's units squared."), main=True
    ),
    "REPORT": lambda name: define.file_output(
        name,
        tr("Report"),
        tr("One self-contained HTML page."),
        tr("HTML files (*.html)"),
        ticked=True,
    ),
}

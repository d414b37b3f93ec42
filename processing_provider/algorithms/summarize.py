"""Maps and polygon figures from realizations."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from ...engine.text.translation import tr
from .. import parameter_types as define
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class Summarize(Algorithm):
    ID, GROUP = "summarize", "simulation"

    def displayName(self) -> str:
        return tr("Summarize realizations")

    def shortHelpString(self) -> str:
        return tr(
            "Turns realizations, the bands of a raster, into maps of their mean, variance, "
            "quantiles and probability of exceeding a threshold.\n"
            "With polygons it also gives each one's P10, P50 and P90 of the mean (mean_p10 and so "
            "on), of the total, which is value times area (total_), and of the area above the "
            "threshold (above_). No variance map can give these, because neighbouring cells err "
            "together. P10 is the low value.\n"
            "A cell counts by the share that a polygon covers. Areas are in the raster's units "
            "squared, or square metres on a geographic grid."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        polygon = QgsProcessing.SourceType.TypeVectorPolygon
        polygons = QgsProcessingParameterFeatureSource("POLYGONS", tr("Polygons"), [polygon])
        summary = QgsProcessingParameterFeatureSink(
            "OUTPUT", tr("Summary by polygon"), polygon, QgsProcessing.TEMPORARY_OUTPUT, True, True
        )
        self.add(
            define.described(
                QgsProcessingParameterRasterLayer("INPUT", tr("Realizations")),
                tr("The output of 'Cosimulate', or any raster with one realization a band."),
            ),
            define.text(
                "PRIMARY",
                tr("Primary variable"),
                tr("The name of the one to summarize, if the raster holds several."),
            ),
            "THRESHOLD",
            define.optional(
                define.described(polygons, tr("Areas to summarize as wholes. They may overlap."))
            ),
            define.raster_output(
                "ESTIMATE", tr("Mean"), tr("The mean of the realizations."), main=True
            ),
            "VARIANCE",
            define.raster_output("P10", "P10", tr("The low value: a 10% chance of less.")),
            define.raster_output("P50", "P50", tr("The median.")),
            define.raster_output("P90", "P90", tr("The high value: a 10% chance of more.")),
            define.raster_output(
                "PROBABILITY",
                tr("Probability above the threshold"),
                tr("From 0 to 1. It needs a threshold."),
            ),
            define.described(summary, tr("The polygons with their figures, if any are given.")),
        )

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import summarize as job
        from ..layer_data import raster_of
        from ..result_group import present_together
        from ..styles import product_style
        from ..target_layers import read_areas

        areas = read_areas(run, "POLYGONS") if run.given("POLYGONS") else []
        raster, options = (
            raster_of(run.layers("INPUT")[0]),
            (run.text("PRIMARY"), run.number("THRESHOLD")),
        )
        summary = job.run(raster, destinations, run.monitor, *options, areas)
        maps = {
            key: (title, product_style(key, summary.quantity))
            for key, title in summary.names.items()
        }
        present_together(
            run, tr("Realizations of {fields}").format(fields=summary.quantity.title), maps
        )
        run.present("OUTPUT", tr("{field} by polygon").format(field=summary.quantity.title))

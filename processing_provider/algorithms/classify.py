"""A map of classes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class Classify(Algorithm):
    ID, GROUP = "classify", "mapping"

    def displayName(self) -> str:
        return tr("Map classes")

    def shortHelpString(self) -> str:
        return tr(
            "Maps facies, soil types, presence or any other classes seen at wells, with the help "
            "of rasters. Every cell gets a probability for each class, and the likeliest class.\n"
            "Choose the wells, the field and the rasters; everything else is fitted. The report "
            "says how often the map is right, which classes it confuses, and whether its "
            "probabilities can be trusted."
        )

    def tags(self) -> list[str]:
        return super().tags() + tr("facies,lithology,soil,presence,indicator,categories").split(",")

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            "INPUT",
            define.field(
                "FIELD",
                tr("Field of classes"),
                tr("Words or whole numbers: 2 to 64 classes. Empty values are skipped."),
            ),
            *("SECONDARIES?", "CATEGORICAL", "CIRCULAR", "REFERENCE", *shared.GRID, *shared.AREA),
            *(*shared.FAULTS, "LOCAL_WEIGHTS", "MAX_NEIGHBORS", *shared.ROW_CHOICES),
            define.raster_output(
                "OUTPUT",
                tr("Likeliest class"),
                tr("Whole numbers keep their value; words are numbered from 1, in sorted order."),
                main=True,
            ),
            define.raster_output(
                "PROBABILITIES",
                tr("Probabilities"),
                tr("One named band for each class, in sorted order. They sum to 1."),
                main=True,
            ),
            define.raster_output(
                "CONFIDENCE", tr("Confidence"), tr("The probability of the likeliest class.")
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputNumber("ACCURACY", tr("Share right at hidden wells")))
        self.addOutput(QgsProcessingOutputNumber("BRIER_SCORE", tr("Brier score at hidden wells")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import classify as job
        from ...engine.mapping.class_maps import class_product_names
        from ...engine.mapping.products import map_title
        from ..class_styles import NamedClasses
        from ..job_inputs import read_job
        from ..result_group import present_together
        from ..styles import PROBABILITY, Style

        model, found = job.run(*read_job(run), destinations, run.monitor)
        run.results |= {"ACCURACY": found.accuracy, "BRIER_SCORE": found.brier_score}
        named, field = NamedClasses(model.classes.legend), model.survey.title
        titles = class_product_names(field)
        styles: dict[str, Style] = {
            "OUTPUT": named,
            "CONFIDENCE": PROBABILITY,
            "PROBABILITIES": PROBABILITY,
        }
        present_together(
            run,
            map_title(model.survey.quantity),
            {key: (titles[key], styles[key]) for key in styles},
        )

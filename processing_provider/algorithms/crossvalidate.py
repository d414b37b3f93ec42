"""Errors at the wells, and the methods side by side."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


class CrossValidate(Algorithm):
    ID, GROUP = "crossvalidate", "analysis"

    def displayName(self) -> str:
        return tr("Cross-validate")

    def shortHelpString(self) -> str:
        return tr(
            "Hides wells, predicts them from the rest, and measures the errors. The table sets "
            "every method beside kriging of the wells alone and regression on the secondaries "
            "alone.\n"
            "Leaving out one well at a time shows the error near wells. Leaving out spatial "
            "blocks shows it away from them. The weights and means are fitted again each time; "
            "the transforms and the variogram are not.\n"
            "Coverage is the share of wells between their P10 and P90: near 0.8 is right."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", *shared.SOURCES, "METHOD"),
            define.choice(
                "SCHEME",
                tr("Leave out"),
                tr("What is hidden at a time."),
                [tr("One well at a time"), tr("Spatial blocks")],
            ),
            define.integer("FOLDS", tr("Folds"), tr("How many groups of spatial blocks."), 5, 2),
            *(*shared.KRIGING, *shared.STATISTICS, *shared.TRIMMING, *shared.BOUNDS),
            define.layer_output(
                "OUTPUT",
                tr("Errors at the wells"),
                tr(
                    "For the chosen method: measured, estimate, error (estimate less measured), "
                    "variance, p10, p90, and the fold."
                ),
                points=True,
                main=True,
            ),
            define.layer_output(
                "TABLE",
                tr("Methods compared"),
                tr("A row a method: rmse, bias, correlation and coverage."),
                main=True,
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputNumber("RMSE", tr("Root mean square error")))
        self.addOutput(QgsProcessingOutputNumber("COVERAGE", tr("Coverage of P10 to P90")))

    def run_job(self, call: Call) -> None:
        from ...engine.jobs.crossvalidate import compare_methods
        from ...engine.jobs.fitting import fit_survey
        from ..command import command_of
        from ..reading import read_settings, read_survey
        from ..styles import SignedPoints
        from ..tables import write_table, write_wells

        settings, monitor = read_settings(call), call.monitor
        survey = read_survey(call)
        fit = fit_survey(survey, settings, monitor.part(0.1, 0.3))
        folds = call.integer("FOLDS") if call.integer("SCHEME") else None
        found = compare_methods(fit, monitor.part(0.3, 0.9), folds)
        if call.given("REPORT"):
            from ...engine.report.analysis import validation_report

            call.write_text("REPORT", validation_report(fit, found, command_of(call), monitor))
        text = tr("{method}: RMSE {rmse:.4g}, coverage {coverage:.0%}")
        for entry in found.all:
            monitor.info(text.format(method=entry.label, rmse=entry.rmse, coverage=entry.coverage))
        write_wells(call, "OUTPUT", survey.member, found.well_columns)
        write_table(call, "TABLE", found.method_columns)
        call.results.update(RMSE=found.chosen.rmse, COVERAGE=found.chosen.coverage)
        style = SignedPoints("error", found.chosen.rmse)
        call.present("OUTPUT", tr("{field} errors").format(field=survey.field), style)
        call.present("TABLE", tr("{field} methods compared").format(field=survey.field))

"""A table as a point layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ...engine.text.translation import tr
from .. import parameter_types as define
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class ImportWells(Algorithm):
    ID, GROUP = "importwells", "data"

    def displayName(self) -> str:
        return tr("Import wells from a table")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a table of wells and writes a point layer. It takes CSV and other delimited "
            "text; XLSX, XLS and ODS; GSLIB (Geo-EAS); Petrel's well tops, well heads and points "
            "with attributes; RMS and IRAP points; and USGS RDB.\n"
            "Coordinates may be decimal, degrees with minutes and seconds, or WKT points. Two "
            "pairs are checked against each other, and rows in several UTM zones are each placed "
            "in their own.\n"
            "A table of readings without coordinates is joined by the wells' names to its sites: a "
            "second file, another sheet, or a table beside it.\n"
            "It finds the header, the encoding, the separator, the decimal mark and the X and Y "
            "columns, and logs what it found. Where a file can be read in two ways, it stops and "
            "names the option that settles it. Rows without coordinates are kept, without a point."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        table = QgsProcessingParameterFile("INPUT", tr("Table"))
        crs = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True)
        column = tr("A name, or a number from 1. Empty is automatic.")
        overrides = [
            define.text("SHEET", tr("Sheet"), column),
            define.integer(
                "HEADER_ROW",
                tr("Header row"),
                tr("Counted from 1; 0 means that there is none. Empty is automatic."),
                None,
            ),
            define.text(
                "ENCODING", tr("Encoding"), tr("Such as utf-8 or cp1252. Empty is automatic.")
            ),
            define.text(
                "SEPARATOR",
                tr("Separator"),
                tr("One character, or comma, semicolon, tab or space. Empty is automatic."),
            ),
            define.choice(
                "DECIMAL",
                tr("Decimal mark"),
                tr("Settles whether 1,234 is above a thousand."),
                [tr("Automatic"), tr("Point, as in 1.5"), tr("Comma, as in 1,5")],
            ),
            define.text(
                "MISSING",
                tr("Words for no value"),
                tr("Further words or numbers to read as empty, such as MM;-99."),
            ),
            define.text("SITES_SHEET", tr("Sheet of the sites"), column),
            define.text(
                "ID_FIELD", tr("Well name column"), tr("That of the readings. Empty is automatic.")
            ),
            define.text(
                "SITES_ID_FIELD", tr("Well name column of the sites"), tr("Empty is automatic.")
            ),
        ]
        self.add(
            define.described(table, tr("A text table or a workbook, whatever its extension.")),
            define.described(
                crs,
                tr(
                    "If empty: the one that the table gives, else WGS 84 for longitude and "
                    "latitude, else none. For rows in several UTM zones, any one of those zones."
                ),
            ),
            define.text("X_FIELD", tr("X column"), column),
            define.text("Y_FIELD", tr("Y column"), column),
            define.described(
                QgsProcessingParameterFile(
                    "SITES", tr("Sites, if the table has no coordinates"), optional=True
                ),
                tr("A table or a point layer's file, with each well's name and position."),
            ),
            *map(define.advanced, overrides),
            define.layer_output("OUTPUT", tr("Wells"), tr("One feature a row."), True, main=True),
        )

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from pathlib import Path

        from ...engine.io.tables.table_file import ImportOptions
        from ...engine.jobs import importwells as job
        from ..layer_data import crs_text
        from ..styles import plain_wells

        options = ImportOptions(
            header_row=run.integer("HEADER_ROW") if run.given("HEADER_ROW") else None,
            encoding=run.text("ENCODING"),
            separator=run.text("SEPARATOR"),
            decimal=(None, ".", ",")[run.integer("DECIMAL")],
            x_column=run.text("X_FIELD"),
            y_column=run.text("Y_FIELD"),
            sheet=run.text("SHEET"),
            crs=crs_text(self.parameterAsCrs(run.parameters, "CRS", run.context)),
            missing=[run.text("MISSING")] * run.given("MISSING"),
            sites_sheet=run.text("SITES_SHEET"),
            id_field=run.text("ID_FIELD"),
            sites_id_field=run.text("SITES_ID_FIELD"),
        )
        job.run(run.file("INPUT"), options, destinations, run.monitor, run.file("SITES") or None)
        run.present("OUTPUT", Path(run.file("INPUT")).stem, plain_wells)

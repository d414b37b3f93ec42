"""A table as a point layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ...engine.translation import tr
from .. import definitions as define
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


class ImportWells(Algorithm):
    ID, GROUP = "importwells", "data"

    def displayName(self) -> str:
        return tr("Import wells from a table")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a CSV, XLSX or GSLIB (Geo-EAS) table with coordinate columns, and writes a "
            "point layer.\n"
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
                [tr("Automatic"), tr("Point"), tr("Comma")],
            ),
        ]
        self.add(
            define.described(table, tr("A CSV, XLSX or GSLIB file.")),
            define.described(
                crs, tr("If empty: WGS 84 for longitude and latitude columns, and otherwise none.")
            ),
            define.text("X_FIELD", tr("X column"), column),
            define.text("Y_FIELD", tr("Y column"), column),
            *map(define.advanced, overrides),
            define.layer_output("OUTPUT", tr("Wells"), tr("One feature a row."), True, main=True),
        )

    def run_job(self, call: Call) -> None:
        from pathlib import Path

        from ...engine.errors import InputError
        from ...engine.jobs.importwells import ImportOptions, import_wells
        from ..styles import plain_wells
        from ..tables import write_points

        options = ImportOptions(
            header_row=call.integer("HEADER_ROW") if call.given("HEADER_ROW") else None,
            encoding=call.text("ENCODING"),
            separator=call.text("SEPARATOR"),
            decimal=(None, ".", ",")[call.integer("DECIMAL")],
            x_column=call.text("X_FIELD"),
            y_column=call.text("Y_FIELD"),
            sheet=call.text("SHEET"),
        )
        table = import_wells(call.file("INPUT"), options, call.monitor.part(0, 0.7))
        crs = self.parameterAsCrs(call.parameters, "CRS", call.context)
        if not crs.isValid() and table.geographic:
            crs = QgsCoordinateReferenceSystem("EPSG:4326")
            call.monitor.warn(tr("The columns are longitude and latitude, so WGS 84 is assumed."))
        elif not crs.isValid() and call.files.get("OUTPUT", "").lower().endswith(("json", "kml")):
            raise InputError(
                tr("This format takes coordinates for WGS 84 unless it has a CRS. Give CRS.")
            )
        elif not crs.isValid():
            call.monitor.warn(
                tr("No CRS was given; the wells will be taken to share the rasters'.")
            )
        if crs.isGeographic() and (abs(table.y) > 100).any():
            raise InputError(
                tr("The CRS is in degrees, but Y is no latitude. Check CRS and the columns.")
            )
        columns = [(column.name, column.values) for column in table.columns]
        write_points(call, "OUTPUT", table.x, table.y, crs, columns)
        call.present("OUTPUT", Path(call.file("INPUT")).stem, plain_wells)

"""A file as wells: one table with coordinates, or readings joined to their sites."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Union

from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import Severity
from ...text.translation import tr
from ...text.wording import listed
from ..numbers import check_decimal
from .columns import unique_names
from .coordinates import Wanted, find_pairs
from .header import header_and_rows
from .readings_table import reading_columns, readings_header
from .rows import RawTable
from .side_by_side import split_tables
from .site_join import SiteNames, join_sites, no_names_error
from .table_file import ImportOptions, file_bytes, read_table
from .well_table import WellTable, placed_table
from .workbook import is_workbook, sheet_of_sites, sheets_naming

# A table's file, or wells that have been read already.
SitesLike = Union[str, "os.PathLike[str]", WellTable, None]


def import_wells(
    path: str | os.PathLike[str], options: ImportOptions, monitor: Monitor, sites: SitesLike = None
) -> WellTable:
    check_decimal(options.decimal or None)
    path = Path(path)
    if sites is None:
        with _naming(path):
            wells = _import_one(path, options, monitor)
    else:
        if not isinstance(sites, WellTable):
            sites = _import_sites(path, Path(sites), options, monitor.part(0, 0.1))
        with _naming(path):
            wells = _joined(file_bytes(path), sites, options, monitor.part(0.1, 1))
    text = tr("Read {rows} rows of {count} columns.")
    monitor.info(text.format(rows=len(wells.x), count=len(wells.columns)))
    monitor.step(1)
    return wells


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(tr("{file}: {message}").format(file=path.name, message=error)) from error


def _import_sites(
    readings: Path, path: Path, options: ImportOptions, monitor: Monitor
) -> WellTable:
    """The options of layout are the readings' own. A name that is no file's may be a sheet's."""
    own = replace(options, header_row=None, separator=None, sheet=options.sites_sheet)
    if (
        not path.exists()
        and not path.suffix
        and readings.is_file()
        and is_workbook(file_bytes(readings))
    ):
        path, own = readings, replace(own, sheet=path.name)
    with _naming(path):
        return _located(read_table(file_bytes(path), own, monitor.part(0, 0.4)), own, monitor)


def _import_one(path: Path, options: ImportOptions, monitor: Monitor) -> WellTable:
    data = file_bytes(path)
    if is_workbook(data) and (
        sheet := options.sites_sheet or sheet_of_sites(data, options.sheet, options.wanted, monitor)
    ):
        own = replace(
            options, sheet=sheet, header_row=None if options.sheet else options.header_row
        )
        sites = _located(read_table(data, own, monitor.part(0, 0.1)), own, monitor.part(0, 0.2))
        names = SiteNames(sites, options.sites_id_field)
        asked = bool(options.sheet or options.sites_sheet)
        others = [] if options.sheet else sheets_naming(data, names.in_row, sheet, monitor)
        if asked or len(others) == 1:
            own = options if asked else replace(options, header_row=None)
            with suppress(*[] if asked else [InputError]):
                return _joined(data, sites, own, monitor.part(0.2, 1), sheet, keep_unread=not asked)
        if others:
            text = tr(
                "These sheets name the same wells: {sheets}. To join one's readings to the "
                "positions, set SHEET to it."
            )
            monitor.warn(
                text.format(sheets=listed([f'"{name}"' for name in others])), Severity.MINOR
            )
        return sites
    return _located(read_table(data, options, monitor.part(0, 0.4)), options, monitor)


def _located(table: RawTable, options: ImportOptions, monitor: Monitor) -> WellTable:
    written, rows = header_and_rows(table, options.header_row, options.wanted, monitor)
    axes = find_pairs(unique_names(written, monitor.quiet()), rows, options.wanted)[0].axes
    blocks = split_tables(written, rows, axes, monitor)
    if blocks is None:
        return placed_table(replace(table, rows=rows), written, options, monitor)
    readings, places = blocks
    sites = placed_table(
        replace(table, rows=places.rows), places.names, options, monitor.part(0.4, 0.5)
    )
    names = SiteNames(sites, options.sites_id_field)
    columns = reading_columns(
        replace(table, rows=readings.rows), readings.names, names, options, monitor.part(0.5, 1)
    )
    return join_sites(columns, sites, options, monitor)


def _joined(
    data: bytes,
    sites: WellTable,
    options: ImportOptions,
    monitor: Monitor,
    sites_sheet: str = "",
    keep_unread: bool = False,
) -> WellTable:
    names = SiteNames(sites, options.sites_id_field)
    if is_workbook(data) and not options.sheet:
        sheets = sheets_naming(data, names.in_row, sites_sheet, monitor)
        if len(sheets) > 1:
            text = tr("Several sheets may hold the readings: {sheets}. Set SHEET.")
            raise InputError(text.format(sheets=listed([f'"{name}"' for name in sheets])))
        if not sheets:
            raise no_names_error(sites)
        options = replace(options, sheet=sheets[0])
    table = read_table(data, options, monitor.part(0, 0.4), placed=False)
    written, rows = header_and_rows(
        table, readings_header(table, options.header_row, names), Wanted(), monitor
    )
    columns = reading_columns(
        replace(table, rows=rows), written, names, options, monitor.part(0.4, 0.9)
    )
    del table, rows
    return join_sites(columns, sites, options, monitor, keep_unread)

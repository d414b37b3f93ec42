"""Files that can hold several things: a new one of the same name must not cost the rest."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from pathlib import Path

from ...errors import InputError
from ...text.translation import tr
from ..rasters.backend import SOFTWARE, LibraryError, backend

DATABASES = ".gpkg", ".sqlite", ".sqlite3", ".db", ".mbtiles"
_ARRAY_FILES = ".nc", ".nc4", ".cdf", ".h5", ".hdf", ".hdf5", ".kea"
_RASTER_TYPES = "tiles", "2d-gridded-coverage"
# The tables that SQLite, GeoPackage and SpatiaLite keep for themselves.
_BOOKKEEPING = re.compile(
    r"(sqlite_|gpkg_|rtree_|spatial_ref_sys|vector_layers|(views_|virts_)?geometry_columns).*"
    r"|spatialite_history|sql_statements_log|geom_cols_ref_sys|data_licenses"
    r"|ogr_empty_table|spatialindex|elementarygeometries|knn2?",
    re.IGNORECASE,
)
_PATIENCE_SECONDS = 5
_BUSY = 5, 6  # SQLITE_BUSY and SQLITE_LOCKED


def has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def is_database(path: Path) -> bool:
    """It must then be changed through SQLite: another program may be writing to its log."""
    return path.suffix.lower() in DATABASES and has_content(path)


def is_own_name(name: str, path: Path) -> bool:
    """Whether a writer that is given no name would call its layer so. Some launder the name."""
    names = name, path.stem, path.name.split(".")[0]
    plain, *own = (re.sub(r"[-#']", "_", each.casefold()) for each in names)
    return plain in own


def other_contents_error(path: Path, names: list[str]) -> InputError:
    text = tr("'{path}' holds other layers ({list}) that would be lost. Use a new file.")
    return InputError(text.format(path=path, list=", ".join(names[:5])))


def unknown_contents_error(path: Path, cause: object) -> InputError:
    text = tr(
        "'{path}' may hold other data, and cannot be read to find out ({cause}). Use a new file, "
        "or delete this one first."
    )
    return InputError(text.format(path=path, cause=str(cause).rstrip(".")))


def refuse_other_contents(path: Path, raster: bool | None = None) -> None:
    """Only what an earlier run onto this path wrote may go. `raster` is what comes, if known."""
    others = []
    if is_database(path):
        others = [
            name
            for name, is_raster in database_tables(path).items()
            if not is_own_name(name, path) or raster not in (None, is_raster)
        ]
    elif path.suffix.lower() in _ARRAY_FILES and has_content(path):
        others = _foreign_variables(path)
    if others:
        raise other_contents_error(path, others)


def database_tables(path: Path) -> dict[str, bool]:
    """Its tables and views, QGIS's projects and styles among them, and which are rasters."""
    try:
        with closing(_connect(path)) as database:
            query = "SELECT name, sql FROM sqlite_master WHERE type IN ('table', 'view')"
            tables = dict(database.execute(query))
            kinds = {}
            if "gpkg_contents" in tables:
                kinds = dict(database.execute("SELECT table_name, data_type FROM gpkg_contents"))
    except sqlite3.Error as error:
        raise unknown_contents_error(path, error) from error
    trees = [name for name, sql in tables.items() if re.search(r"(?i)using\s+rtree", sql or "")]
    indexes = {name + end for name in trees for end in ("", "_node", "_parent", "_rowid")}
    return {
        name: kinds.get(name) in _RASTER_TYPES
        for name in tables
        if not (name in indexes or _BOOKKEEPING.fullmatch(name))
        or (name in kinds and name != "ogr_empty_table")  # an older GDAL adds that to a raster
    }


def _foreign_variables(path: Path) -> list[str]:
    try:
        with closing(backend().open_raster(str(path))) as reader:
            info = reader.info
    except LibraryError as error:
        raise unknown_contents_error(path, error) from error
    if info.sublayers:
        return [name.rpartition(":")[2] for name in info.sublayers]
    if SOFTWARE in info.tags.values():
        return []
    # GDAL lists no sublayer for a lone variable, but names it in its attributes' tags.
    named = {tag.partition("#")[0] for tag in info.tags if "#" in tag} - {"NC_GLOBAL"}
    return sorted(named) or [path.stem]


def try_writing(path: Path) -> None:
    """Raises sqlite3.Error if another program keeps the database to itself."""
    with closing(_connect(path)) as database:
        database.execute("BEGIN IMMEDIATE")
        database.rollback()


def copy_database(source: Path, target: Path) -> None:
    """In one transaction, and in place, so that whoever has the target open sees the change."""

    def give_up_if_busy(status: int, remaining: int, total: int) -> None:
        if status in _BUSY:  # Python would try for ever
            raise sqlite3.OperationalError("locked")

    with closing(_connect(source)) as original, closing(_connect(target)) as copy:
        original.backup(copy, progress=give_up_if_busy)


def _connect(path: Path) -> sqlite3.Connection:
    # By its plain name, since SQLite refuses the URI of a UNC path.
    return sqlite3.connect(str(path), timeout=_PATIENCE_SECONDS)

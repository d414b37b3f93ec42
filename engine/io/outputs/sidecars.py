"""The files that make up a data set, beside the one that names it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

_ADDED = ".aux.xml", ".ovr", ".msk"
_BY_EXTENSION = {
    ".shp": ".shx .dbf .prj .cpg .qpj .qix .sbn .sbx",
    ".dbf": ".cpg",
    ".tab": ".dat .map .id .ind",
    ".mif": ".mid",
    ".gml": ".xsd .gfs",
    ".asc": ".prj",
    ".bil": ".hdr .prj .stx",
    ".bip": ".hdr .prj .stx",
    ".bsq": ".hdr .prj .stx",
    ".flt": ".hdr .prj .stx",
    ".dat": ".hdr",
    ".sdat": ".sgrd .prj .mgrd",
    ".rst": ".rdc .ref .smp",
}


def same_file(first: Path, second: Path) -> bool:
    return first_among([first], [second]) is not None


def first_among(files: Iterable[Path], others: Iterable[Path]) -> Path | None:
    """The first of `files` that is one of the `others`, by any name. They need not exist."""
    known = {identity for other in others for identity in _identities(other)}
    return next((file for file in files if not known.isdisjoint(_identities(file))), None)


def _identities(path: Path) -> Iterator[str | tuple[int, int]]:
    yield os.path.normcase(os.path.realpath(path))
    with suppress(OSError):
        status = path.stat()
        yield status.st_dev, status.st_ino


def sidecars(path: Path) -> list[Path]:
    """Those that it may have. Left behind, they would misdescribe a new file of its name."""
    extensions = _BY_EXTENSION.get(path.suffix.lower(), "").split()
    if path.suffix.isupper():
        extensions += [extension.upper() for extension in extensions]
    found = [Path(f"{path}{suffix}") for suffix in _ADDED] + [*map(path.with_suffix, extensions)]
    # An ER Mapper header describes the file of its name that has no extension.
    values = path.with_suffix("") if path.suffix.lower() == ".ers" else None
    return [*found, values] if values and not values.is_dir() else found


def other_owner(file: Path, target: Path) -> Path | None:
    """The data set, other than `target`, of which an existing file is a part."""
    if not file.exists() or file.name.startswith(f"{target.name}."):
        return None
    own = [target, *sidecars(target)]
    namesakes = [
        other
        for other in sorted(file.parent.iterdir())
        if other.stem.casefold() == file.stem.casefold() and other.is_file()
        if not any(same_file(other, path) for path in own)
    ]
    owners = [o for o in namesakes if any(same_file(file, part) for part in sidecars(o))]
    # Many formats read a .prj or a .hdr, so one that is there before its target is another's.
    return next(iter(owners if target.exists() else owners + namesakes), None)

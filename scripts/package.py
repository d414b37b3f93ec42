"""Writes the ZIP that QGIS installs into the folder given as the argument."""

from __future__ import annotations

import configparser
import importlib.util
import stat
import sys
import zipfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
NAME = "supersecondary"
FILES = "__init__.py", "metadata.txt", "icon.svg", "LICENSE", "README.md"
FOLDERS = "engine", "plugin", "processing_provider", "i18n", "models", "docs"
SUFFIXES = ".py", ".md", ".svg", ".png", ".ui", ".ts", ".qm", ".model3"
PUBLISHER_FIELDS = "author", "email", "homepage", "repository", "tracker"


def read_metadata() -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def shipped_files() -> list[Path]:
    """Relative to the checkout."""
    patterns = [*FILES, *(f"{folder}/**/*{suffix}" for folder in FOLDERS for suffix in SUFFIXES)]
    found = [path.relative_to(ROOT) for pattern in patterns for path in ROOT.glob(pattern)]
    return sorted(path for path in found if not any(part.startswith(".") for part in path.parts))


def manual_pages() -> dict[str, bytes]:
    """They go beside their source, with which they share the pictures."""
    if NAME not in sys.modules:  # The checkout is the package, whatever its folder is called.
        spec: Any = importlib.util.spec_from_file_location(NAME, ROOT / "__init__.py")
        sys.modules[NAME] = importlib.util.module_from_spec(spec)
    files = importlib.import_module(f"{NAME}.engine.manual.pages").manual_files()
    return {f"docs/{name}": content for name, content in files.items()}


def write_zip(folder: Path) -> Path:
    """With fixed dates and modes, so that the same source gives the same bytes."""
    contents = {path.as_posix(): (ROOT / path).read_bytes() for path in shipped_files()}
    contents |= manual_pages()
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{NAME}-{read_metadata()['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in contents.items():
            entry = zipfile.ZipInfo(f"{NAME}/{name}")
            entry.external_attr = (stat.S_IFREG | 0o644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(write_zip(Path(sys.argv[1])))
    empty = [field for field in PUBLISHER_FIELDS if not read_metadata().get(field)]
    if empty:
        print(f"It installs as it is. To publish it, fill in metadata.txt: {', '.join(empty)}.")

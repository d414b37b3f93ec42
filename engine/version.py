"""The release's number, which metadata.txt states once."""

import configparser
import importlib.metadata
from pathlib import Path


def read_version() -> str:
    """A checkout and the plugin have the file; an installed wheel has its own record."""
    parser = configparser.ConfigParser(interpolation=None)
    if parser.read(Path(__file__).resolve().parent.parent / "metadata.txt", encoding="utf-8"):
        return parser["general"]["version"]
    return importlib.metadata.version("supersecondary")

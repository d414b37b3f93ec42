"""Gives `tr` the catalogue of the language that QGIS runs in."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..engine.text.translation import set_translator

CONTEXT = "supersecondary"
FOLDER = Path(__file__).resolve().parent.parent / "i18n"


def install_translator() -> None:
    """A language without a catalogue stays English. es_MX falls back to es."""
    # The first is the desktop's language, `--lang` included; qgis_process may leave it empty.
    language = QgsApplication.instance().translation() or QgsApplication.locale()
    # Private and only read from now on, so worker threads may share it, even past an unload.
    catalogue = QTranslator()
    if catalogue.load(f"{CONTEXT}_{language}", str(FOLDER)):
        # As bytes, since PyQt would encode a str as ASCII.
        set_translator(lambda text: catalogue.translate(CONTEXT, text.encode()) or text)


def remove_translator() -> None:
    set_translator(str)

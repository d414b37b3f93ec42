"""The parameters that fix cokrige's model, for the algorithms that ask it other questions."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFile

from ..engine.text.translation import tr
from . import parameter_types as define
from . import shared_parameters as shared


def model_parameters() -> list[define.Definition]:
    """All but the classes, the mask and the faults are advanced: the question stands out."""
    names = (
        *(*shared.SOURCES, *shared.AREA, "METHOD", *shared.KRIGING, *shared.STATISTICS),
        *("MAX_NEIGHBORS", *shared.VALUE_READING, *shared.BOUNDS),
    )
    found = [*map(shared.shared_parameter, names), stored_model()]
    return [
        p if p.name() in ("CATEGORICAL", "MASK", "FAULTS") else define.advanced(p) for p in found
    ]


def stored_model() -> define.Definition:
    stored = QgsProcessingParameterFile(
        "INPUT_MODEL", tr("Stored model"), optional=True, fileFilter=tr("Models (*.json)")
    )
    help = tr("The MODEL of an earlier run, applied to these wells without refitting.")
    return define.advanced(define.described(stored, help))

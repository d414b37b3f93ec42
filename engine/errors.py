"""The one family of errors that the engine raises on purpose."""

from collections.abc import Iterable

from .text.translation import tr


class SuperSecondaryError(Exception):
    """Its text is written for the user: the cause, and the remedy."""


class InputError(SuperSecondaryError):
    """The data or the settings cannot be used."""


class OutputError(SuperSecondaryError):
    """A result could not be written. Earlier files are whole."""


class WorkerError(SuperSecondaryError):
    """The executor that was given failed. Nothing was written."""


class Cancelled(SuperSecondaryError):
    """The user stopped the job. Nothing was written."""


def no_grid_error() -> InputError:
    return InputError(tr("Give at least one secondary raster, or a reference grid."))


def no_field_error(layer: str, field: str, fields: Iterable[str]) -> InputError:
    text = tr("'{name}' has no field '{field}'. Its fields are: {list}")
    return InputError(text.format(name=layer, field=field, list=", ".join(fields)))


def not_degrees_error(layer: str, south: float, north: float) -> InputError:
    text = tr(
        "'{name}' has a CRS in degrees, but its Y runs from {south:.7g} to {north:.7g}. "
        "Assign it the right CRS."
    )
    return InputError(text.format(name=layer, south=south, north=north))


def overwritten_input_error(path: object) -> InputError:
    text = tr("'{path}' is an input, and would be overwritten. Choose another output.")
    return InputError(text.format(path=path))

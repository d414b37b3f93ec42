"""The one family of errors that the engine raises on purpose."""


class SuperSecondaryError(Exception):
    """Its text is written for the user: the cause, and the remedy."""


class InputError(SuperSecondaryError):
    """The data or the settings cannot be used."""


class OutputError(SuperSecondaryError):
    """A result could not be written. Earlier files are whole."""


class Cancelled(SuperSecondaryError):
    """The user stopped the job. Nothing was written."""

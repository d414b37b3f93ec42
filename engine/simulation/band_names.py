"""Which bands of a raster are realizations of which primary."""

from __future__ import annotations

import re

from ..errors import InputError
from ..feedback import Monitor
from ..io.rasters.source import Source
from ..survey.readings.choices import Quantity
from ..text.notes import Severity
from ..text.translation import tr

_OWN_NAME = re.compile(r"(.+) #\d+", re.DOTALL)


def band_name(field: str, number: int) -> str:
    """`number` counts from 0. Never translated, because it is read back."""
    return f"{field} #{number + 1}"


def realization_bands(source: Source, primary: str, monitor: Monitor) -> tuple[str, list[int]]:
    """The primary's name and bands. It may be left empty unless the file says it has several."""
    names, certain = _variables(source)
    groups: dict[str, list[int]] = {}
    for band, name in zip(source.bands, names):
        groups.setdefault(name, []).append(band)
    listed = ", ".join(filter(None, list(groups)[:20])) or "-"
    if primary:
        alike = [name for name in groups if name.casefold() == primary.casefold()]
        if primary not in groups and len(alike) != 1:
            text = tr("'{name}' has no realizations of '{primary}'. Its bands name: {list}")
            raise InputError(text.format(name=source.name, primary=primary, list=listed))
        chosen = primary if primary in groups else alike[0]
        return chosen, groups[chosen]
    if len(groups) > 1 and certain:
        text = tr("'{name}' holds realizations of several primaries. Set PRIMARY to one of: {list}")
        raise InputError(text.format(name=source.name, list=listed))
    if len(groups) > 1:
        text = tr(
            "All bands of '{name}' are taken as realizations of one variable, though their names "
            "differ. If they are several, set PRIMARY to one of: {list}"
        )
        monitor.warn(text.format(name=source.name, list=listed), Severity.SERIOUS)
    return names[0] if certain else source.name, source.bands


def quantity_of(source: Source, primary: str) -> Quantity:
    """As far as its tags say. They list a value for each of several primaries."""
    tags = source.info.tags
    fields = tags.get("FIELDS", "").split("; ")

    def own(key: str) -> str:
        return dict(zip(fields, tags.get(key, "").split("; "))).get(primary, "").strip(" ;")

    return Quantity(
        own("VARIABLE") or primary, own("UNIT"), tags.get("PERIOD", ""), tags.get("INTERVAL", "")
    )


def _variables(source: Source) -> tuple[list[str], bool]:
    """Each band's variable, and whether that is known rather than guessed from its name."""
    names = [source.info.bands[band].name for band in source.bands]
    matches = [_OWN_NAME.fullmatch(name) for name in names]
    if any(matches):
        return [match[1] if match else name for match, name in zip(matches, names)], True
    # Some formats lose the bands' names and keep the metadata.
    fields = source.info.tags.get("FIELDS", "").split("; ")
    count = len(names) // len(fields)
    if source.info.tags.get("REALIZATIONS") == str(count) and count * len(fields) == len(names):
        return [field for field in fields for _ in range(count)], True
    return [re.sub(r"[\s_.#-]*\d+$", "", name) for name in names], False

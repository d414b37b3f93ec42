"""Names that are all different whatever their case, as the fields of a layer must be."""

from __future__ import annotations

from collections.abc import Iterable


def free_names(
    names: Iterable[str], taken: Iterable[str] = (), avoided: Iterable[str] = ()
) -> list[str]:
    """A repeat is numbered from 2, passing over the numbered names that are `avoided`."""
    used, others = ({name.casefold() for name in group} for group in (taken, avoided))
    found: list[str] = []
    last: dict[str, int] = {}
    for name in names:
        free, key = name, name.casefold()
        while free.casefold() in used or (free != name and free.casefold() in others):
            last[key] = last.get(key, 1) + 1
            free = f"{name}_{last[key]}"
        used.add(free.casefold())
        found.append(free)
    return found

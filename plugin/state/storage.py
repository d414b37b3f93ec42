"""Keeps the choices in the project. Reading changes nothing there."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.text.translation import tr
from .choices import Choices, NewerChoices, choices_text, parse_choices

SCOPE, KEY, UNREAD_KEY = "supersecondary", "panel", "unread"


def load_choices(project: Any) -> tuple[Choices, str]:
    """The choices, and a warning if those saved cannot be read."""
    text = project.readEntry(SCOPE, KEY)[0]
    if not text:
        return Choices(), ""
    try:
        choices = parse_choices(text)
    except NewerChoices:
        return Choices(), tr(
            "This project's panel settings come from a newer version of the plugin; update it to "
            "use them. The panel starts empty, and they stay in the project."
        )
    except ValueError:
        return Choices(), tr(
            "This project's panel settings are damaged. The panel starts empty, and they stay in "
            "the project."
        )
    return replace(choices, folder=choices.folder and project.readPath(choices.folder)), ""


def save_choices(project: Any, choices: Choices) -> None:
    if load_choices(project)[1]:
        earlier = project.readListEntry(SCOPE, UNREAD_KEY)[0]
        project.writeEntry(SCOPE, UNREAD_KEY, [*earlier, project.readEntry(SCOPE, KEY)[0]])
    portable = replace(choices, folder=choices.folder and project.writePath(choices.folder))
    project.writeEntry(SCOPE, KEY, choices_text(portable))

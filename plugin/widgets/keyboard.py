"""Mnemonics and tab order. Letters are dealt at run time, to suit any language and menu bar."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QPushButton, QStackedWidget, QWidget

from .controls import pages_of

_MARK = re.compile(r"&(\w)")


def mnemonic(text: str) -> str:
    found = _MARK.search(text)
    return found[1].lower() if found else ""


def labelled(parent: Any) -> list[Any]:
    """The buttons, and the labels that stand for a control."""
    labels = [label for label in parent.findChildren(QLabel) if label.buddy() is not None]
    return labels + parent.findChildren(QPushButton) + parent.findChildren(QCheckBox)


def deal_within(tab: Any, taken: set[str]) -> None:
    """The pages of a tab are never in view together, so they may share letters."""
    if isinstance(tab, QStackedWidget):
        for index in range(tab.count()):
            deal_within(tab.widget(index), taken)
        return
    pages = pages_of(tab)
    common = [each for each in labelled(tab) if not any(p.isAncestorOf(each) for p in pages)]
    taken = taken | deal_mnemonics(common, taken)
    for page in pages:
        deal_mnemonics(labelled(page), taken)


def deal_mnemonics(widgets: Sequence[Any], taken: Iterable[str]) -> set[str]:
    """Gives as many as possible a letter of their own, the first ones first. Returns those used."""
    texts = [widget.text().replace("&", "") for widget in widgets]
    banned, owners = set(taken), dict[str, int]()

    def serve(index: int, tried: set[str]) -> bool:
        letters = [letter for letter in _letters(texts[index]) if letter not in banned]
        for letter in sorted(letters, key=owners.__contains__):
            if letter not in tried:
                tried.add(letter)
                if letter not in owners or serve(owners[letter], tried):
                    owners[letter] = index
                    return True
        return False

    for index in range(len(texts)):
        serve(index, set())
    for letter, index in owners.items():
        texts[index] = re.sub(f"(?i)(?={letter})", "&", texts[index], count=1)
    for widget, text in zip(widgets, texts):
        if widget.text() != text:
            widget.setText(text)
    return set(owners)


def follow(first: Any, widgets: Iterable[Any]) -> None:
    """Puts widgets that were made late in their place in the tab order."""
    for widget in widgets:
        QWidget.setTabOrder(first, widget)
        first = widget


def _letters(text: str) -> list[str]:
    """Initials first. Accented letters need a dead key, which Alt does not take."""
    initials, others = (re.findall(pattern, text.lower()) for pattern in (r"\b[a-z]", "[a-z]"))
    return list(dict.fromkeys(initials + others))

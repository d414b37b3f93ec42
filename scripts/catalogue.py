"""One language's translations, as a Qt Linguist file."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

CONTEXT = "supersecondary"
FOLDER = Path(__file__).resolve().parent.parent / "i18n"
# Linguist keeps any element whose name starts with "extra-", but not an XML comment.
_PROVENANCE = "extra-provenance"


def catalogue_path(language: str) -> Path:
    return FOLDER / f"{CONTEXT}_{language}.ts"


def languages() -> list[str]:
    return sorted(path.stem.partition("_")[2] for path in FOLDER.glob(f"{CONTEXT}_*.ts"))


def keeps_placeholders(source: str, translation: str) -> bool:
    """The same {fields}, with their formats, and the same patterns in a file filter."""
    pattern = re.compile(r"\{[^{}]*\}|[{}]|\*\.\w+|;;")
    return Counter(pattern.findall(source)) == Counter(pattern.findall(translation))


@dataclass
class Catalogue:
    """`drafts` are the sources whose translation is marked unfinished."""

    language: str
    provenance: str = ""
    translations: dict[str, str] = field(default_factory=dict)
    drafts: set[str] = field(default_factory=set)

    @classmethod
    def read(cls, path: Path) -> Catalogue:
        root = ElementTree.parse(path).getroot()
        catalogue = cls(root.get("language", ""), root.findtext(_PROVENANCE, ""))
        for message in root.iter("message"):
            source = message.findtext("source", "")
            catalogue.translations[source] = message.findtext("translation", "")
            if message.find("translation[@type='unfinished']") is not None:
                catalogue.drafts.add(source)
        return catalogue

    def is_finished(self, source: str) -> bool:
        return bool(self.translations.get(source)) and source not in self.drafts

    def merge(self, translations: Mapping[str, str]) -> None:
        """Empty translations are passed over."""
        given = {source: text for source, text in translations.items() if text}
        for source, text in given.items():
            if not keeps_placeholders(source, text):
                raise ValueError(f"This translation changes the placeholders: {text!r}")
        self.translations.update(given)
        self.drafts -= set(given)

    def write(self, path: Path, messages: Mapping[str, str]) -> None:
        """Exactly these messages, each with its file. Line numbers would only clutter diffs."""
        add = ElementTree.SubElement
        root = ElementTree.Element("TS", version="2.1", language=self.language, sourcelanguage="en")
        if self.provenance:
            add(root, _PROVENANCE).text = self.provenance
        context = add(root, "context")
        add(context, "name").text = CONTEXT
        for source, file in messages.items():
            message = add(context, "message")
            add(message, "location", filename=f"../{file}")
            add(message, "source").text = source
            state = {} if self.is_finished(source) else {"type": "unfinished"}
            add(message, "translation", state).text = self.translations.get(source, "")
        ElementTree.indent(root)
        head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
        path.write_text(head + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")

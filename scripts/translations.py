"""Brings the catalogues under i18n/ up to date with the source, and compiles them."""

from __future__ import annotations

import argparse
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from catalogue import Catalogue, catalogue_path, languages
from messages import ExtractionError, all_messages


def compile_catalogue(path: Path) -> None:
    # Debian's lrelease on PATH is only a chooser, which may have no default.
    program = shutil.which("lrelease", path=f"/usr/lib/qt5/bin{os.pathsep}{os.environ['PATH']}")
    subprocess.run([program or "lrelease", "-silent", "-nounfinished", path], check=True)


def update(language: str, messages: dict[str, str], merged: dict[str, str]) -> list[str]:
    """Returns the strings that are still untranslated."""
    path = catalogue_path(language)
    catalogue = Catalogue.read(path) if path.exists() else Catalogue(language)
    catalogue.merge(merged)
    for source in merged.keys() - messages.keys():
        print(f"Not in the source, so left out: {source!r}")
    catalogue.write(path, messages)
    compile_catalogue(path)
    missing = [source for source in messages if not catalogue.is_finished(source)]
    print(f"{path.name}: {len(messages)} strings, {len(missing)} untranslated")
    return missing


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", help="a code such as es; a new one starts a catalogue")
    parser.add_argument("--merge", type=Path, help="read a JSON object of source: translation")
    parser.add_argument("--missing", type=Path, help="write the untranslated strings in that form")
    options = parser.parse_args()
    chosen = [options.language] if options.language else languages()
    if (options.merge or options.missing) and len(chosen) != 1:
        parser.error("--merge and --missing need --language")
    merged = json.loads(options.merge.read_text(encoding="utf-8")) if options.merge else {}
    messages = all_messages()
    for language in chosen:
        missing = update(language, messages, merged)
        if options.missing:
            text = json.dumps(dict.fromkeys(missing, ""), ensure_ascii=False, indent=1)
            options.missing.write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    try:
        main()
    except (ExtractionError, ValueError) as error:
        sys.exit(str(error))

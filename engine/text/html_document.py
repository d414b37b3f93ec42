"""The frame and the look that reports and the manual share: light or dark, and light on paper."""

from __future__ import annotations

from html import escape

_STYLE = """
:root { --ink: #1d2329; --paper: #fff; --faint: #56606b; --rule: #d5dae0; --shade: #f1f4f7;
        --link: #0b5cad; --good: #009e73; --good-shade: #eef8f4; --caution: #e69f00;
        --caution-shade: #fdf5e3; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #e3e7eb; --paper: #1b1f23; --faint: #a3adb8; --rule: #3d444c; --shade: #272d33;
          --link: #7db8f5; --good-shade: #16302a; --caution-shade: #383018; color-scheme: dark; }
}
body { font: 16px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); }
h1 { font-size: 1.7rem; line-height: 1.2; overflow-wrap: anywhere; }
h2 { font-size: 1.25rem; margin-top: 2rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1.05rem; }
a { color: var(--link); }
img { max-width: 100%; height: auto; }
table { border-collapse: collapse; margin: .6rem 0; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .7rem; border-bottom: 1px solid var(--rule); text-align: left; }
pre { background: var(--shade); padding: .7rem; font-size: .85rem; white-space: pre-wrap;
      overflow-wrap: anywhere; }
@page { margin: 15mm; }
@media print {
  :root { font-size: 13px; }
  body { font-size: 1rem; }
  h1, h2, h3 { break-after: avoid; }
  tr, img, pre, li { break-inside: avoid; }
}
"""


def html_document(title: str, style: str, body: str, language: str) -> str:
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{_STYLE}{style}</style></head><body>\n"
        f"{body}\n</body></html>\n"
    )

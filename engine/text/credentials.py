"""Keeps the passwords and tokens of a data source out of all that is written or copied."""

from __future__ import annotations

import re

HIDDEN = "***"
_VALUE = r"""(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\{(?:\}\}|[^}])*\}|[^\s|]*)"""
_KEY = r"pass(?:word|wd|phrase)|pwd|secret|token|api_?key|access_?key|credentials?|userpwd"
_SECRETS = [
    # The user and password of a URL.
    re.compile(r"(\b[a-z][\w+.-]*:/{1,2})(?<!file:/)(?<!file://)[^\s/]*:[^\s/]*(?=@)", re.I),
    re.compile(r"(\b(?:https?|ftps?):/{1,2})[^\s/]+(?=@)", re.I),
    # A web address's whole query, since a service may give its key any name.
    re.compile(r"""((?:\b(?:https?|ftps?):/|/vsi\w+(?=\?))[^\s?]*\?)[^\s"'|]+""", re.I),
    # Oracle's and ODBC's user/password@database, and GeoRaster's with commas.
    re.compile(r"(\b(?:OCI|ODBC|geor|georaster):[^\s/,@]*[/,])[^\s,@]+", re.I),
    re.compile(rf"(\b[\w.-]*(?:{_KEY})\s*(?:=|%3D)\s*){_VALUE}", re.I),
    re.compile(rf"(\bhttp-header:[\w-]+=){_VALUE}", re.I),
]


def without_secrets(text: str) -> str:
    """Of a path, a URL or a connection string, or of a message that quotes one."""
    for pattern in _SECRETS:
        text = pattern.sub(rf"\g<1>{HIDDEN}", text)
    return text

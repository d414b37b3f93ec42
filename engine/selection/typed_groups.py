"""The grouping options that users type: their own groups, and block sizes."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..fitting.scores.scoring import Scored
from ..text.translation import tr
from .pairwise import input_names

_TOKEN = re.compile(r'[^\S\n]*"((?:[^"]|"")*)"|([;\n])|([^,;\n]+)')


def parse_block_sizes(text: str) -> tuple[float, ...]:
    words = [word for word in re.split(r"[\s,;]+", text) if word]
    # A leading zero, as in "1,050", shows a thousands mark rather than a second size.
    if not all(re.fullmatch(r"(?!0\d)(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", word) for word in words):
        problem = tr("Cannot read the block sizes '{text}'. Write them like 100 500 2000.")
        raise InputError(problem.format(text=text))
    return tuple(map(float, words))


def parse_groups(text: str) -> tuple[tuple[str, ...], ...]:
    """Commas part names; semicolons or lines part groups. Double quotes protect a name."""
    groups: list[list[str]] = [[]]
    for quoted, separator, bare in _TOKEN.findall(text):
        if separator:
            groups.append([])
        elif quoted or bare.strip():
            groups[-1].append(quoted.replace('""', '"') or bare.strip())
    return tuple(tuple(group) for group in groups if group)


def given_clusters(scored: Scored, groups: tuple[tuple[str, ...], ...]) -> Array:
    """Each secondary's cluster, in the order given. One that is not named stays on its own."""
    labels = np.full(scored.merge.count, -1)
    for label, group in enumerate(groups):
        for name in group:
            columns = _columns(scored, name)
            if not np.isin(labels[columns], (-1, label)).all():
                text = tr("GROUPS puts '{name}' in two groups. Keep it in one.")
                raise InputError(text.format(name=name))
            labels[columns] = label
    alone = labels < 0
    labels[alone] = len(groups) + np.arange(alone.sum())
    return np.unique(labels, return_inverse=True)[1]


def _columns(scored: Scored, name: str) -> list[int]:
    """None for an input that was dropped, and every indicator for a class raster."""
    known = list(dict.fromkeys([*scored.scoring.inputs, *scored.scoring.names]))
    matches = [name] if name in known else [k for k in known if k.casefold() == name.casefold()]
    if len(matches) != 1:
        text = tr("GROUPS names '{name}', which is not among the secondaries: {list}")
        raise InputError(text.format(name=name, list=", ".join(known)))
    aliases = zip(input_names(scored), scored.scoring.names)
    return [column for column, both in enumerate(aliases) if matches[0] in both]

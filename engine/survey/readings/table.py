"""A table's columns as their distinct values, so that a million rows cost what those few do."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import no_field_error
from ...io.censored_text import split_limit
from ...io.numbers import count_marks, is_missing, read_number
from ...text.column_names import words_in
from ...text.name_matching import tidy

# Of a wide table, only the first so many columns are looked at, and those beside one that is used.
MOST_INSPECTED, _BESIDE = 100, 4
# Distinct values that a column's kind is first judged on.
TRIED_LEVELS = 60


def inspected(names: Sequence[str], used: Collection[str]) -> list[str]:
    near = {
        at + step
        for at, name in enumerate(names)
        if name in used
        for step in range(-_BESIDE, _BESIDE + 1)
    }
    return [name for at, name in enumerate(names) if at < MOST_INSPECTED or at in near]


def columns_to_read(names: Sequence[str], asked: Mapping[str, str]) -> dict[str, str]:
    """In the table's order: what each column will be called, and its name in the table.

    `asked` holds those that are asked for, perhaps in another case.
    """
    called = {own: name for name, own in asked.items()}
    return {called.get(name, name): name for name in inspected(names, called)} | dict(asked)


class TableColumn:
    """`codes` gives each row's place among the `levels`, and -1 where it is empty."""

    def __init__(self, name: str, levels: Sequence[Any], codes: Array) -> None:
        self.name, self.levels, self.codes = name, levels, codes

    @staticmethod
    def of(name: str, values: Sequence[Any] | Array) -> TableColumn:
        if isinstance(values, np.ndarray) and values.dtype.kind in "iufb":
            known, codes = np.isfinite(values), np.full(len(values), -1)
            levels, codes[known] = np.unique(values[known], return_inverse=True)
            return TableColumn(name, levels.tolist(), codes)
        places = {value: place for place, value in enumerate(dict.fromkeys(values))}
        codes = np.fromiter(map(places.__getitem__, values), np.intp, len(values))
        kept = np.array(
            [
                v is not None and v == v and not (isinstance(v, str) and is_missing(v))
                for v in places
            ],
            bool,
        )
        return TableColumn(name, list(places), codes)._with_levels(kept)

    def take(self, rows: Array) -> TableColumn:
        some = TableColumn(self.name, self.levels, self.codes[rows])
        return some._with_levels(some.counts > 0)

    def _with_levels(self, kept: Array) -> TableColumn:
        renumbered = np.r_[np.where(kept, np.cumsum(kept) - 1, -1), -1]
        levels = [self.levels[place] for place in np.flatnonzero(kept)]
        return TableColumn(self.name, levels, renumbered[self.codes])

    def merged(self, spelling: Mapping[str, str]) -> TableColumn:
        """With each of its texts replaced by its common spelling."""
        names = TableColumn.of(self.name, [spelling[text] for text in self.texts])
        return TableColumn(self.name, names.levels, np.r_[names.codes, -1][self.codes])

    @cached_property
    def counts(self) -> Array:
        return np.bincount(self.codes + 1, minlength=len(self.levels) + 1)[1:]

    @cached_property
    def texts(self) -> list[str]:
        return [tidy(level) for level in self.levels]

    @property
    def commonest(self) -> list[str]:
        return [self.texts[place] for place in np.argsort(-self.counts, kind="stable")]

    def per_row(self, of_levels: Sequence[Any] | Array, empty: Any = np.nan) -> Array:
        return (
            np.append(of_levels, [empty], 0)[self.codes]
            if len(of_levels)
            else np.array([empty] * len(self.codes))
        )

    def share(self, test: Callable[[str], object]) -> float:
        """Of the filled rows that pass, judged on the commonest values."""
        places = np.argsort(-self.counts, kind="stable")[:TRIED_LEVELS]
        passed = [bool(test(tidy(self.levels[place]))) for place in places]
        return float(self.counts[places] @ passed / self.counts[places].sum()) if passed else 0.0

    @cached_property
    def numbers(self) -> Array | None:
        """By row, with a non-detect as its limit. None for a column of words."""
        if not any(isinstance(level, str) for level in self.levels):
            return self.per_row(np.array(self.levels, float)) if self.levels else None
        if self.share(lambda text: not count_marks([split_limit(text)[1]]).words) < 0.8:
            return None
        bare = [split_limit(text)[1] for text in self.texts]
        mark = count_marks(bare).decimal or "."
        found = np.array([read_number(text, mark) for text in bare], float)
        return self.per_row(found) if np.isfinite(found).any() else None

    @cached_property
    def is_whole(self) -> bool:
        return self.numbers is not None and not (np.nan_to_num(self.numbers) % 1).any()

    def split(self, groups: Array) -> Array:
        """The groups, numbered anew with its values told apart."""
        return np.unique(groups * (len(self.levels) + 1) + self.codes + 1, return_inverse=True)[1]

    def varying(self, groups: Array) -> Array:
        """Marks the groups in which it has several values."""
        filled, one = self.codes >= 0, np.zeros(groups.max(initial=-1) + 1, np.intp)
        one[groups[filled]] = self.codes[filled]
        return np.bincount(groups, filled & (self.codes != one[groups])) > 0


class ReadingTable:
    """`field` holds the values. `taken` are the columns whose use is known."""

    def __init__(
        self,
        name: str,
        names: Sequence[str],
        read: Callable[[str], TableColumn],
        field: str,
        taken: Iterable[str],
    ) -> None:
        self.name, self.names, self.field, self.taken = name, names, field, {field, *taken}
        self._read = read
        self._columns: dict[str, TableColumn] = {}

    def __getitem__(self, name: str) -> TableColumn:
        if name not in self.names:
            raise no_field_error(self.name, name, self.names)
        if name not in self._columns:
            self._columns[name] = self._read(name)
        return self._columns[name]

    def take(self, rows: Array) -> ReadingTable:
        return ReadingTable(
            self.name, self.names, lambda name: self[name].take(rows), self.field, self.taken
        )

    @property
    def others(self) -> list[TableColumn]:
        """Those that hold anything, and are not taken."""
        columns = (
            self[name] for name in inspected(self.names, self.taken) if name not in self.taken
        )
        return [column for column in columns if column.levels]

    def owner(self, name: str, kind: Any) -> str:
        """The column of numbers that a column of units or flags speaks of: the one that it is named
        after, or else the nearest before it. `kind` is the pattern of such columns' own names.
        """
        words = {word for word in words_in(name) if not kind.search(word)}
        at, names = self.names.index(name), inspected(self.names, self.taken | {name})
        order = sorted(
            set(names) - {name},
            key=lambda n: (self.names.index(n) > at, abs(self.names.index(n) - at)),
        )
        numeric = [n for n in order if n == self.field or self[n].numbers is not None]

        def likeness(other: str) -> float:
            own = set(words_in(other))
            return len(words & own) / max(len(words | own), 1)

        return max(numeric, key=likeness, default="")

"""Takes one substance from a long table."""

from __future__ import annotations

import difflib

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...text import column_names
from ...text.column_names import hints
from ...text.name_matching import NameIndex, common_spellings, loosest
from ...text.translation import tr
from ...text.wording import listed
from .choices import ReadingChoices
from .table import ReadingTable, TableColumn

MOST_SUBSTANCES = 2000
# Only a formula's meaning hangs on its case, as with Co and CO.
_FORMULA_LENGTH = 3


def tidied(column: TableColumn, places: Array) -> TableColumn:
    """With one spelling for each substance. Short look-alikes at the same places stay apart."""

    def are_one(spellings: list[str]) -> bool:
        if len(loosest(spellings[0])) > _FORMULA_LENGTH:
            return True
        marks = (column.per_row([text == one for text in column.texts], False) for one in spellings)
        wells = [np.unique(places[rows]) for rows in marks]
        shared = sum(map(len, wells)) - len(np.unique(np.concatenate(wells)))
        return 2 * shared <= min(map(len, wells)) or min(map(len, wells)) < 3

    return column.merged(common_spellings(column.commonest, are_one))


def rows_of_variable(
    table: ReadingTable, choices: ReadingChoices, places: Array
) -> tuple[Array, str, str]:
    """Marks its rows; with the column, and the name as the table spells it."""
    wanted = loosest(choices.variable)
    columns = (
        [table[choices.variable_field]]
        if choices.variable_field
        else [c for c in table.others if len(c.levels) <= MOST_SUBSTANCES]
    )
    found = []
    for column in (tidied(c, places) for c in columns if wanted in map(loosest, c.texts)):
        names = NameIndex(column.texts).candidates(choices.variable)
        if len(names) > 1:
            text = tr("VARIABLE '{name}' could be {list}. Spell it as the table does.")
            raise InputError(text.format(name=choices.variable, list=listed(names)))
        found.append((column.codes == column.texts.index(names[0]), column.name, names[0]))
    if not found:
        raise _not_found(table, choices, columns)
    found = [each for each in found if hints(column_names.SUBSTANCE, each[1])] or found
    if any((rows != found[0][0]).any() for rows, _, _ in found):
        text = tr("'{name}' occurs in several columns: {list}. Set VARIABLE_FIELD to one of them.")
        raise InputError(
            text.format(name=choices.variable, list=listed([each[1] for each in found]))
        )
    return found[0]


def _not_found(
    table: ReadingTable, choices: ReadingChoices, columns: list[TableColumn]
) -> InputError:
    words = [column for column in columns if choices.variable_field or column.numbers is None]
    spellings = {loosest(text): text for column in words for text in column.commonest[::-1]}
    wanted = loosest(choices.variable)
    alike = [form for form in spellings if wanted in form] or difflib.get_close_matches(
        wanted, spellings
    )
    named = [c for c in words if choices.variable_field or hints(column_names.SUBSTANCE, c.name)]
    offered = [spellings[form] for form in alike] or (named[0].commonest if named else [])
    text = tr("No row of '{table}' has the VARIABLE '{name}'.")
    advice = (
        tr("Did you mean one of these? {list}")
        if offered
        else tr("Check its spelling, or leave VARIABLE empty.")
    )
    return InputError(
        f"{text} {advice}".format(table=table.name, name=choices.variable, list=listed(offered))
    )

"""Which of a survey's variables can serve as secondaries; classes become indicators."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...stats.correlation import redundant_columns
from ...stats.scores import Secondary
from ...stats.transforms import Transform
from ...survey.survey import FEWEST_WELLS, Survey
from ...text.notes import Action, OneOf, Remedy, Severity
from ...text.translation import tr

MOST_CLASSES = 64
_UNCHANGED = Transform(np.array([0.0, 1.0]), np.array([0.0, 1.0]))


def usable_secondaries(
    survey: Survey, weights: Array, monitor: Monitor, keep_redundant: bool = False
) -> list[Secondary]:
    """Still in their own units. Only wells with weight count."""
    at_wells = survey.secondaries[weights > 0]
    found: list[Secondary] = []
    for source, variable in enumerate(survey.variables):
        values = at_wells[np.isfinite(at_wells[:, source]), source]
        if variable.left_out:
            text = tr(
                "'{name}' is dropped: it was made from these same wells, so it adds nothing and "
                "would hide the map's errors. If it was not, tick KEEP_EARLIER_MAPS."
            )
            monitor.warn(
                text.format(name=variable.name), remedy=Remedy(Action.UNTICK, (variable.name,))
            )
        elif len(values) < FEWEST_WELLS:
            text = tr(
                "'{name}' is dropped: it has values at only {count} wells. Check its extent "
                "and CRS, or leave it out."
            )
            several = tr(
                "These are dropped, as they have values at too few wells: {list}. Check their "
                "extent and CRS, or leave them out."
            )
            monitor.warn(
                text.format(name=variable.name, count=len(values)),
                remedy=Remedy(Action.UNTICK, (variable.name,)),
                one_of=OneOf(several, variable.name, str(len(values))),
            )
        elif not varies(values):
            text = tr("'{name}' is dropped: it is constant at the wells. You can leave it out.")
            several = tr(
                "These are dropped, as they are constant at the wells: {list}. You can leave "
                "them out."
            )
            monitor.warn(
                text.format(name=variable.name),
                Severity.MINOR,
                remedy=Remedy(Action.UNTICK, (variable.name,)),
                one_of=OneOf(several, variable.name),
            )
        elif variable.categorical:
            found += _indicators(variable.name, source, values, survey.sample[:, source], monitor)
        else:
            found.append(Secondary(variable.name, source, _UNCHANGED))
    if keep_redundant or len(found) < 2:
        return found
    # Judged on the rasters too: a few wells cannot tell many variables apart.
    step = max(1, len(survey.sample) // 5000)
    rows = np.vstack([at_wells[:20_000], survey.sample[::step]])
    table = np.column_stack([entry.scores(rows[:, entry.source]) for entry in found])
    widest_first = np.argsort(-np.isfinite(table).sum(0), kind="stable")
    redundant = redundant_columns(table, widest_first, monitor.check)
    for column in redundant:
        text = tr(
            "'{name}' is dropped: it is redundant, as the other secondaries determine it. "
            "You can leave it out."
        )
        several = tr(
            "These are dropped as redundant, since the other secondaries determine them: "
            "{list}. You can leave them out."
        )
        monitor.warn(
            text.format(name=found[column].name),
            Severity.MINOR,
            Remedy(Action.UNTICK, (found[column].name,))
            if found[column].category is None
            else None,
            one_of=OneOf(several, found[column].name),
        )
    return [entry for column, entry in enumerate(found) if column not in redundant]


def varies(values: Array) -> bool:
    """By more than the rounding that resampling leaves."""
    values = values[np.isfinite(values)]
    return len(values) > 1 and bool(np.ptp(values) > 1e-13 * np.abs(values).max())


def _indicators(
    name: str, source: int, at_wells: Array, sample: Array, monitor: Monitor
) -> list[Secondary]:
    classes, counts = np.unique(at_wells, return_counts=True)
    sample = sample[np.isfinite(sample)]
    if len(classes) > MOST_CLASSES or len(np.unique(sample)) > 16 * MOST_CLASSES:
        raise InputError(
            tr(
                "'{name}' has too many classes; the limit is {limit} at the wells. If it is "
                "continuous, give it as a secondary instead."
            ).format(name=name, limit=MOST_CLASSES)
        )
    unseen = ~np.isin(sample, classes)
    if unseen.any():
        text = tr(
            "'{name}': no well lies in the classes {list} ({share:.1%} of the cells), "
            "which therefore count as average. Sample them, or join them to similar "
            "classes."
        )
        listed = ", ".join(f"{value:.10g}" for value in np.unique(sample[unseen])[:10])
        several = tr(
            "These have classes in which no well lies, and which therefore count as "
            "average: {list}. Sample those, or join them to similar classes."
        )
        monitor.warn(
            text.format(name=name, list=listed, share=unseen.mean()),
            one_of=OneOf(several, name, f"{listed}: {unseen.mean():.1%}"),
        )
    # The commonest class is the one that the others are measured from.
    return [
        Secondary(
            f"{name} = {value:.10g}", source, _UNCHANGED, float(value), tuple(classes.tolist())
        )
        for value in np.delete(classes, counts.argmax())
    ]

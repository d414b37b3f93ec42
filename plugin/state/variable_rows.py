"""What each variable is worth, as the Select tab's table gives it.

Each figure has one source: r is the matrix's, the weight the map's, and the gain the tornado's.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from ...engine.report.tornado import redundant_label
from ...engine.selection.pairwise import input_names
from ...engine.selection.ranking import GAIN, LOSS, UNCERTAIN, Ranking
from ...engine.text.translation import tr
from ...engine.text.wording import listed
from .analysis import Candidates, Trial
from .session import Session

REDUNDANT, UNUSABLE, PENDING = "redundant", "unusable", "pending"


class Cell(NamedTuple):
    text: str = ""
    reason: str = ""


@dataclass(frozen=True)
class Row:
    """`cells` are r, the weight, the gain and the verdict, which is of this `kind`."""

    name: str
    ticked: bool
    cells: tuple[Cell, ...]
    kind: str


def variable_rows(session: Session) -> list[Row]:
    plan, found, ranking = session.plan, session.candidates.result, session.ranking
    if plan is None:
        return []
    ticked, trial, rows = set(plan.ticked), session.trial, []
    verdicts = _verdicts(found, ticked, ranking) if found else {}
    own = dict(zip(found.ranking.names, found.ranking.correlations)) if found else {}
    gains = dict(zip(ranking.names, ranking.gains)) if ranking else {}
    for name in plan.reading.bands:
        waiting = Cell("…" * (session.busy and name in ticked))
        kind, verdict = verdicts.get(name, (PENDING, Cell()))
        cells = (
            Cell(_number(own[name], ".2f")) if name in own else waiting,
            waiting if trial is None else _weight(trial, name),
            Cell(_number(gains[name], "+.3f")) if name in gains else waiting,
            verdict,
        )
        rows.append(Row(name, name in ticked, cells, kind))
    return rows


def _weight(trial: Trial, name: str) -> Cell:
    worth, local = trial.worth.get(name), trial.validated.fit.model.cokriging.variogram.local
    if worth is None:
        return Cell()
    text = tr(
        "Weight in the map: {weight}. The tornado chart and Merge give the merge weight, which "
        "takes no account of the wells nearby."
    )
    lines = [text.format(weight=_number(worth.in_map, ".4f"))]
    if len(worth.parts) > 1:
        parts = listed([f"{name}: {_number(part, '.2f')}" for name, part in worth.parts.items()])
        lines.append(tr("It is of all its classes together: {list}.").format(list=parts))
    if worth.curved:
        lines.append(tr("* Its effect is curved, and this is only the straight part."))
    if local:
        lines.append(tr("* The weights vary across the map, and this is the average."))
    return Cell(_number(worth.in_map, ".2f") + "*" * bool(worth.curved or local), "\n".join(lines))


def _number(value: float, style: str) -> str:
    text = format(value, style)
    return text.replace("-", "−") if float(text) else text.lstrip("+-")


def _verdicts(
    found: Candidates, ticked: Collection[str], ranking: Ranking | None
) -> dict[str, tuple[str, Cell]]:
    """Ticked variables are judged among the ticked, by `ranking`; the others among all."""
    kinds = dict(zip(found.ranking.names, found.ranking.verdicts))
    kinds.update({name: PENDING for name in ticked if name in kinds})
    if ranking is not None:
        kinds.update(zip(ranking.names, ranking.verdicts))
    words, names = _words(), found.scored.survey.names
    verdicts = {name: (kind := kinds.get(name, UNUSABLE), words[kind]) for name in names}
    dropped = {name for name in ticked if ranking is not None and kinds.get(name) == PENDING}
    for name in dropped:
        reason = tr("The map drops it, since the other ticked variables determine it.")
        verdicts[name] = REDUNDANT, Cell(redundant_label(), reason)
    for name, others in _stand_ins(found, set(ticked) - dropped).items():
        if name in dropped:
            continue
        reason = tr("It repeats what these already say: {list}").format(list=listed(others))
        if verdicts[name][0] == LOSS:
            reason += "\n" + words[LOSS].reason
        verdicts[name] = REDUNDANT, Cell(redundant_label(), reason)
    return verdicts


def _stand_ins(found: Candidates, ticked: set[str]) -> dict[str, list[str]]:
    """The variables that ticked ones repeat. A class raster counts if all its indicators do."""
    redundancy = found.review.redundancy
    owners = dict(zip(found.scored.scoring.names, input_names(found.scored)))
    repeated: dict[str, list[str]] = {}
    needed = set()
    for column, name in owners.items():
        givers = [owners[other] for other in redundancy.determined.get(column, ())]
        copies = [owners[other] for other in redundancy.copies.get(column, ())]
        others = givers if givers and ticked.issuperset(givers) else copies
        others = [other for other in others if other in ticked and other != name]
        repeated[name] = list(dict.fromkeys([*repeated.get(name, ()), *others]))
        if not others:
            needed.add(name)
    return {name: others for name, others in repeated.items() if name not in needed}


def _words() -> dict[str, Cell]:
    return {
        GAIN: Cell("▲ " + tr("gain"), tr("Hidden wells are predicted better with it.")),
        LOSS: Cell("▼ " + tr("loss"), tr("Hidden wells are predicted better without it.")),
        UNCERTAIN: Cell("○ " + tr("uncertain"), tr("The wells cannot tell whether it helps.")),
        UNUSABLE: Cell("× " + tr("unusable"), tr("It is constant or missing at the wells.")),
        PENDING: Cell("…"),
    }

"""The session in words: what to do next, how good the map is, and what each variable is worth."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...engine.model.verdict import help_verdict
from ...engine.selection.pairwise import input_names
from ...engine.selection.ranking import GAIN, LOSS, UNCERTAIN, Ranking
from ...engine.translation import tr
from ...engine.wording import listed
from .analysis import Candidates
from .session import Session
from .sources import point_layers, raster_layers

REDUNDANT, UNUSABLE, PENDING = "redundant", "unusable", "pending"


@dataclass(frozen=True)
class Verdict:
    kind: str
    label: str
    reason: str


def next_step(session: Session) -> str:
    """Empty once the data are chosen."""
    if session.wells is None:
        if not point_layers(session.project):
            return tr("Add a point layer of wells to the project, or load the example.")
        return tr("Choose the wells on the Data tab.")
    if not session.choices.field:
        return tr("Choose the field to map on the Data tab.")
    if not session.rasters:
        if not raster_layers(session.project):
            return tr("Add to the project the rasters that may help to map the field.")
        return tr("Tick the rasters that may help, on the Data tab.")
    return ""


def why_empty(session: Session) -> str:
    """What stands in place of a result that is not there."""
    waiting = tr("Cancelled. Press Resume to go on.") if session.paused else tr("Working…")
    return next_step(session) or session.error or waiting


def map_verdict(session: Session) -> tuple[str, str]:
    """The headlines with which the report opens, and the same with their evidence."""
    if session.trial is None:
        return "", ""
    findings = *session.trial.appraisal.verdict, help_verdict(session.trial.comparison)
    error, trust, *_, helped = (finding.headline for finding in findings)
    details = "\n".join(f"{finding.headline} {finding.detail}" for finding in findings)
    return f"{error} {trust} {helped}", details


def variable_verdicts(
    found: Candidates, ticked: Collection[str], ranking: Ranking | None
) -> dict[str, Verdict]:
    """Ticked variables are judged among the ticked, by `ranking`; the others among all."""
    kinds = dict(zip(found.ranking.names, found.ranking.verdicts))
    kinds.update({name: PENDING for name in ticked if name in kinds})
    if ranking is not None:
        kinds.update(zip(ranking.names, ranking.verdicts))
    words = _words()
    verdicts = {name: words[kinds.get(name, UNUSABLE)] for name in found.scored.survey.names}
    for name, others in _stand_ins(found, set(ticked)).items():
        reason = tr("It repeats what these already say: {list}").format(list=listed(others))
        if verdicts[name].kind == LOSS:
            reason += "\n" + verdicts[name].reason
        verdicts[name] = Verdict(REDUNDANT, "≈ " + tr("redundant"), reason)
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


def _words() -> dict[str, Verdict]:
    verdicts = (
        Verdict(GAIN, "▲ " + tr("gain"), tr("Hidden wells are predicted better with it.")),
        Verdict(LOSS, "▼ " + tr("loss"), tr("Hidden wells are predicted better without it.")),
        Verdict(UNCERTAIN, "○ " + tr("uncertain"), tr("The wells cannot tell whether it helps.")),
        Verdict(UNUSABLE, "× " + tr("unusable"), tr("It is constant or missing at the wells.")),
        Verdict(PENDING, "…", ""),
    )
    return {verdict.kind: verdict for verdict in verdicts}

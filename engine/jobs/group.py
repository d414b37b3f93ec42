"""Clusters of secondaries, and one merged variable for each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, Literal

from ..feedback import Monitor
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import JoinedTable, ResultTable
from ..pipeline import Start
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, map_output, report_output, table_output
from ..python.wells import WellsLike
from ..selection.cluster_merging import cluster_fields, raster_clusters, write_cluster_bands
from ..selection.grouping import Grouping, GroupOptions, group_secondaries
from ..selection.pairwise import score_candidates
from ..selection.typed_groups import parse_block_sizes, parse_groups
from ..stats.clustering import LINKAGES
from ..text.notes import Severity
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    options: GroupOptions,
) -> Grouping:
    destinations.wanted_rasters(["MERGED"])
    scored = score_candidates(start, settings, destinations, monitor.part(0, 0.35))
    grouping = group_secondaries(scored, settings, options, monitor.part(0.35, 0.45))
    mapped = raster_clusters(scored, grouping)
    if not mapped:
        destinations.omit("MERGED")
    if len(mapped) < len(grouping.clusters) and scored.survey.grid is not None:
        monitor.warn(
            tr(
                "Clusters that hold a field of the wells have no band, only a field. Give a "
                "raster of that field to map them."
            ),
            Severity.MINOR,
        )
    if destinations.wants("MERGED"):
        write_cluster_bands(scored, mapped, "MERGED", destinations, monitor.part(0.45, 0.75))
    if destinations.wants("OUTPUT_WELLS"):
        fields = cluster_fields(scored, grouping, monitor.part(0.75, 0.85))
        table = JoinedTable(fields, replaced=[name for name, _ in fields])
        destinations.table("OUTPUT_WELLS", table, monitor)

    def render(command: str, monitor: Monitor) -> str:
        from ..report.selection import group_report

        return group_report(scored, grouping, command, monitor)

    destinations.report(render, monitor.part(0.85, 1))
    for cluster in grouping.clusters:
        members = ", ".join(grouping.names[index] for index in cluster.members)
        monitor.info(tr("{cluster}: {list}").format(cluster=cluster.name, list=members))
    destinations.table("OUTPUT", ResultTable(grouping.columns), monitor)
    return grouping


def _groups(value: Any, name: str) -> tuple[tuple[str, ...], ...]:
    if not checks.is_list(value):
        return parse_groups(checks.text(value, name))
    return tuple(tuple(checks.texts(names, name)) for names in value)


def _block_sizes(value: Any, name: str) -> tuple[float, ...]:
    if isinstance(value, str):
        return parse_block_sizes(value)
    return tuple(
        checks.number(size, name) for size in (value if checks.is_list(value) else [value])
    )


class _Options(
    shared.ScoreOptions, shared.FieldsOption, shared.MaskOption, shared.SeedOption, total=False
):
    clusters: shared.Count
    groups: Annotated[Sequence[Sequence[str]], _groups]
    linkage: Annotated[
        Literal["single", "complete", "average", 0, 1, 2],
        checks.choice(**dict(zip(LINKAGES, LINKAGES))),
    ]
    correlation_weight: shared.Number
    sampling_weight: shared.Number
    spatial_weight: shared.Number
    block_sizes: Annotated[Any, _block_sizes]
    restarts: shared.Count


@dataclass(frozen=True)
class GroupResult(JobResult):
    """`clusters` gives each cluster's members."""

    clusters: dict[str, list[str]]

    merged = map_output()
    output = table_output()
    output_wells = table_output()
    report = report_output()


@public(_Options, GroupResult)
def group(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> GroupResult:
    """Sort the secondaries into clusters, and merge each cluster into one variable."""
    chosen = call.build(GroupOptions)
    found = run(*call.job(wells, field, secondaries), call.destinations, call.monitor, chosen)
    return GroupResult({c.name: [found.names[i] for i in c.members] for c in found.clusters})

"""Clusters of secondaries, and one merged variable for each."""

from __future__ import annotations

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import JoinedTable, ResultTable
from ..model.pipeline import Start
from ..model.settings import Settings
from ..selection.cluster_merging import cluster_fields, raster_clusters, write_cluster_bands
from ..selection.grouping import Grouping, GroupOptions, group_secondaries
from ..selection.pairwise import score_candidates
from ..translation import tr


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
        monitor.warn(tr("Clusters that hold a field of the wells have no band, only a field."))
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

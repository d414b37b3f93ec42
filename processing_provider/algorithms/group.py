"""Clusters of secondaries, and one merged variable for each."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.jobs.group import GroupOptions
    from ..call import Call


class Group(Algorithm):
    ID, GROUP = "group", "selection"

    def displayName(self) -> str:
        return tr("Group secondaries")

    def shortHelpString(self) -> str:
        return tr(
            "Sorts the secondaries into clusters that correlate, are known at the same wells, and "
            "are equally smooth. You may name the groups yourself instead.\n"
            "Each cluster is merged into the one variable that follows the primary best. These "
            "are written as the bands of a raster, which can be the secondaries of a cokriging, "
            "and as the fields cluster_1, cluster_2 and so on of the wells. A cluster that holds "
            "a field of the wells has no band."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", "SECONDARY_FIELDS", *shared.SOURCES, "MASK"),
            define.integer("CLUSTERS", tr("Clusters"), tr("How many variables remain."), 3, 1),
            define.text(
                "GROUPS",
                tr("Your own groups (empty: clustered)"),
                tr(
                    "Names with commas between them and semicolons between groups: sand, shale; "
                    "depth, thickness. Put a name that holds either mark in double quotes. A "
                    "variable that is not named stays on its own."
                ),
            ),
            define.choice(
                "LINKAGE",
                tr("Linkage of the first dendrogram"),
                tr("Two branches join at their highest, lowest or mean absolute correlation."),
                [tr("Single"), tr("Complete"), tr("Average")],
                2,
            ),
            *map(define.advanced, _clustering_parameters()),
            *("SEED", *shared.STATISTICS, *shared.TRIMMING),
            define.layer_output(
                "OUTPUT",
                tr("Clusters"),
                tr("A row a variable: its cluster, and how well it fits there."),
                main=True,
            ),
            define.raster_output(
                "MERGED", tr("Merged raster"), tr("A band for each cluster of rasters."), main=True
            ),
            define.layer_output(
                "OUTPUT_WELLS",
                tr("Wells with the merged fields"),
                tr("The input's features, with a new field for each cluster."),
                points=True,
                main=True,
            ),
            "REPORT",
        )

    def run_job(self, call: Call) -> None:
        from ...engine.jobs.group import group_secondaries
        from ...engine.jobs.group_merging import (
            cluster_fields,
            raster_clusters,
            write_cluster_bands,
        )
        from ...engine.jobs.pairwise import score_candidates
        from ..command import command_of
        from ..reading import read_settings, read_survey
        from ..styles import SCORES, SignedPoints
        from ..tables import write_features, write_table

        settings, options, monitor = read_settings(call), _read_options(call), call.monitor
        scored = score_candidates(read_survey(call, 0.2), settings, monitor.part(0.2, 0.35))
        grouping = group_secondaries(scored, settings, options, monitor.part(0.35, 0.45))
        mapped = raster_clusters(scored, grouping)
        if not mapped:
            call.omit("MERGED")
        if len(mapped) < len(grouping.clusters) and scored.survey.grid is not None:
            monitor.warn(tr("Clusters that hold a field of the wells have no band, only a field."))
        for target in call.targets("MERGED").values():
            write_cluster_bands(scored, mapped, target, call.staging, monitor.part(0.45, 0.75))
        if call.given("OUTPUT_WELLS"):
            fields = cluster_fields(scored, grouping, monitor.part(0.75, 0.85))
            write_features(call, "OUTPUT_WELLS", fields, replaced=[name for name, _ in fields])
        if call.given("REPORT"):
            from ...engine.report.selection import group_report

            page = group_report(scored, grouping, command_of(call), monitor.part(0.85, 1))
            call.write_text("REPORT", page)
        for cluster in grouping.clusters:
            members = ", ".join(grouping.names[index] for index in cluster.members)
            monitor.info(tr("{cluster}: {list}").format(cluster=cluster.name, list=members))
        write_table(call, "OUTPUT", grouping.columns)
        title = tr("{field} merged clusters").format(field=grouping.field)
        call.present("OUTPUT", tr("{field} clusters").format(field=grouping.field))
        call.present("MERGED", title, SCORES)
        call.present("OUTPUT_WELLS", title, SignedPoints(grouping.clusters[0].name, 1.0))


def _clustering_parameters() -> list[Any]:
    return [
        define.number(
            "CORRELATION_WEIGHT",
            tr("Weight of correlation"),
            tr("How much it counts that a cluster's members correlate."),
            1.0,
        ),
        define.number(
            "SAMPLING_WEIGHT",
            tr("Weight of sampling"),
            tr("How much it counts that they are known at the same wells."),
            0.25,
        ),
        define.number(
            "SPATIAL_WEIGHT",
            tr("Weight of spatial variability"),
            tr("How much it counts that they are equally smooth."),
            0.25,
        ),
        define.text(
            "BLOCK_SIZES",
            tr("Block sizes (empty: automatic)"),
            tr(
                "The sides of the squares over which smoothness is measured, such as 100 500 "
                "2000: in the grid's units, or metres if those are degrees."
            ),
        ),
        define.integer(
            "RESTARTS", tr("Restarts"), tr("Random starts, of which the best is kept."), 200, 1
        ),
    ]


def _read_options(call: Call) -> GroupOptions:
    from ...engine.jobs.group import GroupOptions
    from ...engine.jobs.group_text import parse_block_sizes, parse_groups
    from ...engine.stats.clustering import LINKAGES

    return GroupOptions(
        clusters=call.integer("CLUSTERS"),
        seed=call.integer("SEED"),
        restarts=call.integer("RESTARTS"),
        linkage=LINKAGES[call.integer("LINKAGE")],
        correlation_weight=call.number("CORRELATION_WEIGHT") or 0.0,
        sampling_weight=call.number("SAMPLING_WEIGHT") or 0.0,
        spatial_weight=call.number("SPATIAL_WEIGHT") or 0.0,
        block_sizes=parse_block_sizes(call.text("BLOCK_SIZES")),
        groups=parse_groups(call.text("GROUPS")),
    )

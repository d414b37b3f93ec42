"""Clusters of secondaries, and one merged variable for each."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ...engine.selection.grouping import GroupOptions
    from ..algorithm_run import AlgorithmRun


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
            *("INPUT", "FIELD", "SECONDARIES?", "SECONDARY_FIELDS", *shared.SOURCES, *shared.AREA),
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
                tr("Join the branches of the first tree"),
                tr("Two branches join at their highest, lowest or mean absolute correlation."),
                [
                    tr("By their most alike pair (single linkage)"),
                    tr("By their least alike pair (complete linkage)"),
                    tr("By all their pairs (average linkage)"),
                ],
                2,
            ),
            *map(define.advanced, _clustering_parameters()),
            *("SEED", *shared.STATISTICS, *shared.VALUE_READING),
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

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import group as job
        from ..job_inputs import read_job
        from ..styles import SCORES, SignedPoints

        options = _read_options(run)
        grouping = job.run(*read_job(run), destinations, run.monitor, options)
        title = tr("{field} merged clusters").format(field=grouping.field)
        run.present("OUTPUT", tr("{field} clusters").format(field=grouping.field))
        run.present("MERGED", title, SCORES)
        run.present("OUTPUT_WELLS", title, SignedPoints(grouping.clusters[0].name, 1.0))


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


def _read_options(run: AlgorithmRun) -> GroupOptions:
    from ...engine.selection.grouping import GroupOptions
    from ...engine.selection.typed_groups import parse_block_sizes, parse_groups
    from ...engine.stats.clustering import LINKAGES

    return GroupOptions(
        clusters=run.integer("CLUSTERS"),
        seed=run.integer("SEED"),
        restarts=run.integer("RESTARTS"),
        linkage=LINKAGES[run.integer("LINKAGE")],
        correlation_weight=run.number("CORRELATION_WEIGHT") or 0.0,
        sampling_weight=run.number("SAMPLING_WEIGHT") or 0.0,
        spatial_weight=run.number("SPATIAL_WEIGHT") or 0.0,
        block_sizes=parse_block_sizes(run.text("BLOCK_SIZES")),
        groups=parse_groups(run.text("GROUPS")),
    )

"""The jobs that are timed, and how: in turn with their rivals, each by its best run."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np
from cases import Case
from in_qgis import Job, measure

Key = TypeVar("Key")
CORES = {"one core": 1, "all cores": -1}


def cokrige(case: Case, tag: str = "ours", **parameters: Any) -> Job:
    files = {key: case.folder / f"{tag}_{key}.tif" for key in ("ESTIMATE", "VARIANCE")}
    return "cokrige", case.parameters | files | parameters


def typed(case: Case, **parameters: Any) -> dict[str, Any]:
    fixed = {"TRANSFORM": 1, "DECLUSTER": False, "REGULARIZATION": 1}
    return fixed | {"VARIOGRAM": case.variogram} | parameters


def ordinary(case: Case, **parameters: Any) -> dict[str, Any]:
    """The peers' model."""
    return typed(case, METHOD=3, SECONDARIES=None, REFERENCE=case.rasters[0], **parameters)


def warmed(tiny: Case, job: Job, cores: int) -> dict[str, Any]:
    """In a fresh QGIS that has imported its libraries. Starting workers counts."""
    return measure([cokrige(tiny, **typed(tiny)), job], cores)[1]


def best_in_turn(
    programs: Mapping[Key, Callable[[], dict[str, Any]]], rounds: int
) -> dict[Key, dict[str, Any]]:
    """A slow spell of the machine then falls on all of them, and counts for none."""
    turns = [{name: run() for name, run in programs.items()} for _ in range(rounds)]
    return {
        name: min((turn[name] for turn in turns), key=lambda run: run["seconds"])
        for name in programs
    }


def reached(run: dict[str, Any], percent: int) -> Any:
    """By the clock, and the processor's. Cokrige reads to 10%, fits to 25% and validates to 30%."""
    return np.array(min(times for at, times in run["reached"].items() if int(at) >= percent))


def show(name: str, seconds: float, megabytes: float, remark: str = "") -> None:
    print(f"  {name:<34}{seconds:8.2f} s{megabytes:8.0f} MB  {remark}", flush=True)

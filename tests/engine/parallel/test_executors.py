"""Whoever works a tile out, the map is the same."""

import os
import shutil
import signal
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import numpy as np
import pytest

from supersecondary import engine
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.io.rasters import shared_reading
from supersecondary.engine.io.rasters.source import Raster
from supersecondary.engine.io.rasters.stack import Rasters, open_stack
from supersecondary.engine.io.reprojection import chosen_transformations
from supersecondary.engine.parallel import parcel
from supersecondary.engine.parallel.dispatch import in_parallel
from supersecondary.engine.parallel.workers import running_job
from support import (
    CELL,
    NORTH,
    ROOT,
    TRANSFORM,
    WEST,
    read_raster,
    reproject,
    write_layer,
    write_raster,
)


class Counting(ThreadPoolExecutor):
    def __init__(self, workers=3):
        super().__init__(workers)
        self.tasks = []

    def submit(self, function, task):
        self.tasks.append(task)
        return super().submit(function, task)

    @property
    def fed(self):
        return sum(isinstance(task.item, shared_reading._Fed) for task in self.tasks)


def doubled(item, _):
    return 2 * item


def test_results_come_in_order_with_few_in_flight_and_the_work_sent_rarely():
    taken = []
    items = (taken.append(item) or item for item in range(300))
    with Counting() as executor, running_job(executor=executor):
        for done, result in enumerate(in_parallel(doubled, items, 300, Monitor())):
            assert result == 2 * done
            assert len(taken) - done <= 2 * 3 + 2
    assert done == 299
    assert sum(task.parcel is not None for task in executor.tasks) == 2
    assert not parcel._kept


def test_a_worker_that_lacks_the_work_is_sent_it():
    with Counting(1) as executor, running_job(executor=executor):
        found = []
        for result in in_parallel(doubled, range(40), 40, Monitor()):
            found.append(result)
            if len(found) == 10:
                parcel.forget(executor.tasks[0].name)
    assert found == list(range(0, 80, 2))
    assert any(task.parcel for task in executor.tasks[5:])


def jobs(field):
    wells, rasters, typed = field.wells, field.rasters, field.typed
    corners = [(0, 0), (520, 40), (500, 290), (30, 270), (0, 0)]
    ring = ",".join(f"{WEST + CELL * across} {NORTH - CELL * down}" for across, down in corners)
    area, fault = field.folder / "area.gpkg", field.folder / "fault.gpkg"
    if not area.exists():
        write_layer(area, [f"POLYGON(({ring}))"], kind=3)
        write_layer(
            fault, [f"LINESTRING({WEST} {NORTH - 900},{WEST + 7000} {NORTH - 4000})"], kind=2
        )
    faulted = {"faults": fault, "fault_separation": 1}
    table = {"x": field.x, "y": field.y, "a": field.z, "b": field.z**3 + np.sin(field.x)}
    products = ["estimate", "variance", "p10", "guess", "super_secondary"]
    return {
        "cokrige": ((*wells, rasters, products), {"mask": area, "statistics": "rasters"}),
        "bayesianupdate": ((*wells, rasters, ["estimate"]), typed),
        "merge": ((*wells, rasters, ["output"]), {}),
        "classify": ((*wells[:2], np.digitize(field.z, [-0.5, 0.5]), rasters, ["output"]), {}),
        "trend": ((*wells, rasters[0], ["output"]), faulted),
        "cosimulate": ((table, ["a", "b"], rasters, ["output"]), {"realizations": 2, **faulted}),
        "predict": ((*wells, rasters, area, ["output"]), typed),
    }


@pytest.mark.parametrize(
    "name", ["cokrige", "bayesianupdate", "merge", "classify", "trend", "cosimulate", "predict"]
)
@pytest.mark.slow
def test_every_job_that_maps_gives_the_same_on_an_executor(field, name):
    arguments, options = jobs(field)[name]
    alone = getattr(engine, name)(*arguments, cores=1, **options)
    with Counting() as executor:
        shared = getattr(engine, name)(*arguments, executor=executor, **options)
    assert len(executor.tasks) >= 4
    assert executor.fed == 0
    assert shared.warnings == alone.warnings
    for output in arguments[-1]:
        first, second = getattr(alone, output), getattr(shared, output)
        if name == "predict":
            assert first["estimate"] == second["estimate"]
            assert first["deviation"] == second["deviation"]
        else:
            assert np.isfinite(first.values).mean() > 0.5
            np.testing.assert_allclose(second.values, first.values, 0, 1e-6)


def estimate(field, rasters, **options):
    return engine.cokrige(*field.wells, rasters, ["estimate"], **field.typed, **options)


@pytest.fixture(scope="module")
def expected(field):
    return estimate(field, field.rasters, cores=1).estimate.values


def test_rasters_in_memory_are_read_for_the_workers(field, expected):
    grids = {name: (grid, TRANSFORM, "EPSG:32632") for name, grid in zip("ab", field.grids)}
    with Counting() as executor:
        found = estimate(field, grids, executor=executor)
    assert executor.fed == len(executor.tasks) > 0
    np.testing.assert_allclose(found.estimate.values, expected, 0, 1e-6)


@pytest.mark.parametrize("other", ["b.tif", "absent.tif"])
def test_a_worker_that_finds_another_file_or_none_is_read_for(field, expected, monkeypatch, other):
    def elsewhere(raster):
        return type(raster)(field.folder / other, raster.label)

    monkeypatch.setattr(shared_reading, "_from_anywhere", elsewhere)
    with Counting() as executor:
        found = estimate(field, field.rasters, executor=executor)
    np.testing.assert_allclose(found.estimate.values, expected, 0, 1e-6)
    assert any("cannot read the rasters" in text for text in found.warnings)


def test_a_copy_that_differs_only_away_from_the_probes_is_noticed(
    field, expected, monkeypatch, tmp_path
):
    stale = field.grids[0].copy()
    stale[:40] += 1
    os.utime(write_raster(tmp_path / "a.tif", stale), (0, 0))
    shutil.copy2(field.rasters[1], tmp_path)

    def elsewhere(raster):
        return type(raster)(tmp_path / os.path.basename(raster.source), raster.label)

    monkeypatch.setattr(shared_reading, "_from_anywhere", elsewhere)
    with Counting() as executor:
        found = estimate(field, field.rasters, executor=executor)
    np.testing.assert_allclose(found.estimate.values, expected, 0, 1e-6)
    assert any("they find other files" in text for text in found.warnings)


@pytest.mark.parametrize(
    ("file", "reached"),
    [("/a.tif", True), ("/vsizip/a.zip/a.tif", True), ("/vsizip//vsis3/a.zip/a.tif", False)],
)
def test_the_jobs_own_workers_read_only_what_needs_no_network(file, reached):
    info = SimpleNamespace(files=("a.vrt", file))
    source = SimpleNamespace(raster=Raster("a.vrt"), info=info, is_streamed=True)
    assert shared_reading._within_reach(source) == reached
    with Counting() as executor, running_job(executor=executor):
        assert shared_reading._within_reach(source)


def test_a_chosen_datum_transformation_holds_in_the_workers_tiles(field, tmp_path):
    """A coarse raster of classes, whose values at the probes say nothing of a small shift."""
    west, north = reproject([WEST - 2000], [NORTH + 2000], 32632, 23032)[:, 0]
    steps = np.add.outer(np.arange(4.0), np.arange(5.0) ** 2)
    moved = write_raster(tmp_path / "ed50.tif", steps, (west, 3000, 0, north, 0, -3000), 23032)
    options = {"categorical": [moved], "method": "intrinsic"}
    with chosen_transformations(lambda *_: lambda x, y: (x + 300, y)), Counting() as executor:
        alone = estimate(field, field.rasters, cores=1, **options)
        shared = estimate(field, field.rasters, executor=executor, **options)
    np.testing.assert_allclose(shared.estimate.values, alone.estimate.values, 0, 1e-6)


def test_what_only_a_workers_tile_holds_is_still_said(field):
    monitor, windows = Monitor(), Grid(TRANSFORM, 300, 530).shares()
    with (
        Counting() as executor,
        running_job(executor=executor),
        open_stack(Rasters([Raster(field.rasters[1])]), monitor) as stack,
    ):
        list(shared_reading.over_stack(stack, first_layer, doubled, windows, 4, monitor))
    (note,) = monitor.notes
    assert note.text.startswith("'b': cells of -999.25 are taken as nodata.")


def first_layer(stack, window, _):
    return stack.layers[0].read(window)


def test_a_failing_executor_gives_a_clear_error_and_leaves_earlier_files(field, tmp_path):
    target = tmp_path / "estimate.tif"
    shutil.copy(field.rasters[0], target)

    class Failing(Counting):
        def submit(self, function, task):
            if len(self.tasks) == 3:
                self.shutdown()
            return super().submit(function, task)

    with pytest.raises(engine.WorkerError, match=r"executor failed.*after shutdown"):
        engine.cokrige(*field.wells, field.rasters, {"estimate": target}, executor=Failing())
    assert os.listdir(tmp_path) == ["estimate.tif"]
    np.testing.assert_array_equal(read_raster(target), field.grids[0])
    with pytest.raises(engine.InputError, match="`executor`"):
        estimate(field, field.rasters, executor=4)


def test_a_worker_of_another_version_is_refused():
    work = parcel.Parcel("name", "0.1", parcel.packed(doubled).content)
    with pytest.raises(RuntimeError, match=r"!= 0\.1"):
        parcel.perform(parcel.Task("name", 1, work))


@pytest.mark.slow
def test_a_dask_cluster_gives_the_same_map_though_a_worker_is_killed(field, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    (tmp_path / "supersecondary").symlink_to(ROOT)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(Grid, "shares", lambda grid, _=1: grid.window.tiles(64, 64))
    expected = estimate(field, field.rasters, cores=1).estimate.values
    local = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "local_directory": str(tmp_path),
    }
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster,
        distributed.Client(cluster) as client,
    ):
        victim, tasks, cluster_executor = (
            min(client.run(os.getpid).values()),
            [],
            client.get_executor(),
        )

        class Killing:
            def submit(self, function, task):
                tasks.append(task)
                if len(tasks) == 20:
                    os.kill(victim, signal.SIGKILL)
                return cluster_executor.submit(function, task)

        found = estimate(field, field.rasters, executor=Killing())
        assert victim not in client.run(os.getpid).values()
    np.testing.assert_allclose(found.estimate.values, expected, 0, 1e-6)
    assert not any(isinstance(task.item, shared_reading._Fed) for task in tasks)
    assert sum(task.parcel is not None for task in tasks) < 45 / 2

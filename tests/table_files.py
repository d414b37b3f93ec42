"""Writes a table and imports it, for the tests of engine/io/tables."""

import tracemalloc
from contextlib import suppress

import numpy as np
from osgeo import osr

from supersecondary.engine.errors import InputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.tables.table_file import ImportOptions
from supersecondary.engine.io.tables.well_import import import_wells


class Importer:
    def __init__(self, folder):
        self.path = folder / "wells.txt"
        self.monitor = Monitor()

    def __call__(self, content, **options):
        if isinstance(content, list):
            content = "\n".join(content) + "\n"
        self.path.write_bytes(content if isinstance(content, bytes) else content.encode())
        self.monitor = Monitor()
        return import_wells(self.path, ImportOptions(**options), self.monitor)

    @property
    def warnings(self):
        return " ".join(note.text for note in self.monitor.notes if note.warning)

    def refused(self, content, **options):
        """The number of damaged copies that end in our own error. Any other error escapes."""
        data = content if isinstance(content, bytes) else content.encode()
        read = 0
        copies = list(damaged(data))
        for copy in copies:
            with suppress(InputError):
                table = self(copy, **options)
                assert np.array_equal(np.isfinite(table.x), np.isfinite(table.y))
                read += 1
        return len(copies) - read


def damaged(data, count=60):
    """Cut short, with bytes changed, and with a stretch lost or doubled."""
    rng = np.random.default_rng(len(data))
    for _ in range(count // 3):
        first, second = sorted(rng.integers(len(data), size=2))
        yield data[:first]
        yield data[:second] + data[first:] if rng.random() < 0.5 else data[:first] + data[second:]
        garbled = bytearray(data)
        for place in rng.integers(len(data), size=rng.integers(1, 9)):
            garbled[place] = (
                data[rng.integers(len(data))] if rng.random() < 0.7 else rng.integers(256)
            )
        yield bytes(garbled)


def peak_megabytes(action):
    tracemalloc.start()
    try:
        action()
        return tracemalloc.get_traced_memory()[1] / 2**20
    finally:
        tracemalloc.stop()


def values(table):
    return {column.name: column.values for column in table.columns}


def csv(header, *columns, separator=","):
    return [header, *(separator.join(map(str, row)) for row in zip(*columns))]


def projected(x, y, target, source=4326):
    systems = [osr.SpatialReference(), osr.SpatialReference()]
    for system, code in zip(systems, (source, target)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    points = osr.CoordinateTransformation(*systems).TransformPoints(
        np.column_stack([x, y]).tolist()
    )
    return np.array(points)[:, :2].T


def assert_at(table, x, y, tolerance=1e-6):
    np.testing.assert_allclose([table.x, table.y], [x, y], rtol=0, atol=tolerance)

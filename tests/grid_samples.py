"""Grid files written from each format's description, without the code under test."""

import struct
from dataclasses import dataclass

import numpy as np


@dataclass
class Surface:
    """`values[j, i]` lies i steps along and j steps up from the first node, at (x, y)."""

    values: np.ndarray
    x: float
    y: float
    dx: float
    dy: float
    rotation: float = 0.0

    @staticmethod
    def random(seed, rotated=False):
        rng = np.random.default_rng(seed)
        values = np.round(rng.normal(rng.choice([0, -2000]), 90, rng.integers(2, 14, 2)), 2)
        values[rng.random(values.shape) < 0.15] = np.nan
        values[0, 0] = 1.25
        place = *rng.integers(-90_000, 900_000, 2) / 2, *rng.choice([12.5, 25, 40, 100], 2)
        return Surface(values, *map(float, place), float(rng.integers(-179, 360)) * rotated)

    @property
    def shape(self):
        return self.values.shape

    @property
    def limits(self):
        rows, columns = self.shape
        return self.x, self.x + self.dx * (columns - 1), self.y, self.y + self.dy * (rows - 1)

    @property
    def places(self):
        up, along = np.indices(self.shape)
        turned = (along * self.dx + 1j * up * self.dy) * np.exp(1j * np.radians(self.rotation))
        return self.x + turned.real, self.y + turned.imag

    def filled(self, blank):
        return np.where(np.isnan(self.values), blank, self.values)


def lines(runs, pattern, per_line):
    return "".join(
        "".join(pattern % value for value in run[start : start + per_line]) + "\n"
        for run in runs
        for start in range(0, len(run), per_line)
    )


def words(*items):
    return " ".join(map(str, items))


def zmap(s, layout="15, -99999.0, , 4, 1", pattern="%15.4f", flowing=False, values=None):
    columns = (s.filled(-99999) if values is None else values)[::-1].T
    limits = ", ".join(map(str, (*s.shape, *s.limits)))
    header = f"! a map\n!\n@top HEADER, GRID, 4\n{layout}\n{limits}\n0.0, 0.0, 0.0\n@\n"
    return (header + lines([columns.ravel()] if flowing else columns, pattern, 4)).encode()


def irap(s, pivot=None):
    rows, columns = s.shape
    header = [
        words(-996, rows, s.dx, s.dy),
        words(*s.limits),
        words(columns, s.rotation, *(pivot or (s.x, s.y))),
        words(*[0] * 7),
    ]
    return ("\n".join(header) + "\n" + lines([s.filled(9999900).ravel()], " %.4f", 6)).encode()


def irap_binary(s, order=">", per_record=None):
    values, step = s.filled(1e30).ravel().astype(f"{order}f4"), per_record or s.shape[1]
    records = [
        struct.pack(f"{order}2i6f", -996, s.shape[0], *s.limits, s.dx, s.dy),
        struct.pack(f"{order}i3f", s.shape[1], s.rotation, s.x, s.y),
        bytes(28),
        *(values[start : start + step].tobytes() for start in range(0, len(values), step)),
    ]
    counts = [struct.pack(f"{order}i", len(record)) for record in records]
    return b"".join(count + record + count for count, record in zip(counts, records))


def cps3(s, blank="0.1E+31"):
    header = [
        f'FSASCI 0 1 "Computed grid" 0 {blank}',
        "FSATTR 0 0",
        words("FSLIMI", *s.limits, np.nanmin(s.values), np.nanmax(s.values)),
        words("FSNROW", *s.shape),
        words("FSXINC", s.dx, s.dy),
        "->MSMODL: Surface of z1",
    ]
    return ("\n".join(header) + "\n" + lines(s.filled(float(blank))[::-1].T, " %.7E", 5)).encode()


def cps3_in_comments(s, left_out=()):
    rows, columns = s.shape
    names = "XMIN", "XMAX", "YMIN", "YMAX", "XINC", "YINC", "NCOL", "NROW"
    stated = zip(names, (*s.limits, s.dx, s.dy, columns, rows))
    comments = [f"!    {name}: {value} ft  " for name, value in stated if name not in left_out]
    kept = [
        line for line in cps3(s).decode().split("\n") if line[:4] not in ("FSLI", "FSNR", "FSXI")
    ]
    kept[2:2] = ["!Grid Lattice: Generic Binset", "!VOI Box" + comments[0][1:], *comments[1:]]
    return "\n".join(kept).encode()


def horizon(s, row="{i} {j} {x:.8f} {y:.8f} {z}", heading="", steps=(1, 1), seed=None):
    """A trace a row, shuffled if there is a `seed`."""
    up, along = np.indices(s.shape)
    traces = np.reshape(
        [1200 + steps[0] * up, 350 + steps[1] * along, *s.places, s.values], (5, -1)
    )
    traces = traces.T if seed is None else np.random.default_rng(seed).permutation(traces.T)
    rows = (row.format(i=int(i), j=int(j), x=x, y=y, z=z) for i, j, x, y, z in traces)
    return (heading + "\n".join(rows) + "\n").encode()


def gslib(s, title="kriged", definition=None):
    if definition is None:
        definition = words(*s.shape[::-1], 1, s.x, s.y, 0.5, s.dx, s.dy, 1, 1)
    body = lines([s.filled(-1e21).ravel()], "%.7g", 1)
    return f"{title}\n1 {definition}\nestimate\n{body}".encode()


def gxf(s, sense=1, digits=0):
    """Stored as whole hundredths above -4000."""
    whole = np.rint((s.values + 4000) * 100)
    # Each sense is the first turned a quarter more; a negative one is its mirror image.
    stored = np.rot90(whole, 1 - abs(sense))
    stored = stored.T if sense < 0 else stored
    upright = (abs(sense) % 2 == 0) != (sense < 0)
    steps = (s.dy, s.dx) if upright else (s.dx, s.dy)
    objects = {"TITLE": "A survey", "POINTS": stored.shape[1], "ROWS": len(stored)}
    objects |= {"PTSEPARATION": steps[0], "RWSEPARATION": steps[1], "XORIGIN": s.x, "YORIGIN": s.y}
    objects |= {"ROTATION": s.rotation, "SENSE": sense, "TRANSFORM": '0.01,-4000,"nT"'}
    objects |= {"GTYPE": digits} if digits else {"DUMMY": -7}
    header = "".join(f"#{label}\n{value}\n\n" for label, value in objects.items())
    body = _base_90(stored, digits) if digits else lines(np.nan_to_num(stored, nan=-7), " %d", 8)
    return f"Free text\n{header}#GRID\n{body}".encode()


def _base_90(stored, digits):
    def word(number):
        if number < 0:
            return "!" * digits
        return "".join(chr(37 + int(number) // 90**place % 90) for place in range(digits))[::-1]

    text = "$ a comment\n"
    for row in np.nan_to_num(stored, nan=-1):
        runs = np.split(row, np.flatnonzero(np.diff(row)) + 1)
        coded = "".join(
            ('"' * digits + word(len(run))) * (len(run) > 1) + word(run[0]) for run in runs
        )
        text += lines([coded], "%s", 5 * digits)
    return text


def surfer(s):
    header = words("DSAA\n", *s.shape[::-1], "\n", *s.limits, "\n", 0, 1, "\n")
    return (header + lines(s.filled(1.70141e38), " %.7g", 10)).encode()


def surfer_6(s):
    header = struct.pack("<4s2h6d", b"DSBB", *s.shape[::-1], *s.limits, 0, 1)
    return header + s.filled(1.70141e38).astype("<f4").tobytes()


def surfer_7(s):
    data = s.filled(1.70141e38).astype("<f8").tobytes()
    grid = struct.pack("<2i8d", *s.shape, s.x, s.y, s.dx, s.dy, 0, 1, 0, 1.70141e38)
    sections = (b"DSRB", struct.pack("<i", 2)), (b"GRID", grid), (b"DATA", data)
    return b"".join(tag + struct.pack("<i", len(body)) + body for tag, body in sections)

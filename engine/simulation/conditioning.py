"""Unconditional fields made conditional: the cokriging mean, plus a draw of its error."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from ..arrays import Array
from ..kriging.cokriging import Cokriging, Drift, ScoredWells
from ..portable import Portable
from ..stats.merging import patterns

# Kriging picks its precision by its largest column. Shrunk by a power of two, which is exact,
# the random columns have no say, and so no realization depends on which others are made.
_SHRINK = 2.0**-16

# Given which targets, the columns at the wells and the wells' noise: the kriged columns.
Krige = Callable[["Array | slice", Array, Array], Array]


@dataclass(frozen=True)
class Draw:
    """One realization's randomness at the wells. `errors` and `doubts` are standard normal.

    `secondaries` replaces the wells' own where some of those are simulated.
    """

    field: Array
    errors: Array
    doubts: Array
    secondaries: Array | None = None


@dataclass(frozen=True)
class _Problem:
    """Of one subset of the secondaries. `shifts` are each draw's errors of the coefficients."""

    drift: Drift
    noise: Array
    columns: Array
    shifts: list[Array]


class Conditioning(Portable):
    """A batch of draws that share one set of kriging weights. All values are scores.

    The batch is padded to `width`, so that its size does not change the rounding.
    """

    def __init__(
        self, model: Cokriging, wells: ScoredWells, draws: Sequence[Draw], width: int
    ) -> None:
        self.model, self.wells, self.draws, self.width = model, wells, draws, width
        self._columns = model.columns(wells)
        self._varying = draws[0].secondaries is not None

    @cached_property
    def _problem(self) -> Callable[[bytes], _Problem]:
        return lru_cache(max(1, 4_000_000 // (len(self.wells.xy) * self.width)))(self._solve)

    def _solve(self, present: bytes) -> _Problem:
        """The columns: the residual, each draw's error, and each draw's change of the residual."""
        drift = self.model.drift(np.frombuffer(present, bool))
        values, root = drift.coefficients.values, drift.coefficients.root
        noise = self.model.noise(self.wells, drift)
        columns = np.zeros((len(noise), 1 + self.width * (1 + self._varying)))
        shifts = [root @ draw.doubts[: root.shape[1]] for draw in self.draws]
        for index, (draw, shift) in enumerate(zip(self.draws, shifts), 1):
            design = self._columns[:, :-1]
            if draw.secondaries is not None:
                design = self.model.columns(replace(self.wells, secondaries=draw.secondaries))[
                    :, :-1
                ]
                columns[:, index + self.width] = (self._columns[:, :-1] - design) @ values
            measured = draw.field + np.sqrt(noise) * draw.errors
            columns[:, index] = np.sqrt(drift.scale) * measured + design @ shift
        columns *= _SHRINK
        columns[:, 0] = self._columns @ np.r_[-values, 1.0]
        return _Problem(drift, noise, columns, shifts)

    def scores(
        self,
        krige: Krige,
        fields: Array,
        shared: Array,
        own: Callable[[int], Array],
        points: Array | None,
    ) -> Iterator[tuple[int, Array | slice, Array]]:
        """Yields a draw's index, some of the targets, and their conditional scores.

        `fields` is draws by targets. The secondaries, variables by targets, are `shared` and
        then `own(index)`, whose gaps must be the same in every draw. Only local weights need the
        targets' `points`.
        """
        count, spread = len(shared), self.model.spread
        for present, targets in patterns(np.isfinite(np.vstack([shared, own(0)])).T):
            problem = self._problem(present.tobytes())
            values, deviation = problem.drift.coefficients.values, np.sqrt(problem.drift.scale)
            kriged = krige(targets, problem.columns, problem.noise)
            # The response belongs to the rasters, so it is shared too. Its terms come last.
            common = self.model.terms(
                shared[:, targets], None if points is None else points[:, targets]
            )
            fixed = 1 + np.r_[:count, len(present) : len(values) - 1]
            varying = slice(count + 1, len(present) + 1)
            base = values[0] + values[fixed] @ common + kriged[0]
            mean, factor = base, None
            for index, shift in enumerate(problem.shifts):
                error = deviation * fields[index, targets].astype(float)
                error += shift[0] - kriged[1 + index] / _SHRINK
                if count:
                    error += shift[fixed] @ common
                if len(present) > count:
                    simulated = np.nan_to_num(own(index)[:, targets])
                    error += shift[varying] @ simulated
                    mean, factor = base + values[varying] @ simulated, None
                    if self._varying:
                        mean += kriged[1 + self.width + index] / _SHRINK
                if spread is not None:
                    factor = spread.factor(mean) if factor is None else factor
                    error *= factor
                error += mean
                yield index, targets, error

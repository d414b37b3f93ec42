"""Conditioning by kriging (Chilès and Delfiner 2012): a realization is the posterior mean, plus
an unconditional field less its own kriging from the wells.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ..arrays import Array
from ..geometry.sites import Sites
from ..kriging.cokriging import Drift
from ..kriging.grid.grid_solver import Variants
from ..kriging.grid.subset_groups import CHANGE, LARGEST_GROUP, runs, subset_groups
from ..kriging.posterior import Posterior
from ..linalg.products import product
from ..portable import Portable

# Kriging picks its precision by its largest column. Shrunk by a power of two, which is exact,
# the random columns have no say, and so no realization depends on which others are made.
_SHRINK = 2.0**-16

# Values that are worked on together: they stay in the cache.
_RUN_VALUES = 40_000

# Given which targets, the columns at the wells, the wells' noise, and any variants of that, chosen
# for each of those targets: the kriged columns.
Krige = Callable[[Array, Array, Array, "Variants | None"], Array]


@dataclass(frozen=True)
class Draw:
    """One realization's randomness at the wells. All but the `field` is standard normal.

    `secondaries` replaces the wells' own where some of those are simulated.
    """

    field: Array
    errors: Array
    drift_errors: Array
    tail_error: float = 0.0
    secondaries: Array | None = None


@dataclass(frozen=True)
class _Problem:
    """Of one subset of the secondaries. `shifts` is draws by their errors of the coefficients."""

    drift: Drift
    noise: Array
    columns: Array
    shifts: Array


class Conditioning(Portable):
    """A batch of draws that share one set of kriging weights. All values are scores.

    The batch is padded to `width`, so that its size does not change the rounding.
    """

    def __init__(self, posterior: Posterior, draws: Sequence[Draw], width: int) -> None:
        self._posterior, self.draws, self.width = posterior, draws, width
        self.model, self.wells, self._columns = posterior.model, posterior.wells, posterior.columns
        self._varying = draws[0].secondaries is not None

    @cached_property
    def _problem(self) -> Callable[[bytes], _Problem]:
        return lru_cache(max(1, 4_000_000 // (len(self.wells.xy) * self.width)))(self._solve)

    def _solve(self, present: bytes) -> _Problem:
        """The columns: the residual, each draw's error, and each draw's change of the residual."""
        drift, _, noise = self._posterior.subset(np.frombuffer(present, bool))
        values, root = drift.coefficients.values, drift.coefficients.root
        columns = np.zeros((len(noise), 1 + self.width * (1 + self._varying)))
        shifts = np.zeros((self.width, len(root)))
        shifts[: len(self.draws)] = [
            root @ draw.drift_errors[: root.shape[1]] for draw in self.draws
        ]
        for index, (draw, shift) in enumerate(zip(self.draws, shifts), 1):
            design = self._columns[:, :-1]
            if draw.secondaries is not None:
                design = self.model.columns(self.wells.with_secondaries(draw.secondaries))[:, :-1]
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
        targets: Sites,
        own: Array,
        together: bool = False,
    ) -> Iterator[tuple[Array, Array]]:
        """Yields some of the targets, and their conditional scores: draws by targets, as `fields`.

        The targets' own secondaries are followed by each draw's `own`, variables by targets, whose
        gaps must be the same in every draw. With `together`, scattered subsets are given to `krige`
        as variants.
        """
        present = np.isfinite(np.vstack([targets.secondaries.T, own[0]])).T
        everyone, own = np.arange(len(present)), np.nan_to_num(own)
        # Simulated secondaries at the wells give each draw columns that no mixture could.
        most = LARGEST_GROUP if together and not self._varying else 1
        for group in subset_groups(present, most):
            problems = [self._problem(marks.tobytes()) for marks, _ in group]
            members = [everyone[cells] for _, cells in group]
            for problem, cells, kriged in zip(
                problems, members, self._kriged(krige, problems, members)
            ):
                for run in runs(0, len(cells), max(_RUN_VALUES // self.width, 1)):
                    some = cells[run]
                    sites, simulated = targets.take(some), own.take(some, 2)
                    drawn = fields.take(some, 1)
                    yield some, self._conditioned(problem, drawn, kriged[:, run], sites, simulated)

    def _kriged(
        self, krige: Krige, problems: Sequence[_Problem], members: Sequence[Array]
    ) -> Iterator[Array]:
        """Each problem's columns at its own targets, from one kriging with the first one's."""
        lead, width = problems[0], self.width
        if len(problems) == 1:
            yield krige(members[0], lead.columns, lead.noise, None)
            return
        cells, sizes = np.concatenate(members), [len(each) for each in members]
        order = np.argsort(cells)
        columns = np.hstack([lead.columns, CHANGE * self._columns[:, :-1]])
        errors = np.zeros(columns.shape)
        errors[:, 1 : 1 + len(self.draws)] = np.transpose([draw.errors for draw in self.draws])
        errors *= _SHRINK * np.sqrt(lead.drift.scale)
        chosen = np.repeat(np.arange(len(members), dtype=np.int16) - 1, sizes)[order]
        variants = Variants(chosen, [problem.noise for problem in problems[1:]], errors)
        kriged = krige(cells[order], columns, lead.noise, variants)
        for problem, places in zip(problems, np.split(np.argsort(order), np.cumsum(sizes)[:-1])):
            found = kriged.take(places, 1)
            if problem is not lead:
                terms, ratio = (
                    found[1 + width : -1] / CHANGE,
                    np.sqrt(problem.drift.scale / lead.drift.scale),
                )
                found[0] += product(
                    lead.drift.coefficients.values - problem.drift.coefficients.values, terms
                )
                found[1 : 1 + width] *= ratio
                found[1 : 1 + width] += product(
                    _SHRINK * (problem.shifts - ratio * lead.shifts), terms
                )
            yield found

    def _conditioned(
        self, problem: _Problem, fields: Array, kriged: Array, sites: Sites, simulated: Array
    ) -> Array:
        # The terms that all draws share: the rasters, then their response.
        common = self.model.terms(sites)
        values, shifts, draws = problem.drift.coefficients.values, problem.shifts, len(fields)
        last = len(problem.drift.present)
        first = last - simulated.shape[1]
        fixed, varying = 1 + np.r_[:first, last : len(values) - 1], slice(first + 1, last + 1)
        mean = values[0] + product(values[fixed], common) + kriged[0]
        error = product(shifts[:, fixed], common)[:draws]
        error += shifts[:draws, :1] - kriged[1 : 1 + draws] / _SHRINK
        error += np.sqrt(problem.drift.scale) * fields.astype(float)
        if last > first:
            error += (shifts[:draws, varying, None] * simulated).sum(1)
            mean = mean + (values[varying, None] * simulated).sum(1)
            if self._varying:
                mean += kriged[1 + self.width : 1 + self.width + draws] / _SHRINK
        error *= self.model.error_factor(mean, kriged[-1], sites)
        error += mean
        if tail := self.model.tail_doubt:
            stretches = tail.stretch(np.array([[each.tail_error] for each in self.draws]))
            return tail.stretched(error, mean, stretches)
        return error

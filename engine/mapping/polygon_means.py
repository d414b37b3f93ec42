"""The distribution of the mean over a polygon, in the primary's units.

Its expectation sums every cell's. Its variance sums the covariances of all pairs of cells, which a
sample of them estimates without bias. Only its shape is simulated, on that sample.
Doubt about a skewed variable's tail is shared by all cells, and adds to both.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import ndtri

from ..arrays import Array
from ..fitting.fit import Fit
from ..kriging.error_correlations import ErrorCorrelations
from ..kriging.posterior import Posterior
from ..kriging.system import cholesky
from ..linalg.products import product
from ..stats.hermite import hermite_shares, variance_of_sum
from ..stats.lookup import TabulatedTransform
from ..stats.tail_doubt import TailDoubt
from .at_points import Places

# The pairs of the sample grow as the cells do, which keeps its error the same.
_SAMPLED_A_SIDE, _FEWEST_SAMPLED, _MOST_SAMPLED = 5, 120, 2000
_MOST_SIMULATED, DRAWS = 400, 500
_STRETCHES, _NODES = np.array([0.0, 0.5, 1.0, 2.0, 10.0]), np.linspace(-4, 4, 33)
_NODE_WEIGHTS = np.exp(-0.5 * _NODES**2) / np.exp(-0.5 * _NODES**2).sum()


@dataclass(frozen=True)
class Cells:
    """`ids` number them over the whole grid. `estimate` and `deviation` are in the user's units."""

    ids: Array
    places: Places
    estimate: Array
    deviation: Array

    def only(self, rows: Array | slice) -> Cells:
        return Cells(
            self.ids[rows], self.places.only(rows), self.estimate[rows], self.deviation[rows]
        )


@dataclass
class PolygonSums:
    """Of a polygon of about `size` cells, gathered a piece at a time.

    A sampled cell's `mass` is area times deviation, summed over the cells that it stands for.
    """

    size: float
    area: float = 0.0
    total: float = 0.0
    own_variance: float = 0.0
    samples: list[Cells] = field(default_factory=list)
    masses: list[Array] = field(default_factory=list)
    paired: list[Array] = field(default_factory=list)

    def add(self, cells: Cells, members: Array, areas: Array, order: Callable[[], Array]) -> None:
        """`members` index the cells. `order` sorts them along a curve that keeps neighbours."""
        mass = areas * cells.deviation[members]
        self.area += areas.sum()
        self.total += areas @ cells.estimate[members]
        self.own_variance += mass @ mass
        wanted = np.clip(_SAMPLED_A_SIDE * np.sqrt(self.size), _FEWEST_SAMPLED, _MOST_SAMPLED)
        strata = int(np.ceil(wanted / 2 * min(len(members) / max(self.size, 1), 1)))
        sampled = len(members) > 3 * strata
        if sampled:
            # Two draws from each of some runs of equal mass: the pair stands for those within it.
            along = order()
            running = np.cumsum(mass[along])
            draws = np.arange(2 * strata) // 2 + np.random.default_rng(0).random(2 * strata)
            members = members[along[np.searchsorted(running, draws * running[-1] / strata)]]
            mass = np.full(2 * strata, running[-1] / (2 * strata))
        self.samples.append(cells.only(members))
        self.masses.append(mass)
        self.paired.append(np.full(len(mass), sampled))


class MeanDistributions:
    def __init__(self, fit: Fit, check: Callable[[], None]) -> None:
        self._errors = ErrorCorrelations(Posterior.of(fit.model.cokriging, fit.scored.wells, check))
        primary = fit.model.scoring.primary
        tabulated = TabulatedTransform(primary.values, primary.scores)
        self._back = replace(fit.model.back, transform=tabulated)
        rng = np.random.default_rng(0)
        half = rng.normal(size=(_MOST_SIMULATED, DRAWS // 2))
        self._normals = np.hstack([half, -half])
        self._even, self._shared = (ndtri((rng.permutation(DRAWS) + 0.5) / DRAWS) for _ in range(2))
        self._tail = fit.model.cokriging.tail_doubt

    def of(self, sums: PolygonSums) -> tuple[float, Array]:
        """The mean's standard deviation, and equally likely values of it."""
        places = Places.joined([sample.places for sample in sums.samples])
        ids, estimate, deviation = (
            np.concatenate([getattr(sample, name) for sample in sums.samples])
            for name in ("ids", "estimate", "deviation")
        )
        mass, mean = np.concatenate(sums.masses) / sums.area, sums.total / sums.area
        if not mass.any():
            return 0.0, np.full(DRAWS, mean)
        correlations = self._errors.among(places.sites)
        correlations = (correlations + correlations.T) / 2
        shares = hermite_shares(self._back, places.mean, places.variance, places.trend)
        # A cell's covariance with itself is known exactly, and not taken from the sample.
        pairs = (ids[:, None] != ids).astype(np.int8)
        first, second = np.flatnonzero(np.concatenate(sums.paired)).reshape(-1, 2).T
        pairs[first, second] *= 2
        pairs[second, first] *= 2
        own = sums.own_variance / sums.area**2
        variance = max(own + variance_of_sum(mass, shares, correlations, pairs), own / 100)

        some = slice(None, None, -(-len(mass) // _MOST_SIMULATED))
        whole = mass.sum()
        correlations, mass = correlations[some, some].astype(float), mass[some]
        np.fill_diagonal(correlations, 1)
        simulated = variance_of_sum(mass, shares[some], correlations, np.ones(correlations.shape))
        places, errors = places.only(some), self._draws(correlations, mass * shares[some, 0])
        scores = places.mean[:, None] + np.sqrt(places.variance)[:, None] * errors
        values = self._back.values(scores, places.trend[:, None])
        weights = mass / np.where(deviation[some] > 0, deviation[some], np.inf)
        scaled = weights * (np.sqrt(variance / simulated) if simulated > 0 else 0)
        means = mean + product(scaled, values - estimate[some, None])
        if self._tail:
            # The sample overstates the cells' own errors, but not what they all share.
            rest = weights * whole / (mass.sum() or 1.0) - scaled
            moves = self._tail_moves(self._tail, places, scores, scaled, rest)
            variance += moves.var()
            means += moves
        # Where every cell is on a bound, as with no ore at all, so is the mean.
        for bound in (self._back.lower, self._back.upper):
            means[(values == bound).all(0)] = bound
        return float(np.sqrt(variance)), np.clip(means, self._back.lower, self._back.upper)

    def _tail_moves(
        self, tail: TailDoubt, places: Places, scores: Array, drawn: Array, expected: Array
    ) -> Array:
        """Of each draw's mean: through the weighted `drawn` values, and `expected` ones."""
        mean, trend = places.mean[:, None], places.trend[:, None]

        def moved(scores: Array, stretch: Array | float) -> Array:
            stretched = tail.stretched(scores, mean, stretch)
            return self._back.values(stretched, trend) - self._back.values(scores, trend)

        stretches, nodes = (
            tail.stretch(self._shared),
            mean + np.sqrt(places.variance)[:, None] * _NODES,
        )
        shifts = [expected @ moved(nodes, each) @ _NODE_WEIGHTS for each in _STRETCHES]
        moves = product(drawn, moved(scores, stretches)) + np.interp(stretches, _STRETCHES, shifts)
        return moves - moves.mean()

    def _draws(self, correlations: Array, weights: Array) -> Array:
        """Standard normal errors whose weighted sum takes even quantiles, which stills chance."""
        try:
            root = cholesky(correlations)
        except np.linalg.LinAlgError:  # neighbourhoods of many wells need not quite agree
            sizes, vectors = np.linalg.eigh(correlations)
            root = vectors * np.sqrt(np.maximum(sizes, 0))
        direction, normals = product(weights, root), self._normals[: len(root)]
        direction /= np.linalg.norm(direction) or 1.0
        normals = normals + np.outer(direction, self._even - product(direction, normals))
        return product(root, normals)

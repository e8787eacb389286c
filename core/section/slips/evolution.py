"""A minimiser that needs no derivatives, for a function that is rough, and undefined in places."""

from collections.abc import Callable

import numpy as np

from ...arrays import Floats

_PATIENCE, _GAIN = 10, 2e-4  # it stops after so many rounds that together gain less than this share


def evolve(
    measure: Callable[[Floats], Floats], starts: Floats, step_sizes: Floats, population: int, rounds: int
) -> tuple[Floats, Floats]:
    """Return the best row that is found from each start, and its value. `measure` gives each row's value, or NaN.

    Each round draws `population` rows around every mean. The mean and the covariance then move toward the best quarter,
    as in the rank-mu update of CMA-ES. `step_sizes` are the square roots of the first covariance matrices. The draws
    are seeded.
    """
    random = np.random.default_rng(0)
    count, size = starts.shape
    each = np.arange(count)
    mean, roots = starts.copy(), step_sizes.copy()
    best, least = starts.copy(), np.nan_to_num(measure(starts), nan=np.inf, posinf=np.inf)
    ranks = np.log(population // 4 + 0.5) - np.log(np.arange(population // 4) + 1)
    rate = min(0.6, 0.4 * np.sqrt(population / 4 / size))
    history = [least.copy()]
    for _ in range(rounds):
        draws = random.standard_normal((count, population, size))
        rows = mean[:, None] + draws @ roots.transpose(0, 2, 1)
        values = np.nan_to_num(measure(rows.reshape(-1, size)), nan=np.inf, posinf=np.inf).reshape(count, population)
        order = np.argsort(values, axis=1)[:, : len(ranks)]
        better = values[each, order[:, 0]] < least
        best[better], least[better] = rows[each, order[:, 0]][better], values.min(1)[better]
        weights = ranks * np.isfinite(np.take_along_axis(values, order, 1))
        lost = ~weights.any(1)
        weights /= np.maximum(weights.sum(1, keepdims=True), 1e-300)
        chosen = draws[each[:, None], order]
        mean += np.einsum("sij,sk,skj->si", roots, weights, chosen)
        mean[lost] = best[lost]
        roots = roots @ np.linalg.cholesky(
            (1 - rate) * np.eye(size) + rate * np.einsum("sk,ski,skj->sij", weights, chosen, chosen)
        )
        history.append(least.copy())
        if len(history) > 2 * _PATIENCE and not (least < (1 - _GAIN) * history[-_PATIENCE]).any():
            break
    return best, least

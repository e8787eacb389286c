"""A minimiser that needs no slopes, for a function that is rough, and undefined in places."""

from collections.abc import Callable

import numpy as np

from ...arrays import Floats

_PATIENCE, _GAIN = 10, 2e-4  # it stops after so many rounds that together gain less than this share


def evolve(
    measure: Callable[[Floats], Floats], starts: Floats, spreads: Floats, brood: int, rounds: int
) -> tuple[Floats, Floats]:
    """The best row that is found from each start, and its value. `measure` gives a value, or NaN, for each row.

    Each round draws a brood around every mean. The mean and the covariance then move toward the best quarter, as in
    the rank-mu update of CMA-ES. `spreads` are the first covariances' roots. The draws are seeded.
    """
    random = np.random.default_rng(0)
    count, size = starts.shape
    each = np.arange(count)
    mean, roots = starts.copy(), spreads.copy()
    best, least = starts.copy(), np.nan_to_num(measure(starts), nan=np.inf, posinf=np.inf)
    ranks = np.log(brood // 4 + 0.5) - np.log(np.arange(brood // 4) + 1)
    rate = min(0.6, 0.4 * np.sqrt(brood / 4 / size))
    history = [least.copy()]
    for _ in range(rounds):
        draws = random.standard_normal((count, brood, size))
        rows = mean[:, None] + draws @ roots.transpose(0, 2, 1)
        values = np.nan_to_num(measure(rows.reshape(-1, size)), nan=np.inf, posinf=np.inf).reshape(count, brood)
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

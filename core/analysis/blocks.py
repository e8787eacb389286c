"""Spatial blocks: squares of ground that are held out or resampled whole, since neighbouring landslides are alike."""

import numpy as np

from ..arrays import Floats, Ints

_RESAMPLES = 2000
FEWEST_BLOCKS = 5  # blocks with landslides; with fewer, resampling says nothing


def deal_blocks(blocks: Floats, slides: Floats, folds: int, seed: int) -> Ints:
    """Return each place's fold for cross-validation, given the row and column of its block.

    Blocks with landslides go, the richest first, to the fold that has the fewest landslides so far. The other blocks
    then go to the fold that has the fewest places.
    """
    block = np.unique(blocks, axis=0, return_inverse=True)[1].ravel()
    held, places = np.bincount(block, slides), np.bincount(block)
    order = np.random.default_rng(seed).permutation(len(held))
    fold, totals = np.zeros(len(held), np.int64), np.zeros((2, folds))
    for each in order[np.argsort(-held[order], kind="stable")]:
        fold[each] = totals[0 if held[each] else 1].argmin()
        totals[:, fold[each]] += held[each], places[each]
    return fold[block]


def gain_interval(slide_gains: Floats, slides: Floats, stable_gains: Floats, stable: Floats) -> tuple[float, float]:
    """Return the 95 % interval of a difference between two AUCs, by a block bootstrap. The arguments are sums by block.

    An AUC is the mean, over the landslides, of the share of stable places that each outranks; and also the mean,
    over the stable places, of the share of landslides that outrank each. The gains are the differences of those shares
    between the two maps. To first order, a resample's AUC moves by the changes in both means.
    """
    used = (slides + stable) > 0
    count = int(used.sum())
    if np.count_nonzero(slides) < FEWEST_BLOCKS:
        return -1.0, 1.0
    times = np.random.default_rng(0).multinomial(count, np.full(count, 1 / count), _RESAMPLES)
    sums = times @ np.column_stack([slide_gains, slides, stable_gains, stable])[used]
    sums = sums[(sums[:, 1] > 0) & (sums[:, 3] > 0)]
    gains = sums[:, 0] / sums[:, 1] + sums[:, 2] / sums[:, 3] - slide_gains.sum() / slides.sum()
    low, high = np.clip(np.percentile(gains, [2.5, 97.5]), -1, 1)
    return float(low), float(high)

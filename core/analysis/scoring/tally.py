"""Counting landslides and stable ground from the worst value of a map to the best, in little memory."""

import numpy as np

from ...arrays import Floats, Ints

SLIDES, STABLE, AREA = range(3)
_CURVE_POINTS = 100


def area_under(across: Floats, up: Floats) -> float:
    """Return the AUC of two histograms that run from the worst value to the best.

    It is the chance that a member of `up` comes before one of `across`, with ties counting half.
    """
    return float(across @ (np.cumsum(up) - up / 2) / (across.sum() * up.sum()))


def auc_of(danger: Floats, slides: Floats, stable: Floats) -> float:
    """Return the AUC of a danger, over places that each stand for so many landslides and stable places."""
    rank = np.unique(-danger, return_inverse=True)[1]
    return area_under(np.bincount(rank, stable).astype(float), np.bincount(rank, slides).astype(float))


class Tally:
    """A histogram of the landslides, the stable places and the area, by a map's danger.

    There is a bin for each value that a landslide has, and one for each gap between, so the AUC is exact. Each value of
    `limits` gets a bin too. `counts` is by (SLIDES, STABLE or AREA; bin), from the worst bin on.
    """

    def __init__(self, danger_at_slides: Floats, slides: Floats, limits: Floats) -> None:
        self._values = np.unique(-np.append(danger_at_slides, limits).astype(float))
        self.counts: Floats = np.zeros((3, 2 * len(self._values) + 1))
        self.counts[SLIDES] = np.bincount(self.bins(danger_at_slides), slides, self.counts.shape[1])

    def bins(self, danger: Floats) -> Ints:
        before = np.searchsorted(self._values, -danger)
        return 2 * before + (self._values.take(before, mode="clip") == -danger)

    def add(self, danger: Floats, stable: Floats, area: Floats) -> Floats:
        """Count those places, and return for each the share of the landslides that are worse than it."""
        bins = self.bins(danger)
        self.counts[STABLE] += np.bincount(bins, stable, self.counts.shape[1])
        self.counts[AREA] += np.bincount(bins, area, self.counts.shape[1])
        return self._share_worse(SLIDES)[bins]

    def share_safer(self, danger: Floats) -> Floats:
        """Return, for each value, the share of the stable places that are safer than it."""
        return 1 - self._share_worse(STABLE)[self.bins(danger)]

    def auc(self, across: int = STABLE) -> float:
        return area_under(self.counts[across], self.counts[SLIDES])

    def within_worst(self, share: float) -> tuple[float, float]:
        """Count the landslides and stable places in the worst `share` of the area. Tied ground counts in proportion."""
        running = np.pad(np.cumsum(self.counts, axis=1), ((0, 0), (1, 0)))
        area = share * running[AREA, -1]
        slides, stable = (float(np.interp(area, running[AREA], running[kind])) for kind in (SLIDES, STABLE))
        return slides, stable

    def worse_than(self, limit: float) -> tuple[float, float]:
        """Count the landslides and the stable places whose danger is above `limit`, which is one of the `limits`."""
        slides, stable, _ = self.counts[:, : self.bins(np.array([limit]))[0]].sum(1)
        return slides, stable

    def curve(self, across: int) -> list[list[float]]:
        shares = np.array([np.append(0, np.cumsum(each)) / each.sum() for each in self.counts[[across, SLIDES]]])
        chosen = np.searchsorted(shares.sum(0), np.linspace(0, 2 - 1e-9, _CURVE_POINTS + 1))
        return shares[:, np.unique(np.append(chosen, np.maximum(chosen - 1, 0)))].T.round(4).tolist()

    def _share_worse(self, kind: int) -> Floats:
        counts = self.counts[kind]
        return (np.cumsum(counts) - counts / 2) / counts.sum()

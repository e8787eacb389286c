"""The linear equations of Newton's method, whose pattern never changes."""

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dgbsv
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from ...arrays import Floats, Ints

_WIDEST_BAND = 90  # up to here a band is solved faster than a sparse matrix


class Equations:
    """A sparse linear system with an equation for each node, in which nodes a[i] and b[i] are linked."""

    def __init__(self, size: int, a: Ints, b: Ints) -> None:
        rows, columns = (np.concatenate([np.arange(size), *pair]) for pair in ((a, b), (b, a)))
        pattern = sparse.csc_matrix((np.ones(len(rows)), (rows, columns)), (size, size))
        self._order = reverse_cuthill_mckee(pattern, symmetric_mode=True)
        self._place = np.argsort(self._order)
        self._band = int(abs(self._place[a] - self._place[b]).max(initial=0))
        if self._band > _WIDEST_BAND:  # the order that keeps the factors sparse is found once
            dominant = pattern + sparse.diags(np.asarray(pattern.sum(0)).ravel())
            self._place = splu(dominant.tocsc(), "MMD_AT_PLUS_A", options={"SymmetricMode": True}).perm_c
            self._order = np.argsort(self._place)
        rows, columns = (self._place[each].astype(np.int64) for each in (rows, columns))
        if self._band > _WIDEST_BAND:
            entries, self._slots = np.unique(columns * size + rows, return_inverse=True)
            starts = np.searchsorted(entries, size * np.arange(size + 1, dtype=np.int64))
            self._pattern = (entries % size).astype(np.intc), starts.astype(np.intc)
        else:
            self._slots = columns * (3 * self._band + 1) + 2 * self._band + rows - columns

    def solve(self, diagonal: Floats, in_a: Floats, in_b: Floats, right: Floats) -> Floats:
        """Return the solution, or NaN if the matrix is singular.

        For each link, `in_a` is the coefficient of b in the equation of a, and `in_b` that of a in the equation of b.
        """
        values, size = np.concatenate([diagonal, in_a, in_b]), len(diagonal)
        if self._band <= _WIDEST_BAND:
            band = np.bincount(self._slots, values, size * (3 * self._band + 1)).reshape(size, -1).T
            found, failed = dgbsv(self._band, self._band, band, right[self._order], overwrite_ab=True)[2:]
            return found[self._place] * (np.nan if failed else 1)
        matrix = sparse.csc_matrix((np.bincount(self._slots, values), *self._pattern), (size, size))
        try:
            factors = splu(matrix, "NATURAL", 0.0, relax=1, panel_size=1, options={"SymmetricMode": True})
        except RuntimeError:
            return right * np.nan
        return factors.solve(right[self._order])[self._place]

"""Where in a column roots draw water, and where water from upslope enters it."""

import numpy as np

from ..arrays import Floats
from . import scheme as s
from .mesh import Mesh

LAYERS = 8  # of equal thickness, in which water passes from one column to the next
_MOST_UPWARD = 0.5  # of ks: what arrives at that rate can still rise to the surface


def root_shares(mesh: Mesh, reach: Floats) -> Floats:
    """By (node, column), for roots that reach that share of the depth. They are even through the top third of it, and
    then thin out linearly."""

    def above(depth: Floats) -> Floats:
        place = np.minimum(depth / np.minimum(reach, 1), 1)
        return np.where(place < 1 / 3, 1.5 * place, 1 - 9 / 8 * (1 - place) ** 2)

    return (above(mesh.top + mesh.volume) - above(mesh.top)).astype(np.float32)


class Sides:
    """Turns flows by layer into flows by node, and back. `soil` is as the kernels take it."""

    def __init__(self, mesh: Mesh, soil: Floats) -> None:
        edges = np.linspace(0, 1, LAYERS + 1, dtype=np.float32)
        above = np.clip(edges - mesh.top.T[..., None], 0, mesh.volume.T[..., None])
        overlap = np.diff(above)  # by (column, node, layer)
        self._to_layers = overlap / overlap.sum(2, keepdims=True)
        ks = soil[s.KS]
        ease = overlap * ks.T[..., None] if len(ks) > 1 else overlap
        self._to_nodes = np.ascontiguousarray((ease / ease.sum(1, keepdims=True)).swapaxes(1, 2))
        most = mesh.volume * (_MOST_UPWARD * np.minimum.accumulate(ks) + soil[s.DRAINAGE] * ks)
        most = np.divide(most.T[:, None], self._to_nodes.sum(1, keepdims=True))
        self._most = np.where(self._to_nodes > 0, most, np.inf).min(2)[:, None].astype(np.float32)

    def admitted(self, arriving: Floats) -> Floats:
        """How much of the rates by (column, stop, layer) can enter. Tight soil turns the rest to the surface."""
        return np.minimum(arriving, self._most)

    def by_node(self, by_layer: Floats) -> Floats:
        return by_layer @ self._to_nodes

    def by_layer(self, by_node: Floats) -> Floats:
        return by_node @ self._to_layers

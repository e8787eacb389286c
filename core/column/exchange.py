"""Where in a column roots draw water, and where water from upslope enters it."""

from functools import lru_cache

import numpy as np

from ..arrays import Floats
from . import scheme as s
from .mesh import Mesh

LAYERS = 8  # of equal thickness, in which water passes from one column to the next; then comes the surface
_MOST_UPWARD = 0.5  # of ks: what arrives at that rate can still rise to the surface
_MOST_RUN_ON_KS, _MOST_RUN_ON_M_H = 3, 0.05  # their sum is more than any surface takes in


def root_shares(mesh: Mesh, reach: Floats) -> Floats:
    """Return each node's share of the roots, by (node, column), for roots that `reach` that share of the depth.

    Roots are even through the top third of their reach, and then thin out linearly.
    """

    def above(depth: Floats) -> Floats:
        place = np.minimum(depth / np.minimum(reach, 1), 1)
        return np.where(place < 1 / 3, 1.5 * place, 1 - 9 / 8 * (1 - place) ** 2)

    return (above(mesh.top + mesh.volume) - above(mesh.top)).astype(np.float32)


def _shares(mesh: Mesh, ks: Floats) -> tuple[Floats, Floats, Floats]:
    """Return the weights that map flows between nodes and layers.

    They are the overlap of each node with each layer, and that overlap as a share of the node, both by (column, node,
    layer); and the share of a layer's water that each node takes, by (column, layer, node).
    """
    edges = np.linspace(0, 1, LAYERS + 1, dtype=np.float32)
    overlap = np.diff(np.clip(edges - mesh.top.T[..., None], 0, mesh.volume.T[..., None]))
    ease = overlap * ks.T[..., None]
    to_nodes = np.ascontiguousarray((ease / ease.sum(1, keepdims=True)).swapaxes(1, 2))
    return overlap, overlap / overlap.sum(2, keepdims=True), to_nodes


@lru_cache(maxsize=32)
def _shares_in_one_soil(mesh: Mesh) -> tuple[Floats, Floats, Floats]:
    return _shares(mesh, np.ones((1, 1), np.float32))


class Sides:
    """Turns flows by layer into flows by node, and back. `soil` is as the kernels take it."""

    def __init__(self, mesh: Mesh, soil: Floats) -> None:
        ks = soil[s.KS]
        overlap, self._to_layers, self._to_nodes = _shares(mesh, ks) if len(ks) > 1 else _shares_in_one_soil(mesh)
        self._most_run_on = _MOST_RUN_ON_KS * ks[0, :, None] + np.float32(_MOST_RUN_ON_M_H)
        most = _MOST_UPWARD * np.minimum.accumulate(ks) + soil[s.DRAINAGE] * ks
        self._most = np.broadcast_to(most, (mesh.size, ks.shape[1])).T[:, None].copy() @ overlap

    def admit(self, arriving: Floats) -> tuple[Floats, Floats, Floats]:
        """Split the rates that arrive from upslope, by (column, stop, layer), into three.

        They are what each node takes, what is offered to the surface, and what passes over it. What soil of low
        conductivity cannot take goes to the surface.
        """
        admitted, over = arriving[..., :LAYERS], arriving[..., LAYERS]
        if arriving.max() > self._most.min() and (admitted > self._most).any():
            admitted = np.minimum(admitted, self._most)
            over = over + (arriving[..., :LAYERS] - admitted) @ np.ones(LAYERS, np.float32)
        offered = np.minimum(over, self._most_run_on)
        return admitted @ self._to_nodes, offered, over - offered

    def leaving(self, by_node: Floats, runoff: Floats) -> Floats:
        """Return the water that leaves downslope, by (column, stop, layer). The last layer is the runoff."""
        return np.concatenate([by_node @ self._to_layers, runoff[..., None]], axis=2)

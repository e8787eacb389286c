"""Steady flow on linear triangles.

    div (chi K grad h) = 0        h = z + p,   p >= 0,   0 <= chi <= 1,   p (1 - chi) = 0

Where the ground is saturated chi is 1, and this is Laplace's equation. Elsewhere the pressure head p is 0, and water
only falls, at chi times the conductivity. The flow between two nodes takes the chi of the one that it leaves, so water
at rest stays at rest on any mesh. Each node has one unknown: p, or chi, or on a seepage face the outflow. Newton's
method changes which, until none breaks its bounds. Without a free surface chi is 1 and p has no bound.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...arrays import Bools, Floats
from ...errors import InputError
from ..file.description import Description
from ..mesh.boundary import Boundary
from ..mesh.mesh import Mesh

_MOST_ROUNDS, _BALANCE = 1000, 1e-6
_DAMPING = 1e-13  # an iterate can trap water in a hollow; this turns the singular matrix into a rise that fills it


@dataclass(frozen=True)
class SteadyFlow:
    head: Floats
    wet: Bools  # saturated
    inflow: Floats  # from outside, at each node
    along: Floats  # by side: from its first node to its second, within its own triangle
    runoff: float  # rain that finds the ground full
    rounds: int


class _Conductances:
    """The nodes, and the conductance of each link between two."""

    def __init__(self, section: Description, mesh: Mesh) -> None:
        self.by_side = mesh.conductances(section.of("layer"))
        count = len(mesh.nodes)
        links, self.link = np.unique(np.sort(mesh.ends) @ np.array([count, 1]), return_inverse=True)
        self.conductance = np.bincount(self.link, self.by_side)
        self.a, self.b = np.divmod(links, count)
        signs = np.repeat([1.0, -1.0], len(links))
        places = (np.tile(np.arange(len(links)), 2), np.append(self.a, self.b))
        self.across = sparse.csr_matrix((signs, places), (len(links), count))

    def stiffness(self, shares: Floats | float = 1) -> Any:
        return self.across.T @ sparse.diags(self.conductance * shares) @ self.across


def solve(section: Description, mesh: Mesh, boundary: Boundary, report: Callable[[float], None]) -> SteadyFlow:
    network = _Conductances(section, mesh)
    fixed = np.isfinite(boundary.head)
    if section.free_surface:
        return _with_water_table(network, mesh, boundary, report, section.name)
    stiffness = network.stiffness().tocsr()
    datum = np.nanmin(boundary.head)
    head = np.nan_to_num(boundary.head - datum)
    head[~fixed] = _solved(stiffness, -(stiffness @ head), ~fixed)
    along = network.by_side * -np.diff(head[mesh.ends])[:, 0]
    return SteadyFlow(head + datum, np.ones(len(head), bool), stiffness @ head * fixed, along, 0, 1)


def _solved(matrix: Any, right: Floats, free: Bools) -> Floats:
    options = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0.01, "options": {"SymmetricMode": True}}
    return splu(matrix.tocsr()[free][:, free].tocsc(), **options).solve(right[free])


def _with_water_table(
    network: _Conductances, mesh: Mesh, boundary: Boundary, report: Callable[[float], None], name: str
) -> SteadyFlow:
    """Solve the flow with a free surface, starting from saturated ground."""
    z = mesh.nodes[:, 1]
    free = np.isnan(boundary.head)
    across = network.across
    scale = network.stiffness().diagonal()
    pressure = np.nan_to_num(boundary.head - z)
    seeping = np.zeros(len(z))
    chi = np.ones(len(z))
    full = np.ones(len(z), bool)
    fall, links = across @ z, np.arange(len(network.a))
    for rounds in range(_MOST_ROUNDS):
        report(1 - 0.95**rounds)
        most = network.conductance * (fall + across @ pressure)
        source = np.where(most > 0, network.a, network.b)
        leaking = np.minimum(boundary.leak_free * chi, boundary.leak_most)
        leaving = across.T @ (most * chi[source])
        inflow = np.where(free, boundary.rain - seeping - leaking, leaving)
        excess = leaving - inflow
        if rounds and abs(excess).sum() <= _BALANCE * abs(inflow).sum() + 1e-14 * scale @ (1 + pressure):
            along = network.by_side * chi[source[network.link]] * -np.diff((z + pressure)[mesh.ends])[:, 0]
            runoff = float(np.minimum(seeping, boundary.rain).sum())
            return SteadyFlow(z + pressure, full, inflow, along, runoff, rounds)

        shedding = across.T @ sparse.csr_matrix((most, (links, source)), across.shape)
        shedding += sparse.diags(boundary.leak_free * (leaking < boundary.leak_most))
        sheds = shedding.diagonal()
        if (held := ~full & (sheds <= 1e-9 * scale) & (excess < 0)).any():  # water comes to it, and cannot leave
            full[held], chi[held] = True, 1
            continue
        pressed = full & ~boundary.open
        seeps = full & boundary.open
        unit = scale / np.maximum(sheds, 1e-9 * scale)
        matrix = network.stiffness(chi[source]) @ sparse.diags(1.0 * pressed) + shedding @ sparse.diags(~full * unit)
        change = np.zeros(len(z))
        change[free] = _solved(matrix + sparse.diags(scale * (seeps + _DAMPING)), -excess, free)
        pressure, seeping, chi = (
            pressure + change * pressed,
            seeping + change * seeps * scale,
            chi + change * ~full * unit,
        )
        full = np.where(full, (pressure >= -1e-10) & (seeping >= -1e-10 * scale) | ~free, chi > 1)
        pressure = np.maximum(pressure, 0)
        seeping = np.maximum(seeping, 0)
        chi = np.clip(chi, 0, 1)
    raise InputError("The water table of {name} did not settle. Try another number of unknowns.", name=name)

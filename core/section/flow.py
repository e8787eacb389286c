"""Steady flow on linear triangles.

    div K (grad p + chi e_z) = 0        p >= 0,  0 <= chi <= 1,  p (1 - chi) = 0

p is the pressure head. This is Alt's form of the free-surface problem: where the ground is saturated chi is 1 and it is
Laplace's equation in h = p + z, and elsewhere p is 0 and water only falls, at chi times the conductivity. Each node has
one unknown: p, or chi, or on a seepage face the outflow. Which it is changes until none breaks its bounds. Without a
free surface chi is 1 and p has no bound. Every node's flows add up to zero either way.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..arrays import Bools, Floats
from ..errors import InputError
from .boundary import Boundary
from .description import Description
from .mesh import Mesh

_MOST_ROUNDS, _SLACK, _DAMPING = 400, 1e-9, 1e-13


@dataclass(frozen=True)
class Flow:
    head: Floats
    wet: Bools  # saturated
    inflow: Floats  # from outside, at each node
    along: Floats  # by side: from its first node to its second, within its own triangle
    runoff: float  # rain that finds the ground full
    rounds: int


def solve(section: Description, mesh: Mesh, boundary: Boundary, report: Callable[[float], None]) -> Flow:
    count, z, (first, second) = len(mesh.nodes), mesh.nodes[:, 1], mesh.ends.T
    by_side = _conductances(section, mesh)
    edges = sparse.coo_matrix((by_side, (np.minimum(first, second), np.maximum(first, second))), (count, count)).tocsr()
    pairs = edges.tocoo()
    a, b, conductance, each = pairs.row, pairs.col, pairs.data, np.arange(pairs.nnz)
    across = sparse.csr_matrix((np.repeat([1.0, -1.0], len(a)), (np.tile(each, 2), np.append(a, b))), (len(a), count))
    stiffness = (across.T @ sparse.diags(conductance) @ across).tocsc()
    fixed = np.isfinite(boundary.head)
    if not section.free_surface:
        datum = np.nanmin(boundary.head)
        head = np.nan_to_num(boundary.head - datum)
        head[~fixed] = _solved(stiffness[~fixed][:, ~fixed], -(stiffness @ head)[~fixed])
        return Flow(
            head + datum, np.ones(count, bool), stiffness @ head * fixed, by_side * (head[first] - head[second]), 0, 1
        )

    fall = conductance * (z[a] - z[b]) * (abs(z[a] - z[b]) > 1e-9)
    gravity = (across.T @ sparse.csr_matrix((fall, (each, np.where(fall > 0, a, b))), across.shape)).tocsc()
    pressure, chi, seeping, leaking, rounds = _settle(
        stiffness, gravity, boundary, boundary.head - z, report, section.name
    )
    total = np.asarray(edges[np.minimum(first, second), np.maximum(first, second)]).ravel()
    upper = np.where(total * (z[first] - z[second]) > 0, first, second)
    along = by_side * (pressure[first] - pressure[second] + chi[upper] * (z[first] - z[second]))
    inflow = np.where(fixed, stiffness @ pressure + gravity @ chi, boundary.rain - seeping - leaking)
    return Flow(z + pressure, chi >= 1 - 1e-7, inflow, along, float(np.clip(seeping, 0, boundary.rain).sum()), rounds)


def _conductances(section: Description, mesh: Mesh) -> Floats:
    """Of each side: minus its entry in the triangle's stiffness matrix."""
    tensors, normals = np.array([layer.conductivity() for layer in section.of("layer")]), mesh.normals.reshape(-1, 3, 2)
    products = np.einsum("tki,tij,tkj->tk", np.roll(normals, 1, 1), tensors[mesh.layer], np.roll(normals, -1, 1))
    return (-products / (4 * mesh.areas[:, None])).ravel()


def _solved(matrix: sparse.spmatrix, right: Floats, damping: float = 0) -> Floats:
    """Midway to the answer a hollow can have no way out, and the matrix no inverse. A trace of `damping` then gives a
    huge rise, which fills the hollow. Otherwise two corrections remove its effect."""
    options = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0.01, "options": {"SymmetricMode": True}}
    factors = splu(sparse.csc_matrix(matrix + sparse.diags(damping * matrix.diagonal())), **options)
    found = factors.solve(right)
    for _ in range(2 * bool(damping)):
        found += factors.solve(right - matrix @ found)
    return found


def _settle(
    stiffness: sparse.spmatrix,
    gravity: sparse.spmatrix,
    boundary: Boundary,
    given: Floats,
    report: Callable[[float], None],
    name: str,
) -> tuple[Floats, Floats, Floats, Floats, int]:
    """Returns p, chi, the seepage, the leakage, and the rounds that it took. It starts from full ground."""
    free, scale = np.isnan(given), stiffness.diagonal()
    given, sheds = np.nan_to_num(given), gravity.diagonal() + boundary.leak_free
    can_dry = free & (sheds > 1e-7 * scale)  # water stays on a node from which it cannot fall
    full, capped = np.ones(len(free), bool), np.ones(len(free), bool)
    seen, random = set[int](), np.random.default_rng(0)
    for rounds in range(1, _MOST_ROUNDS + 1):
        report(1 - 0.93**rounds)
        pressed, seeps = full & ~boundary.open, full & boundary.open
        losing = gravity + sparse.diags(boundary.leak_free * ~capped)
        matrix = (
            stiffness @ sparse.diags(1.0 * pressed)
            + losing @ sparse.diags(~full / np.where(can_dry, sheds, 1) * scale)
            + sparse.diags(scale * seeps)
        )
        right = boundary.rain - boundary.leak_most * capped - stiffness @ given - losing @ (1.0 * full)
        unknown = np.zeros(len(free))
        unknown[free] = _solved(matrix.tocsr()[free][:, free], right[free], _DAMPING)
        chi = np.where(full, 1, unknown * scale / np.where(can_dry, sheds, 1))
        turning = can_dry & np.where(full, unknown < -_SLACK, chi > 1 + _SLACK)
        excess = boundary.leak_free * chi - boundary.leak_most
        easing = np.where(capped, excess < 0, excess > 0) & (abs(excess) > _SLACK * boundary.leak_free)
        if not (turning.any() or easing.any()):
            leaking = np.where(capped, boundary.leak_most, boundary.leak_free * chi)
            return given + unknown * pressed, chi, unknown * scale * seeps, leaking, rounds
        if (state := hash(full.tobytes() + capped.tobytes())) in seen:  # going round in a circle
            turning &= random.random(len(free)) < 0.5
        seen.add(state)
        full ^= turning
        capped = (capped ^ easing) | full
        capped &= full | (sheds > 1.000001 * boundary.leak_free)  # a dry node must have some way to lose water
    raise InputError(f"The water table of {name} did not settle. Try another number of unknowns, or less anisotropy.")

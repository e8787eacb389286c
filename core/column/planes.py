"""The stresses on each slip plane at its worst moment, from which FS follows for any other strength.

On a plane, resistance = (c' + c_root) / W + tan phi' N / W, with N the effective normal stress. Keeping 1 / W and N / W
at each plane's worst moment gives the least resistance for another cohesion or friction without the solver. That moment
is the one of the column's own strength; another strength could only pick one with a slightly different W.
"""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from . import stability as s

_CHUNK = 40_000


@dataclass(frozen=True)
class Planes:
    """The terms of the resistance on each slip plane at its worst moment, by (plane, case).

    `per_weight` is 1 / W and `normal` is N / W. `horizon` has one row if there is one horizon.
    """

    resistance: Floats
    per_weight: Floats
    normal: Floats
    rooted: Bools
    horizon: Ints

    def or_worse(self, other: "Planes") -> "Planes":
        worse, names = other.resistance < self.resistance, ("resistance", "per_weight", "normal")
        return replace(self, **{name: np.where(worse, getattr(other, name), getattr(self, name)) for name in names})

    def least(self, cohesion: Floats, tan_friction: Floats, root_cohesion: Floats) -> Floats:
        """Return the least over the planes of (c' + c_root) / W + tan phi' N / W, with stresses in kPa.

        `cohesion` and `tan_friction` are by (horizon, case).
        """
        if len(cohesion) > 1:
            cohesion, tan_friction = (np.take_along_axis(each, self.horizon, 0) for each in (cohesion, tan_friction))
        found = (cohesion + root_cohesion * self.rooted if root_cohesion.any() else cohesion) * self.per_weight
        found += tan_friction * self.normal
        return found.min(0)


def worst_planes(tables: Floats, states: Floats, cases: s.Cases) -> tuple[Planes, Floats]:
    """Return each plane at its worst stop, and the least resistance by (stop, case)."""
    tables = np.asfortranarray(tables)
    count = len(cases.owner)
    chunk = max(1, _CHUNK // states.shape[1])
    found = np.empty((5, cases.mesh.size + 2, count), np.float32)
    by_stop = np.full((states.shape[1], count), np.inf, np.float32)
    for start in range(0, count, chunk):
        part = cases.take(np.arange(start, min(start + chunk, count)))
        case, each = part.rows, np.arange(len(part.owner))
        horizons = np.broadcast_to(part.mesh.horizon, (part.mesh.size, len(each)))
        planes = s.slip_planes(tables, np.ascontiguousarray(states[part.owner].T), part)
        for index, (node, soil, depth, *stresses) in enumerate(planes):
            resistance = s.resistance(case, soil, depth, *stresses)
            np.minimum(by_stop[:, start : start + chunk], resistance, out=by_stop[:, start : start + chunk])
            worst = (resistance.argmin(0), each)
            rooted = depth < case[s.ROOT_DEPTH]
            per_weight = 1 / np.maximum(stresses[0][worst], 1e-9)
            least = resistance[worst]
            held = (soil[s.COHESION] + rooted * case[s.ROOT_COHESION]) * per_weight
            normal = np.maximum(least - held, 0) / soil[s.TAN_FRICTION]
            found[:, index, start : start + chunk] = least, per_weight, normal, rooted, horizons[node, each]
    layered = found[4].any()
    planes_found = Planes(
        found[0].copy(),
        found[1].copy(),
        found[2].copy(),
        found[3] > 0,
        found[4, : None if layered else 1].astype(np.int8),
    )
    return planes_found, by_stop

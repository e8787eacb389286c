"""Limit equilibrium of slices, by Bishop's simplified method and by Spencer's.

A slice's base has the length l and dips at alpha in the direction of sliding. It carries the weight W, the level
force H of any water on its surface and of any earthquake, and the suction stress sigma_s = Se u, which is the pore
pressure when saturated:

    D = W sin(alpha) + H cos(alpha)        R = c l + (W cos(alpha) - H sin(alpha) - sigma_s l) tan(phi)

Spencer: all forces between slices dip at theta, with lambda = tan(theta). The level part of a slice's net force is

    q = (R - F D) / [F (cos(alpha) + lambda sin(alpha)) + tan(phi) (sin(alpha) - lambda cos(alpha))]

F and lambda are those at which both the q and their moments sum to 0. Bishop: those forces are level, and only the
moments about the circle's centre balance. F is NaN for a slip whose forces are impossible.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Bools, Floats
from .slices import Slices

LEAST_M_ALPHA = 0.2  # under this, at a rising toe, the normal force grows without bound
LEAST_FS, MOST_FS = 0.01, 1000.0
_ITERATIONS, _TOLERANCE, _ALIKE = 14, 2e-5, 0.01
_LARGEST_TURN, _LEAST_LAMBDA, _STEEPEST_LAMBDA = 0.3, -0.02, 5.0


@dataclass(frozen=True)
class Forces:
    """The forces on slices, by (slip, slice), with x counted in the direction of sliding."""

    direction: Floats  # by (slip, 1): 1 where it slides toward +x, and else -1
    sin: Floats
    cos: Floats
    tan_friction: Floats
    driving: Floats  # D
    resisting: Floats  # R
    x: Floats  # of the middle of the base, from the slip's own middle
    z: Floats
    couple: Floats  # by slip: the moment of the level forces about those points
    tensile: Floats  # the pull between slices that cohesion and suction can carry
    dip: Floats  # by slip: the tangent of its mean dip, weighted by the load; less under water

    def take(self, chosen: Array) -> "Forces":
        return Forces(*(values[chosen] for values in vars(self).values()))


def forces_on(slices: Slices, stress_kpa: Floats, water_kpa: Floats | float) -> Forces:
    """Return the forces on the slices.

    `stress_kpa` is sigma_s on each base, and `water_kpa` what the soil's water adds to its dry weight.
    """
    vertical = slices.soil_kpa + water_kpa + slices.load_kpa
    weight = vertical * slices.width
    real = slices.width > 0
    length = np.where(real, slices.length, 1)
    cos, sin = np.where(real, slices.width / length, 1), -slices.rise / length * real
    length = length * real
    thrust, held = (weight * sin / cos).sum(1), slices.push.sum(1)
    direction = np.where(thrust + held < 0, -1.0, 1.0)[:, None]
    unheld = np.clip((thrust + held) / np.where(thrust == 0, 1, thrust), 0, 1)  # deep water holds most of it
    shaking = slices.seismic_kh * (slices.shaken_kpa + water_kpa) * slices.width
    sin, push = direction * sin, direction * slices.push + shaking
    friction = slices.tan_friction * real
    bond = slices.cohesion_kpa - np.minimum(stress_kpa, vertical) * friction  # soil that floats has no friction
    middle_x, middle_z = (each[:, [0, -1]].mean(1, keepdims=True) for each in (slices.x, slices.z))
    tensile = 2 * np.maximum(bond, slices.cohesion_kpa).max(1, keepdims=True) * slices.depth
    return Forces(
        direction,
        sin,
        cos,
        friction,
        weight * sin + push * cos,
        bond * length + (weight * cos - push * sin) * friction,
        direction * (slices.middle_x - middle_x),
        slices.middle_z - middle_z,
        -direction[:, 0] * slices.turn.sum(1) - (shaking * slices.shaken_height).sum(1),
        tensile,
        unheld * (weight * sin).sum(1) / np.maximum((weight * cos).sum(1), 1e-300),
    )


def bishop(slices: Slices, forces: Forces, least_m_alpha: float = LEAST_M_ALPHA) -> Floats:
    """Return the FS of circular slips by Bishop's simplified method, or NaN where it has no admissible solution."""
    f = forces
    arm = np.hypot(slices.middle_x - slices.centre[:, :1], slices.middle_z - slices.centre[:, 1:])
    lean = f.sin * f.tan_friction
    holding = arm * (f.resisting * f.cos + f.driving * lean)  # c b + (W - sigma_s b) tan(phi), times the arm
    moment = (arm * f.driving).sum(1) + f.couple
    with np.errstate(all="ignore"):
        lowest = np.maximum(1.02 * (-lean / f.cos).max(1), LEAST_FS)
        fs = np.clip(holding.sum(1) / moment, 1.2 * lowest, MOST_FS)
        for _ in range(_ITERATIONS):
            inverse = 1 / (fs[:, None] * f.cos + lean)
            terms = holding * inverse
            total = terms.sum(1)
            # Newton's method on 1 / total, which is nearly linear in F.
            step = total * (total / moment - 1) / (terms * inverse * f.cos).sum(1)
            before, fs = fs, np.clip(fs + np.nan_to_num(step, nan=-np.inf), lowest, MOST_FS)
            if not (moving := abs(fs - before) > _TOLERANCE * fs).any():
                break
        sound = _toe_is_sound(f.cos + lean / fs[:, None], f.sin, least_m_alpha) & (moment > 0) & ~moving
    return np.where(sound & slices.in_ground & (fs < MOST_FS), fs, np.nan)


def _force_balance(f: Forces, tilt: Floats, rounds: int) -> Floats:
    """Newton's steps toward the F that balances the forces alone, with lambda = `tilt`."""
    along, across = _denominator(f, tilt)
    with np.errstate(all="ignore"):
        lowest = _lowest_fs(along, across)
        fs = np.clip((f.resisting / f.cos).sum(1) / (f.driving / f.cos).sum(1), 1.3 * lowest, MOST_FS)
        for _ in range(rounds):
            inverse = 1 / (fs[:, None] * along + across)
            q = (f.resisting - fs[:, None] * f.driving) * inverse
            step = q.sum(1) / ((f.driving + q * along) * inverse).sum(1)
            fs = np.clip(fs + step, np.maximum(fs / 3, lowest), 3 * fs)
    return fs


def nearly_plane(forces: Forces) -> tuple[Floats, Floats]:
    """Return F and lambda of slips so nearly plane that lambda hardly matters. F is NaN for the others.

    Only the forces are balanced, since the moments of such a slip may balance at no lambda.
    """
    tilt = np.clip(forces.dip, 0, 2)
    level, tilted = (_force_balance(forces, each, _ITERATIONS) for each in (0 * tilt, tilt))
    fs = np.minimum(level, tilted)
    alike = (abs(level - tilted) < _ALIKE * fs) & (fs > LEAST_FS) & (fs < MOST_FS) & (tilt > 0.05)
    return np.where(alike, fs, np.nan), tilt


def spencer(slices: Slices, forces: Forces, least_m_alpha: float = LEAST_M_ALPHA) -> tuple[Floats, Floats]:
    """Return Spencer's F and lambda, found by Newton's method. F is NaN where the forces are inadmissible."""
    tilt = 0.85 * np.clip(forces.dip, 0, 2)
    fs = _force_balance(forces, tilt, 1)
    settled = np.zeros(len(fs), bool)
    rows, f = np.arange(len(fs)), forces
    with np.errstate(all="ignore"):
        for _ in range(_ITERATIONS):
            before = fs[rows]
            fs[rows], tilt[rows], done = _newton_step(f, before, tilt[rows])
            settled[rows] = done
            going = ~done & slices.in_ground[rows] & (fs[rows] < MOST_FS)
            if not going.any():
                break
            if going.mean() < 0.6:
                rows, f = rows[going], f.take(going)
        sound = settled & slices.in_ground & (fs < MOST_FS) & _is_possible(forces, fs, tilt, least_m_alpha)
    return np.where(sound, fs, np.nan), tilt


def _newton_step(f: Forces, fs: Floats, tilt: Floats) -> tuple[Floats, Floats, Bools]:
    along, across = _denominator(f, tilt)
    inverse = 1 / (fs[:, None] * along + across)
    q = (f.resisting - fs[:, None] * f.driving) * inverse
    by_fs = -(f.driving + q * along) * inverse
    by_tilt = q * (f.tan_friction * f.cos - fs[:, None] * f.sin) * inverse
    arm = f.x * tilt[:, None] + f.z
    force, force_fs, force_tilt = q.sum(1), by_fs.sum(1), by_tilt.sum(1)
    moment, moment_fs, moment_tilt = _dot(q, arm) + f.couple, _dot(by_fs, arm), _dot(by_tilt, arm) + _dot(q, f.x)
    # The moment that is left once F has balanced the forces, and how that changes with lambda.
    ratio = moment_fs / force_fs
    left, change = moment - ratio * force, moment_tilt - ratio * force_tilt
    balanced = abs(left) <= 0.1 * _TOLERANCE * abs(force_fs * fs * (f.x[:, 0] - f.x[:, -1]))
    turn = np.where(balanced, 0, np.clip(-left / change, -_LARGEST_TURN, _LARGEST_TURN))
    step = -(force + force_tilt * turn) / force_fs
    done = (abs(step) < 10 * _TOLERANCE * fs) & (abs(turn) < 100 * _TOLERANCE)
    lowest = np.maximum(fs / 2, _lowest_fs(along, across))
    return np.clip(fs + step, lowest, 2 * fs), np.clip(tilt + turn, -_STEEPEST_LAMBDA, _STEEPEST_LAMBDA), done


def _dot(first: Floats, second: Floats) -> Floats:
    return np.einsum("ij,ij->i", first, second)


def _denominator(f: Forces, tilt: Floats) -> tuple[Floats, Floats]:
    """Return (a, b), where the denominator of q is F a + b."""
    return f.cos + tilt[:, None] * f.sin, f.tan_friction * (f.sin - tilt[:, None] * f.cos)


def _lowest_fs(along: Floats, across: Floats) -> Floats:
    """Return a lower bound for F, just above the value at which some slice's normal force is infinite."""
    return np.maximum(1.02 * (-across / np.maximum(along, 1e-3)).max(1), LEAST_FS)


def _toe_is_sound(m_alpha: Floats, steeper: Floats, least: float) -> Bools:
    """Return which slips have m_alpha above `least` at their toe, and above 0 elsewhere.

    `steeper` is below 0 at the toe, where the base dips less than the forces between the slices.
    """
    return np.asarray((m_alpha > np.where(steeper < 0, least, 0)).all(1))


def _is_possible(f: Forces, fs: Floats, tilt: Floats, least_m_alpha: float) -> Bools:
    """Return which slips have admissible forces.

    No normal force may be unbounded, the shear between slices must oppose their slipping past each other, and they may
    pull on each other no more than the soil can bear. A `least_m_alpha` of 0 skips the last two checks.
    """
    along, across = _denominator(f, tilt)
    denominator = fs[:, None] * along + across
    m_alpha = denominator / (fs * np.hypot(1, tilt))[:, None]
    sound = _toe_is_sound(m_alpha, f.sin - tilt[:, None] * f.cos, least_m_alpha)
    sound = sound & ((f.driving / f.cos).sum(1) > 1e-4 * abs(f.driving).sum(1))  # under level ground nothing drives
    if not least_m_alpha:
        return sound
    q = (f.resisting - fs[:, None] * f.driving) / denominator
    pull = f.direction * (np.cumsum(q, 1) - q / 2)
    slack = 0.02 * abs(f.driving).sum(1, keepdims=True)
    return sound & (tilt > _LEAST_LAMBDA) & (pull <= f.tensile + slack).all(1)

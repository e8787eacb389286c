"""The Richards scheme, written once for both kernels.

    d(theta)/dt = -dq/dZ - D K - uptake + arrivals        q = K (1 - (d psi/dZ) / cos^2 beta)

Finite volumes around nodes, in the mixed form, with BDF2 steps and Newton's method. Every column keeps
its own clock, so its result does not depend on the columns beside it. One *sweep* evaluates the fluxes,
judges the step, and makes one Newton update. When the step is accepted, that update already belongs to the
next step, so most steps cost one sweep. What Newton leaves unbalanced is carried as a *residual* into the next
step, so no water is lost to the tolerance or to float32.

Each function works element by element, on NumPy arrays or on SIMD lanes. Lengths are in metres and times in hours.
"""

import numpy as np

from ..compiled.lanes import Block, Values, any_of, ceiling, least, most, reciprocal, root, where
from .tables import CELLS

# The rows that describe a column and its clock. Those from LEFT on are scratch.
(
    GRADIENT,  # 1 / (depth cos^2 beta)
    GRAIN,  # the least imbalance of the whole column that float32 can resolve
    BASE_KS,  # the most that leaves through the base
    HELD,  # 1 where the base keeps its pressure
    TOLERANCE,  # scales the time error that is allowed
    FAILED,
    REACHED,  # how many of its stops the column has gone through
    WANTED_DT,
    LAST_DT,
    LAST_RAIN,
    LAST_INTAKE,
    LAST_OUTFLOW,
    INFILTRATION,  # these five are totals since the last stop
    RUNOFF,
    OUTFLOW,
    EVAPORATION,
    TRANSPIRATION,
    AIR,  # the depth of water that the column lacks to be full
    LEFT,  # time to the next stop
    RAIN,
    BALANCE,  # the largest residual that the whole column may keep
    SURFACE_DEMAND,  # the potential rates of evaporation and of transpiration
    ROOT_DEMAND,
    DT,
    LAG,  # the weight of the last step's fluxes in BDF2
    ITERATION,
    SWEEPS,
    UNREST,  # at most 0 where a full, ponded column has come to rest
    COLUMN_ROWS,
) = range(29)
REPORTED = AIR + 1 - INFILTRATION  # the number of rows that are reported at each stop

# The fields of the soil at a node.
(
    TABLE,  # its first row
    KS,
    HEAD,  # the air-entry value as a head
    STORAGE,  # depth (theta_s - theta_r)
    DRAINAGE,  # depth D
    PONDED_X,  # the x of zero pressure
    FULL_X,  # how much more x it would have at the base, under a water table at the surface
    SOIL_FIELDS,
) = range(8)

# The fields that a column keeps for each node between steps.
WETNESS, RESIDUAL, LAST_INFLOW, NODE_FIELDS = range(4)

UPWIND_SLOPE = 0.125
NEWTON_TOLERANCE = 0.01
ROUNDING = 1.8e-7
MOST_ITERATIONS = 12.0
LARGEST_UPDATE = 40.0
TIME_TOLERANCE_H = 0.1
WATER_TOLERANCE_M = 1e-4
STEADY_DT_H = 1e8
LEAP_DT_H = 5e3
SMALLEST_DT_H = 1e-10
JUST_DRY = 1e-4  # so little that the water which it costs is always within the tolerance
ABRUPT, AT_REST = 0.25, 1e-3  # changes of flux from step to step, as shares of it
ABRUPT_DT_H = 0.2
# Heads in metres. Roots take nothing outside the outer two, and all that they want between the inner two (Feddes).
DROWNED_M, AIRED_M, STRESSED_M, WILTED_M = -0.1, -0.25, -15.0, -80.0
DRIEST_SURFACE_M = -1000.0
_THIRD, _SIXTH = 1 / 3, 1 / 6


def face_flux(upper: Values, lower: Values, gradient: Values, contact: Values) -> tuple[Values, Values, Values]:
    """The downward flux q between two nodes, with dq/dx of the upper and -dq/dx of the lower.

    Each node is (K, psi, dK/dx, dpsi/dx). The face has the mean of K over the pressures between them, by Simpson's
    rule with the geometric mean at the midpoint. The plain mean would let dry soil take in too much water.

    A mean is second order, but oscillates where the grid is coarser than the capillary length. A true flux exceeds
    the upper K only where pressure falls with depth, so where the mean breaks that rule the flux is taken from the
    upper node. Both forms leave water at rest.
    `contact` is 0, or infinite between two horizons, where K jumps and the rule does not hold.
    """
    k1, psi1, dk1, dpsi1 = upper
    k2, psi2, dk2, dpsi2 = lower
    g = (psi2 - psi1) * gradient
    ratio = root(k2 / k1)
    k = (k1 * (1.0 + 4.0 * ratio) + k2) * _SIXTH
    drive, upwind_drive = 1.0 - g, 1.0 - UPWIND_SLOPE * g
    flux, upwind_flux = k * drive, k1 * upwind_drive
    drive_above, drive_below = drive * (_SIXTH + _THIRD * ratio), drive * (_SIXTH + _THIRD / ratio)
    upwind = (flux - upwind_flux) * g > contact
    if any_of(upwind):
        flux, k = where(upwind, upwind_flux, flux), where(upwind, UPWIND_SLOPE * k1, k)
        drive_above, drive_below = where(upwind, upwind_drive, drive_above), where(upwind, 0.0, drive_below)
    conductance = k * gradient
    from_above = conductance * dpsi1
    from_below = conductance * dpsi2
    return (
        flux,
        most(from_above + dk1 * drive_above, 0.0625 * from_above),
        most(from_below - dk2 * drive_below, 0.0625 * from_below),
    )


def base_flux(column: Block, k: Values, dk: Values) -> tuple[Values, Values]:
    """q = min(K, the bedrock's ks), and dq/dx."""
    return least(k, column[BASE_KS]), where(k < column[BASE_KS], dk, 0.0)


def root_uptake(column: Block, roots: Values, psi: Values, dpsi: Values) -> tuple[Values, Values]:
    """The rate at which a node with that share of the roots loses water, and a slope in x for Newton's method.

    The slope is that of the dry side throughout, so that a node without water to give still has one.
    """
    wanted = column[ROOT_DEMAND] * roots
    airing, wilting = 1.0 / (AIRED_M - DROWNED_M), 1.0 / (STRESSED_M - WILTED_M)
    vigour = least((psi - DROWNED_M) * airing, (psi - WILTED_M) * wilting)
    return wanted * most(least(vigour, 1.0), 0.0), wanted * wilting * dpsi


def surface_loss(column: Block, psi: Values, dpsi: Values) -> tuple[Values, Values]:
    """Return the top node's evaporation rate and its slope in x. The rate fades from half of the driest head on."""
    fading = -2.0 / DRIEST_SURFACE_M
    wanted = column[SURFACE_DEMAND]
    return wanted * most(least((psi - DRIEST_SURFACE_M) * fading, 1.0), 0.0), wanted * fading * dpsi


def count_losses(column: Block, accepted: Values, evaporation: Values, transpiration: Values) -> None:
    """Add the evaporation and transpiration of an accepted step to the column's totals."""
    column[EVAPORATION] = column[EVAPORATION] + where(accepted, column[DT] * evaporation, 0.0)
    column[TRANSPIRATION] = column[TRANSPIRATION] + where(accepted, column[DT] * transpiration, 0.0)


def step_inflow(inflow: Values, last_inflow: Values, lag: Values) -> Values:
    """The mean rate over a BDF2 step. Rain, uptake and arrivals are no part of it, and so count exactly."""
    return inflow + lag * (last_inflow - inflow)


def excess_residual(
    residual: Values, store: Values, x: Values, se: Values, k: Values, noise: Values, dt: Values
) -> Values:
    """Return by how much a node's residual exceeds its tolerance.

    The tolerance is a small share of the node's air space or, near saturation, of its flow. It is never more water than
    the node could give up in the next step.
    """
    allowed = NEWTON_TOLERANCE * least(store, store * (1.0001 - se) + dt * k)
    repayable, is_driest = 0.5 * se + 1e-6, x <= -float(CELLS)
    if any_of(is_driest):
        repayable = where(is_driest, 0.5 * se + 1e-4, repayable)
    return most(abs(residual) - allowed, residual - store * repayable) - noise


def rounding_noise(x: Values, stiffness: Values, dt: Values) -> Values:
    """The imbalance that float32 cannot resolve. `stiffness` sums the derivatives of the node's two fluxes."""
    return (ROUNDING * dt) * stiffness * (abs(x) + 100.0)


def shed(soil: Block, x: Values, residual: Values) -> Values:
    """The runoff of this step: what a ponded surface node cannot take."""
    return where(x >= soil[PONDED_X], most(-residual, 0.0), 0.0)


def judge(
    column: Block, excess: Values, residual: Values, noise: Values, flows: Values, size: int, steady: bool
) -> tuple[Values, Values]:
    """Accept the step, go on iterating, or reject it. Returns the masks (accepted, rejected).

    `excess` is the most by which a node's residual passes its allowance, `residual` the column's total, and `noise`
    the rounding at its boundaries. `flows` is this step's runoff and outflow rate, the largest flux, the
    largest change of flux since the last step, and the column's air space.
    """
    runoff, outflow, flux, change, air = flows
    dt, iteration, rain = column[DT], column[ITERATION], column[RAIN]
    slack = (1e-3 if steady else 0.0) * dt * rain
    # The pressure in a nearly saturated column is very sensitive to its water, so the balance must be tighter there.
    last_drop = 2.0 * NEWTON_TOLERANCE * (air + dt * flux) + column[GRAIN] + noise
    balance = slack + noise if steady else least(column[BALANCE], last_drop)
    accepted = (iteration > 0.0) & (excess <= slack) & (abs(residual) <= balance)
    # Pressure in saturated soil follows the flux at once. When a column fills up, the step's mean flux is
    # no guide to the flux at its end, so neither a stop nor the next step may lean on it.
    abrupt = change > ABRUPT * flux + 1e-6
    coarse = accepted & abrupt & (dt >= column[LEFT]) & (dt > (np.inf if steady else ABRUPT_DT_H) * column[TOLERANCE])
    accepted = accepted & ~coarse
    # The edge of a saturated zone moves a node per iteration however short the step, so a retry gets longer.
    # A leap toward the steady state that has gone astray is given up early, for a much shorter one.
    leaping = dt > (LEAP_DT_H if steady else np.inf)
    hurried = column[LAST_DT] > (np.inf if steady else 0.0)
    patience = where(hurried, MOST_ITERATIONS, where(leaping, 16.0 + 0.5 * size, 48.0 + 2.0 * size))
    rejected = coarse | ~accepted & (iteration >= patience)

    if steady:
        wanted = 100.0 * dt
        left = where(dt >= STEADY_DT_H, 0.0, column[LEFT])
    else:
        error = dt * change / step_tolerance(column, flux)
        wanted = least(dt / root(most(error, 1e-6)), 2.5 * most(dt, 0.4 * column[WANTED_DT]))
        wanted = where(iteration > 0.5 * MOST_ITERATIONS, least(wanted, dt), wanted)
        left = column[LEFT] - dt
    column[WANTED_DT] = where(accepted, wanted, where(rejected, where(leaping, 0.01, 0.25) * dt, column[WANTED_DT]))
    column[LEFT] = where(accepted, left, column[LEFT])
    column[LAST_DT] = where(rejected | accepted & abrupt, 0.0, where(accepted, dt, column[LAST_DT]))
    column[LAST_RAIN] = where(accepted, rain, column[LAST_RAIN])
    column[LAST_INTAKE] = where(accepted, rain - runoff / dt, column[LAST_INTAKE])
    column[LAST_OUTFLOW] = where(accepted, outflow, column[LAST_OUTFLOW])
    column[INFILTRATION] = column[INFILTRATION] + where(accepted, dt * rain - runoff, 0.0)
    column[RUNOFF] = column[RUNOFF] + where(accepted, runoff, 0.0)
    column[OUTFLOW] = column[OUTFLOW] + where(accepted, dt * outflow, 0.0)
    column[AIR] = air
    column[UNREST] = where(runoff > 0.0, most(air, change - AT_REST * flux - noise / dt), 1.0)
    column[SWEEPS] = column[SWEEPS] + 1.0
    return accepted, rejected


def totals_at_rest(hours: Values, rain: Values, outflow: Values) -> tuple[Values, Values, Values]:
    """Return the infiltration, runoff and outflow of a saturated column at rest.

    Such a column needs no steps while the rain exceeds its outflow.
    """
    return hours * outflow, hours * (rain - outflow), hours * outflow


def step_tolerance(column: Block, flux: Values) -> Values:
    """How much water a step may misplace: some minutes of the largest flux."""
    return column[TOLERANCE] * (TIME_TOLERANCE_H * flux + WATER_TOLERANCE_M)


def plan(column: Block, accepted: Values, rejected: Values, size: int, steady: bool) -> Values:
    """Choose the next step where one begins, and return the mask of those columns."""
    begins = accepted | (column[ITERATION] <= 0.0)
    rain, intake, left = column[RAIN], column[LAST_INTAKE], column[LEFT]
    if steady:
        dt = column[WANTED_DT]
        lag = 0.0 * dt
    else:
        stays_ponded = (intake < column[LAST_RAIN]) & (intake < rain)
        jump = where(stays_ponded, 0.0, abs(rain - intake))
        flux = most(rain, abs(intake))
        wanted = least(column[WANTED_DT], step_tolerance(column, flux) / most(jump, 1e-12))
        dt = most(left / most(ceiling(left / wanted - 0.1), 1.0), 0.5 * SMALLEST_DT_H)
        smooth = (column[LAST_DT] > 0.0) & (jump <= 0.5 * flux)
        lag = where(smooth, dt / (column[LAST_DT] + 2.0 * dt), 0.0)
    stuck = (column[WANTED_DT] < SMALLEST_DT_H) | (column[SWEEPS] > 4000.0 + 400.0 * size)
    column[FAILED] = where(stuck, 1.0, column[FAILED])
    column[DT] = where(begins, dt, column[DT])
    column[LAG] = where(begins, lag, column[LAG])
    column[ITERATION] = where(rejected, 0.0, where(begins, 1.0, column[ITERATION] + 1.0))
    return begins


def eliminate(capacity: Values, shortfall: Values, above: Values, below: Values) -> tuple[Values, ...]:
    """Fold a node, and all under it, into the face above it.

    The folded nodes take `capacity` dx - `shortfall` from that face. Returns (follow, shift), by which the
    node's dx = follow dx_above + shift, and what the node above adds to its own capacity and shortfall.
    Nothing is subtracted, so the pivots stay positive in float32 even in a saturated, sealed column.
    """
    inverse = reciprocal(capacity + below)
    follow = above * inverse
    shift = shortfall * inverse
    return follow, shift, follow * capacity, shift * below


def update_bounds(x: Values, highest: Values) -> tuple[Values, Values]:
    """How dry and how wet one update may leave a node. Saturated soil stops just past saturation."""
    unsaturated = x < 0.0
    driest = where(unsaturated, most(x - LARGEST_UPDATE, -float(CELLS)), -JUST_DRY)
    return driest, where(unsaturated, least(x + LARGEST_UPDATE, highest), highest)


def highest_wetness(soil: Block, depth_share: Values) -> Values:
    """Zero pressure at the surface, and below it well over the hydrostatic: a bound for stray iterates."""
    return soil[PONDED_X] + (2.0 * depth_share) * soil[FULL_X]
